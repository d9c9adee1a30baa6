#include "blindcut/multicut/plan.hpp"

#include "../inputs.hpp"
#include "../phrases.hpp"
#include "blindcut/core/detail/plural.hpp"
#include "blindcut/io/plan_file.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

std::string against_min_cuts(double cost, double min_cuts) {
  const double saving = min_cuts > 0 ? 100 * (1 - (cost / min_cuts)) : 0;
  if (std::abs(saving) < 1e-7) return "That is the same as separate minimum cuts.\n";
  return fmt::format("That is {:.{}f}% {} than separate minimum cuts ({}).\n", std::abs(saving),
                     std::abs(saving) < 0.1 ? 3 : 1, saving > 0 ? "less" : "more",
                     readable(min_cuts));
}

std::string plan_words(const Arguments& arguments, const MulticutInput& input,
                       const multicut::Plan& plan) {
  const multicut::Findings& findings = plan.findings();
  std::string words = input.description() + '\n';
  if (findings.stopped) words += "Stopped early; this is the best plan so far.\n";
  words += fmt::format("Expected cost of {}: {}\n", requests_phrase(plan.forecast().arrivals()),
                       readable(plan.expected_cost()));
  if (findings.min_cuts_cost && arguments.recipe.method != Method::min_cuts) {
    words += against_min_cuts(plan.expected_cost(), *findings.min_cuts_cost);
  }
  if (findings.congestion && arguments.recipe.method == Method::paper) {
    words += fmt::format("Mapped on {}, of measured congestion {:.3g}.\n",
                         plural(findings.tree_count, "tree"), *findings.congestion);
  }
  return words + fmt::format("Verified all {}, and wrote the plan to {}",
                             plural(plan.cuts().size(), "cut"), output_name(arguments));
}

}  // namespace

Status run_plan(const Arguments& arguments, Console& console) {
  require_arrivals(arguments, "pairs");
  const MulticutInput input = read_multicut(arguments.input, arguments, console);
  const Graph& graph = input.file.graph;
  const multicut::Plan plan =
      multicut::plan(graph, input.demands, plan_options(arguments, console));
  multicut::save_plan(arguments.output, graph, plan, arguments.recipe);

  const multicut::Findings& findings = plan.findings();
  console.summarize({{"k", or_null(arguments.k)},
                     {"expected_cost", plan.expected_cost()},
                     {"min_cuts_cost", or_null(findings.min_cuts_cost)},
                     {"congestion", or_null(findings.congestion)},
                     {"nodes", graph.node_count()},
                     {"edges", graph.edge_count()},
                     {"pairs", input.demands.size()},
                     {"stopped", findings.stopped},
                     {"seconds", console.seconds()}},
                    plan_words(arguments, input, plan));
  return Status::done;
}

}  // namespace blindcut::app
