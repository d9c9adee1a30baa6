#include "blindcut/multicut/detail/assessment.hpp"

#include <algorithm>

#include "blindcut/multicut/detail/bound/greedy_flows.hpp"
#include "blindcut/multicut/detail/bound/shared_bound.hpp"
#include "blindcut/multicut/detail/offline/solve_pairs.hpp"
#include "blindcut/trees/detail/cut_tree.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {
namespace {

/// Shares in proportion to the masses alone, which is exact for one request.
double proportional_bound(const Instance& instance, const Arrivals& arrivals, std::uint64_t steps,
                          const Run& run) {
  CutTrees trees(instance.network, instance.terminals(), run);
  const Tree tree = trees.build(instance.network.costs(), MinCut::exact, steps);
  if (!trees.complete()) return 0;
  const std::vector<Index> cheapest = cheapest_separators(tree, instance.pairs);
  double mass = 0;
  double cost = 0;
  for (std::size_t at = 0; at < cheapest.size(); ++at) {
    mass += instance.pairs[at].weight;
    cost += instance.pairs[at].weight * tree.costs()[cheapest[at]];
  }
  return cost / mass * arrivals.chance(mass) * (1 - 1e-12);
}

}  // namespace

Bill bill_of(const Graph& graph, const Plan& plan) {
  Bill bill{.mapping = plan.mapping(), .items = {}, .costs = {}, .fees = {}};
  for (const auto& cut : plan.cuts()) bill.items.add(cut);
  for (const Edge& edge : graph.edges()) bill.costs.push_back(edge.cost);
  return bill;
}

ScenarioSolver scenario_solver(const Graph& graph, const Demands& demands) {
  return {graph.edge_count(), [&](auto requested, auto bought, std::uint64_t steps,
                                  const Random& random, const Run& run) {
            std::vector<Demand> pairs;
            for (const Index pair : requested) pairs.push_back(demands.pairs()[pair]);
            return solve_pairs(graph, pairs, {.start = bought, .steps = steps}, random, run);
          }};
}

double plan_lower_bound(const Graph& graph, const Demands& demands, const Forecast& forecast,
                        double cost, Effort effort, const Run& run) {
  Instance instance = shrink(graph, demands.pairs(), forecast.masses()).instance;
  std::erase_if(instance.pairs, [](const Demand& pair) { return pair.weight < 1e-100; });
  if (instance.pairs.empty()) return 0;
  const Arrivals& arrivals = forecast.arrivals();
  const std::uint64_t steps = by_effort<std::uint64_t>(effort, 1, 10, 100) * 50'000'000;

  double bound = proportional_bound(instance, arrivals, steps, run.for_share_of_time(0.5));
  if (bound >= cost * (1 - 1e-11)) return std::min(bound, cost);
  bound = std::max(bound, greedy_plan_bound(instance, arrivals, steps, run));
  const std::uint64_t cells = instance.pairs.size() * std::max(instance.network.edge_count(),
                                                               instance.network.node_count());
  if (cells <= std::min<std::uint64_t>(steps / 100, 20'000'000)) {
    bound = std::max(bound, shared_cost_bound(instance, arrivals, cost, steps, run));
  }
  return std::min(bound, cost);
}

}  // namespace blindcut::multicut
