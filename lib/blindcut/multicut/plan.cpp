#include "blindcut/multicut/plan.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut::multicut {

Plan::Plan(const Graph& graph, Demands demands, Arrivals arrivals,
           std::vector<std::vector<EdgeId>> cuts, Mapping mapping, Findings findings)
    : demands_(std::move(demands)),
      forecast_(demands_.weights(), arrivals),
      cuts_(std::move(cuts)),
      mapping_(std::move(mapping)),
      findings_(findings),
      edge_chances_(graph.edge_count()) {
  for (const Demand& pair : demands_.pairs()) {
    require_index(std::max(pair.source, pair.target), graph.node_count(), "node");
  }
  const std::vector<double> cut_mass = forecast_.loads(mapping_, cuts_.size());
  std::vector<double> load(graph.edge_count());
  for (std::size_t cut = 0; cut < cuts_.size(); ++cut) {
    auto& edges = cuts_[cut];
    std::sort(edges.begin(), edges.end());
    require(std::adjacent_find(edges.begin(), edges.end()) == edges.end(),
            "cut {} lists an edge twice", cut);
    for (const EdgeId edge : edges) {
      require_index(edge, graph.edge_count(), "edge");
      load[edge] += cut_mass[cut];
    }
  }
  for (std::size_t edge = 0; edge < load.size(); ++edge) {
    if (load[edge] == 0) continue;
    edge_chances_[edge] = arrivals.chance(load[edge]);
    expected_cost_ += graph.edges()[edge].cost * edge_chances_[edge];
  }
}

std::span<const EdgeId> Plan::cut(NodeId a, NodeId b) const {
  const Index pair = demands_.find(a, b).value_or(no_index);
  require(pair != no_index, "the plan has no pair of nodes {} and {}", Index{a}, Index{b});
  return cuts_[mapping_[pair]];
}

}  // namespace blindcut::multicut
