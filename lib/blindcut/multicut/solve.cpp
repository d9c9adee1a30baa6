#include "blindcut/multicut/solve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/graph/detail/reference_flow.hpp"
#include "blindcut/multicut/detail/exact/solve_pairs.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"
#include "blindcut/multicut/detail/model/plan_items.hpp"

namespace blindcut::multicut {
namespace {

/// One pair's cut is optimal if an independent flow, on the graph as it was given, is as large.
void confirm_by_flow(const Graph& graph, const Demand& pair, Solution& found) {
  const double flow = reference_max_flow(Network(graph), pair.source, pair.target);
  if (std::abs(flow - found.cost) <= 1e-9 * found.cost) return;
  found.optimal = false;
  found.lower_bound = std::min(found.lower_bound, flow);
}

/// Pairs whose separation separates all nodes of positive weight: those that a path joins on which
/// no other such node lies.
std::vector<Demand> neighbouring_pairs(const Graph& graph, std::span<const double> weights) {
  const auto counts = [&](Index node) { return weights[node] > 0; };
  DisjointSets between(graph.node_count());
  std::vector<Demand> pairs;
  for (const Edge& edge : graph.edges()) {
    if (counts(edge.source) && counts(edge.target)) pairs.push_back({edge.source, edge.target});
    if (!counts(edge.source) && !counts(edge.target)) between.unite(edge.source, edge.target);
  }
  const Lists around = Lists::gather(graph.node_count(), [&](auto put) {
    for (const auto [a, b, cost] : graph.edges()) {
      if (counts(a) != counts(b)) put(between.find(counts(a) ? b : a), counts(a) ? a : b);
    }
  });
  for (Index part = 0; part < around.size(); ++part) {
    const Demands among =
        Demands::among(graph, std::vector<NodeId>(around[part].begin(), around[part].end()));
    pairs.insert(pairs.end(), among.pairs().begin(), among.pairs().end());
  }
  return pairs;
}

}  // namespace

Multicut solve(const Graph& graph, const Demands& demands, const SolveOptions& options) {
  const OfflineWork work{.effort = options.effort, .exact = options.exact};
  const Run run(options.control);
  const auto weights = demands.node_weights();
  const std::vector<Demand> neighbours =
      weights.empty() ? std::vector<Demand>() : neighbouring_pairs(graph, weights);
  Solution found = solve_pairs(graph, weights.empty() ? demands.pairs() : neighbours, work,
                               Random(options.seed), run);
  if (demands.size() == 1 && graph.is_plain() &&
      graph.edge_count() <= tuning::most_edges_to_confirm)
    confirm_by_flow(graph, demands.pairs().front(), found);
  Cut cut = parts_of<Cut>(graph, found.chosen);
  return {std::move(cut.edges),
          found.cost,
          found.lower_bound,
          found.optimal,
          !found.optimal && run.was_cut_short(),
          std::move(cut.nodes)};
}

}  // namespace blindcut::multicut
