#include "blindcut/multicut/detail/model/reduction.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// One round of contractions. A node that has taken another in waits for the next round, because
/// its edges are no longer those in its list.
std::vector<Index> dominated_groups(const Instance& instance) {
  const Network& network = instance.network;
  std::vector<bool> fixed(network.node_count());
  for (const Demand& pair : instance.pairs) fixed[pair.source] = fixed[pair.target] = true;
  DisjointSets groups(network.node_count());
  for (Index node = 0; node < network.node_count(); ++node) {
    const auto arcs = network.arcs(node);
    if (fixed[node] || arcs.empty()) continue;
    const auto cost = [&](const Arc& arc) { return network.cost(arc.edge()); };
    const Arc heaviest = std::ranges::max(arcs, {}, cost);
    double others = 0;
    for (const Arc& arc : arcs) others += arc.dart == heaviest.dart ? 0 : cost(arc);
    if (others > cost(heaviest)) continue;
    fixed[groups.find(heaviest.head)] = true;
    groups.unite(heaviest.head, node);
  }
  return groups.labels();
}

void apply(Reduction& reduction, std::span<const Edge> edges, const std::vector<Index>& group_of) {
  Contraction contraction = contract(edges, group_of);
  for (Index& edge : reduction.edge_of) {
    if (edge != no_index) edge = contraction.edge_of[edge];
  }
  for (Demand& pair : reduction.instance.pairs) {
    pair = {NodeId(group_of[pair.source]), NodeId(group_of[pair.target]), pair.weight};
  }
  reduction.instance.network = std::move(contraction.network);
}

}  // namespace

std::vector<EdgeId> Reduction::expand(std::span<const Index> cut) const {
  std::vector<EdgeId> edges;
  for (const Index edge : cut) {
    for (const Index original : edges_behind[edge]) edges.emplace_back(original);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

Plan Reduction::lift(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                     const Assignment& assignment, const Findings& findings) const {
  std::vector<std::vector<EdgeId>> cuts;
  cuts.reserve(assignment.cuts.size() + 1);
  for (Index cut = 0; cut < assignment.cuts.size(); ++cut)
    cuts.push_back(expand(assignment.cuts[cut]));
  const Index empty_cut = count_of(cuts);
  if (instance.pairs.size() < demands.size()) cuts.emplace_back();
  Mapping mapping = pair_of;
  for (Index& pair : mapping) pair = pair == no_index ? empty_cut : assignment.cut_of[pair];
  Plan plan(graph, demands, arrivals, std::move(cuts), std::move(mapping), findings);
  verify(graph, plan);
  return plan;
}

Mapping Reduction::project_mapping(const Mapping& mapping) const {
  Mapping kept;
  for (std::size_t pair = 0; pair < pair_of.size(); ++pair) {
    if (pair_of[pair] != no_index) kept.push_back(mapping[pair]);
  }
  return kept;
}

std::vector<Index> Reduction::project_cut(std::span<const Index> cut) const {
  std::vector<Index> edges;
  edges.reserve(cut.size());
  for (const Index edge : cut) edges.push_back(edge_of[edge]);
  sort_unique(edges);
  // Edges that have become parallel separate nothing unless all of them go.
  std::erase_if(edges, [&](Index edge) {
    return edge == no_index || !std::ranges::all_of(edges_behind[edge], [&](Index behind) {
             return std::ranges::binary_search(cut, behind);
           });
  });
  return edges;
}

Reduction without_uncuttable(const Graph& graph, std::span<const Demand> pairs,
                             std::span<const double> masses) {
  require_separable(graph, pairs);
  Reduction reduction;
  Instance& instance = reduction.instance;
  const std::vector<Index> component = components(graph.node_count(), graph.edges());
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    const bool connected = component[pairs[at].source] == component[pairs[at].target];
    reduction.pair_of.push_back(connected ? count_of(instance.pairs) : no_index);
    if (connected) instance.pairs.push_back({pairs[at].source, pairs[at].target, masses[at]});
  }
  reduction.edge_of = all_indices(graph.edge_count());
  apply(reduction, graph.edges(), inseparable_groups(graph.node_count(), graph.edges()));
  reduction.edges_behind = positions_by_value(reduction.edge_of, instance.network.edge_count());
  return reduction;
}

Reduction reduce(const Graph& graph, std::span<const Demand> pairs,
                 std::span<const double> masses) {
  Reduction reduction = without_uncuttable(graph, pairs, masses);
  const Instance& instance = reduction.instance;
  while (true) {
    const std::vector<Index> group_of = dominated_groups(instance);
    const std::size_t gone = group_of.size() - label_count(group_of);
    if (gone <= group_of.size() / tuning::nodes_per_contraction) break;
    apply(reduction, instance.network.edges(), group_of);
  }
  reduction.edges_behind = positions_by_value(reduction.edge_of, instance.network.edge_count());
  return reduction;
}

}  // namespace blindcut::multicut
