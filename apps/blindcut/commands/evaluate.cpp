#include <vector>

#include "../old_plan.hpp"
#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../summaries.hpp"
#include "../text.hpp"
#include "blindcut/io/plan_file.hpp"
#include "blindcut/multicut/plan.hpp"
#include "commands.hpp"

namespace blindcut::app {

namespace {

/// The plan under other pairs of `graph`. Its answers are those for the network that it holds.
multicut::SavedPlan under(multicut::SavedPlan saved, const Graph& graph, const Demands& demands,
                          const Arrivals& arrivals) {
  const auto own = [&](NodeId node) {
    if (const auto found = saved.graph.end_names().find(graph.name(node))) return NodeId(*found);
    throw CheckError(fmt::format("the {} {} is not in the plan",
                                 node < graph.node_count() ? "node" : "group",
                                 cite(graph.name(node))));
  };
  std::vector<Demand> pairs;
  for (const auto& [source, target, weight] : demands.pairs())
    pairs.push_back({own(source), own(target), weight});
  saved.plan = with_forecast(saved.graph, saved.plan, Demands(saved.graph, pairs), arrivals);
  saved.stated_cost = saved.plan.expected_cost();
  return saved;
}

}  // namespace

Status run_evaluate(const Arguments& given, Console& console) {
  console.begin("reading");
  const multicut::SavedPlan saved = multicut::load_plan(given.plan);
  const Arguments arguments = with_reading_of(saved, given, console);
  GraphFile file = read_network_of(saved, arguments, console);
  const std::optional<Demands> other =
      arguments.gives_pairs() ? given_demands(arguments, file, console) : std::nullopt;
  const Graph& graph = file.graph;
  const bool changed =
      !saved.fingerprint.empty() && saved.fingerprint != multicut::fingerprint(graph);
  if (changed) console.note("the graph has changed since the plan was made");
  const Arrivals arrivals = given_arrivals(arguments).value_or(saved.plan.forecast().arrivals());
  const auto attached = [&](const multicut::SavedPlan& plan) {
    try {
      return multicut::attach(plan, graph);
    } catch (const CheckError& error) {
      if (!changed) throw;
      throw CheckError(
          fmt::format("{}\nTo mend the plan: {}", error.what(), replan_command(arguments)));
    }
  };

  return reporting_failure(arguments, console, [&] {
    multicut::Plan made = attached(saved);
    const Demands demands = other.value_or(made.demands());
    const std::string valid = fmt::format("Valid: the cuts separate {}.\n",
                                          all_phrase(pair_count(made.demands()), pair_noun(graph)));
    if (made.is_listed_only() && !saved.plan.is_listed_only()) {
      console.note(fmt::format("answers for unlisted pairs may no longer hold; to mend them: {}",
                               replan_command(arguments)));
      if (other) made = attached(under(saved, graph, *other, arrivals));
    }
    const Evaluation found = evaluate(graph, with_forecast(graph, made, demands, arrivals),
                                      evaluate_options(arguments, console));
    if (!demands.node_weights().empty())
      console.note(
          "the pairs are too many to list, so scenarios come from a fresh sample of them, and no "
          "bound on every plan is proved");
    summarize_evaluation(
        console, arrivals, found,
        (changed ? "The graph has changed since the plan was made.\n" : "") + valid,
        {{"instance_changed", changed}});
  });
}

}  // namespace blindcut::app
