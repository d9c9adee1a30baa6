// Multicut under evaluation and comparison.

#include <algorithm>

#include "blindcut/graph/detail/network.hpp"
#include "blindcut/multicut/detail/any_pair.hpp"
#include "blindcut/multicut/detail/bound/bounds.hpp"
#include "blindcut/multicut/detail/exact/solve_pairs.hpp"
#include "blindcut/multicut/detail/pipeline.hpp"
#include "blindcut/multicut/online.hpp"
#include "blindcut/multicut/solve.hpp"
#include "blindcut/study/detail/comparison.hpp"
#include "blindcut/study/detail/sampling.hpp"
#include "blindcut/study/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// Refers to its arguments.
StudiedProblem studied(const Graph& graph, const Demands& demands) {
  const auto solve_some = [&](auto requested, auto bought, std::uint64_t steps,
                              const Random& random, const Run& run) {
    std::vector<Demand> pairs;
    for (const Index pair : requested) pairs.push_back(demands.pairs()[pair]);
    return solve_pairs(
        graph, pairs, {.start = bought, .steps = steps, .all_pairs = demands.pairs()}, random, run);
  };
  const auto planned = [&](const PlanOptions& options, const Run& run) {
    const Plan made = plan_within(graph, demands, options, run);
    return StudiedProblem::Planned{item_plan(graph, made), made.findings().cost_on_trees,
                                   made.findings().congestion};
  };
  const auto fixed = [&](const SolveOptions& options) {
    return [cost = solve(graph, demands, options).cost](std::uint64_t) { return cost; };
  };
  const auto online = [&](const OnlineOptions& options) {
    return replay_on(Online(graph, demands, options), [&](Online& copy, Index pair) {
      double cost = 0;
      const Cut cut = copy.serve(demands.pairs()[pair].source, demands.pairs()[pair].target);
      for (const Index item : items_of(graph, cut.edges, cut.nodes)) cost += item_cost(graph, item);
      return cost;
    });
  };
  const auto bound = [&](const Forecast& forecast, double cost, Effort effort, const Run& run) {
    return plan_lower_bound(graph, demands, forecast, cost, effort, run);
  };
  return {demands.weights(),
          "min-cuts",
          {graph.edge_count(), solve_some},
          planned,
          fixed,
          online,
          bound};
}

}  // namespace

Evaluation evaluate(const Graph& graph, const Plan& plan, const EvaluateOptions& options) {
  const Run run(options.control);
  verify(graph, plan);
  if (const auto weights = plan.demands().node_weights();
      !weights.empty() && !plan.is_listed_only()) {
    // The plan fits its own sample too well, and a bound for a sample is none for all pairs.
    const Demands fresh =
        Demands::by_node_weights(graph, {weights.begin(), weights.end()}, ~options.seed);
    const Plan tested = with_forecast(graph, plan, fresh, plan.forecast().arrivals());
    StudiedProblem problem = studied(graph, fresh);
    problem.bound = [](auto&&...) { return 0.0; };
    Evaluation result =
        evaluate(problem, item_plan(graph, tested), tested.forecast(), options, run);
    const double exact = all_pairs_cost(graph, plan, weights);
    const double scale = result.expected_cost > 0 ? exact / result.expected_cost : 1;
    for (double* mean : {&result.hindsight.mean, &result.hindsight.mean_lower_bound})
      *mean *= scale;
    result.expected_cost = exact;
    result.confident_lower_bound = 0;
    return result;
  }
  return evaluate(studied(graph, plan.demands()), item_plan(graph, plan), plan.forecast(), options,
                  run);
}

Comparison<Plan> compare(const Graph& graph, const Demands& demands,
                         const CompareOptions& options) {
  const Run run(options.control);
  const bool is_general = graph.is_plain() && !is_forest(graph.node_count(), graph.edges());
  const Comparison<ItemPlan> found =
      compare(studied(graph, demands), options,
              run.for_share_of_time(is_general ? blindcut::tuning::general_time_share : 1));
  Comparison<Plan> result{found.rounds, {}};
  CompareOptions same_lengths = options;
  same_lengths.lengths.clear();
  for (const ItemPlan& best : found.plans) {
    const std::uint64_t k = same_lengths.lengths.emplace_back(found.rounds[result.plans.size()].k);
    result.plans.push_back(
        plan_of_items(graph, demands, Arrivals::draws(k), best.items, best.mapping));
  }
  if (is_general && !run.stopped()) {
    const Graph tree(graph.names(), maximum_spanning_forest(graph.node_count(), graph.edges()));
    const StudiedProblem all = studied(tree, demands);
    result.tree_rounds = compare(StudiedProblem{all.weights, all.separately, all.solver, all.plan},
                                 same_lengths, run.labelled("spanning tree"))
                             .rounds;
  }
  if (!graph.is_plain()) {
    result.left_out.emplace_back(
        "There is no spanning tree to compare with, since trees keep only undirected edge cuts "
        "between nodes.");
    const auto has_trees = [](const Round& round) { return round.congestion.has_value(); };
    if (std::ranges::none_of(result.rounds, has_trees))
      result.left_out.emplace_back(
          "There is no row paper-on-trees for the same reason; the row paper is the paper's mapper "
          "on a pool of cuts.");
  }
  result.stopped = run.was_cut_short();
  return result;
}

}  // namespace blindcut::multicut
