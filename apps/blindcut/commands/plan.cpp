#include "blindcut/multicut/plan.hpp"

#include <algorithm>
#include <utility>

#include "../lists.hpp"
#include "../next_step.hpp"
#include "../old_plan.hpp"
#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../siblings/sibling_input.hpp"
#include "../text.hpp"
#include "blindcut/io/plan_file.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

std::string against(double cost, std::string_view others, double their_cost) {
  const double saving = their_cost > 0 ? 100 * (1 - (cost / their_cost)) : 0;
  if (std::abs(saving) < 1e-7) return fmt::format("That is the same as {}.\n", others);
  return fmt::format("That is {:.{}f}% {} than {} ({}).\n", std::abs(saving),
                     std::abs(saving) < 0.1 ? 3 : 1, saving > 0 ? "less" : "more", others,
                     readable(their_cost));
}

std::string cost_words(const Forecast& forecast, double cost, bool stopped) {
  return fmt::format("{}Expected cost of {}: {}\n",
                     stopped ? "Stopped early; this is the best plan so far.\n" : "",
                     requests_phrase(forecast.arrivals()), readable(cost));
}

/// `changes` are the words and keys about an old plan, if there is one.
void save_and_summarize(const Arguments& arguments, Console& console, const MulticutInput& input,
                        const multicut::Plan& plan,
                        const Answer& changes = {"", Summary::object()}) {
  const Graph& graph = input.file.graph;
  console.begin_writing();
  multicut::save_plan(arguments.output, graph, plan, arguments.recipe);

  const multicut::Findings& findings = plan.findings();
  const double cost = findings.all_pairs_cost.value_or(plan.expected_cost());
  // On a sample that was planned on, the saving would look too large.
  const auto separate = findings.all_pairs_cost ? std::nullopt : findings.min_cuts_cost;
  std::string words = input.description() + '\n' + changes.words +
                      cost_words(plan.forecast(), cost, findings.stopped);
  if (separate && arguments.recipe.method != Method::min_cuts)
    words += against(cost, "separate minimum cuts", *separate);
  if (findings.congestion && arguments.recipe.method == Method::paper) {
    words += fmt::format("Mapped on {}, of measured congestion {:.3g}.\n",
                         plural(findings.tree_count, "tree"), *findings.congestion);
  }
  Summary summary{
      {"k", or_null(arguments.k)},          {"expected_cost", cost},
      {"min_cuts_cost", or_null(separate)}, {"congestion", or_null(findings.congestion)},
      {"nodes", graph.node_count()},        {"edges", graph.edge_count()},
      {"pairs", pair_count(input.demands)}, {"stopped", findings.stopped},
      {"seconds", console.seconds()}};
  if (findings.all_pairs_cost) {
    words += fmt::format("Planned on a sample of {}; the cost is exact, and for all pairs.\n",
                         plural(input.demands.size(), "pair"));
    summary["standard_error"] = 0;
  }
  summary.update(changes.json);
  console.summarize(
      summary, words + fmt::format("Verified {}, and wrote the plan to {}",
                                   all_phrase(plan.cuts().size(), "cut"), output_name(arguments)));
  const Demand likeliest = std::ranges::max(input.demands.pairs(), {}, &Demand::weight);
  suggest_after_plan(
      arguments, console,
      shell_word(graph.name(likeliest.source)) + ' ' + shell_word(graph.name(likeliest.target)));
}

void plan_from_old(const Arguments& given, Console& console) {
  console.begin("reading");
  const multicut::SavedPlan old = multicut::load_plan(given.old_plan);
  const Arguments arguments = with_defaults_of(old, with_reading_of(old, given, console));
  console.use(arguments);
  GraphFile file = read_network_of(old, arguments, console);
  std::optional<Demands> demands = arguments.gives_pairs()
                                       ? given_demands(arguments, file, console)
                                       : surviving_pairs(old, file.graph, arguments, console);
  const MulticutInput input =
      with_pairs(arguments.input, std::move(file), std::move(demands), arguments, console);
  note_method(arguments, input.file.graph, console);
  const multicut::Replanned result =
      replan(input.file.graph, input.demands, old, plan_options(arguments, console));
  save_and_summarize(arguments, console, input, result.plan,
                     {changes_words(old, input.file.graph, result), {{"changed", result.changed}}});
}

}  // namespace

Status run_plan(const Arguments& arguments, Console& console) {
  note_json_output(arguments, console, false);
  if (!arguments.old_plan.empty()) {
    plan_from_old(arguments, console);
    return Status::done;
  }
  require_arrivals(arguments, "pairs");
  const MulticutInput input = read_multicut(arguments.input, arguments, console);
  note_method(arguments, input.file.graph, console);
  save_and_summarize(
      arguments, console, input,
      multicut::plan(input.file.graph, input.demands, plan_options(arguments, console)));
  return Status::done;
}

Status run_sibling_plan(const Arguments& arguments, Console& console) {
  note_json_output(arguments, console, false);
  if (arguments.problem == "facility") require_arrivals(arguments, "clients");
  const auto input = read_sibling(arguments.input, arguments, console);
  const ChoicePlan plan = input->plan(plan_options(arguments, console));
  console.begin_writing();
  input->save(arguments, plan);

  std::vector<Index> used = plan.mapping;
  sort_unique(used);
  const double separate =
      input
          ->plan(
              {.k = arguments.k, .independent = arguments.independent, .method = Method::cheapest})
          .expected_cost;
  const std::string_view noun = choice_noun(arguments.problem);
  std::string words = input->description() + '\n';
  if (plan.any_length) words += "The costs are equal, so the plan is for any number of requests.\n";
  words += cost_words(plan.forecast, plan.expected_cost, plan.stopped);
  if (arguments.recipe.method != Method::cheapest) {
    words += against(plan.expected_cost,
                     fmt::format("each {}'s cheapest {}", element_noun(arguments.problem), noun),
                     separate);
  }
  if (plan.unproved_covers > 0) {
    words +=
        fmt::format("The effort ran out before a proof for {}; --effort thorough has no limit.\n",
                    plural(plan.unproved_covers, "partial cover"));
  }
  Summary summary{{"k", or_null(arguments.k)},
                  {"expected_cost", plan.expected_cost},
                  {"cheapest_cost", separate},
                  {"any_length", plan.any_length},
                  {"used", used.size()}};
  summary.update(input->counts());
  summary.update({{"stopped", plan.stopped}, {"seconds", console.seconds()}});
  console.summarize(
      summary, words + fmt::format("It uses {}. Wrote the plan to {}", plural(used.size(), noun),
                                   output_name(arguments)));
  suggest_after_plan(arguments, console, input->some_request());
  return Status::done;
}

}  // namespace blindcut::app
