#include "blindcut/multicut/detail/field.hpp"

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/multicut/detail/assessment.hpp"
#include "blindcut/multicut/detail/methods.hpp"
#include "blindcut/multicut/online.hpp"
#include "blindcut/multicut/solve.hpp"

namespace blindcut::multicut {

Field field_of(const Graph& graph, const Demands& demands) {
  const auto planned = [&](const PlanOptions& options, const Run& run) {
    const Plan made = plan_within(graph, demands, options, run);
    return Field::Planned{bill_of(graph, made), made.findings().cost_on_trees,
                          made.findings().congestion};
  };
  const auto fixed = [&](const SolveOptions& options) {
    return std::vector<Charge>{{solve(graph, demands, options).cost, 1}};
  };
  const auto online = [&](const OnlineOptions& options) {
    return replay_on(Online(graph, demands, options), [&](Online& copy, Index pair) {
      double cost = 0;
      for (const EdgeId edge :
           copy.request(demands.pairs()[pair].source, demands.pairs()[pair].target))
        cost += graph.edge(edge).cost;
      return cost;
    });
  };
  const auto bound = [&](const Forecast& forecast, double cost, Effort effort, const Run& run) {
    return plan_lower_bound(graph, demands, forecast, cost, effort, run);
  };
  return {demands.weights(),
          "min-cuts",
          scenario_solver(graph, demands),
          planned,
          fixed,
          online,
          bound};
}

Graph maximum_spanning_forest(const Graph& graph) {
  std::vector<Index> order = all_indices(graph.edge_count());
  sort_by(order, [&](Index edge) { return -graph.edges()[edge].cost; });
  DisjointSets joined(graph.node_count());
  std::vector<Edge> kept;
  for (const Index id : order) {
    const Edge& edge = graph.edges()[id];
    if (joined.unite(edge.source, edge.target)) kept.push_back(edge);
  }
  return {graph.names(), kept};
}

}  // namespace blindcut::multicut
