#include "blindcut/multicut/detail/instance.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut::multicut {
namespace {

std::vector<bool> mark_terminals(const Instance& instance) {
  std::vector<bool> marks(instance.network.node_count());
  for (const Demand& pair : instance.pairs) marks[pair.source] = marks[pair.target] = true;
  return marks;
}

/// One round of contractions. A node that has taken another in waits for the next round, because
/// its edges are no longer those in its list.
std::vector<Index> dominated_groups(const Instance& instance) {
  const Network& network = instance.network;
  std::vector<bool> fixed = mark_terminals(instance);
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

void apply(Shrunk& shrunk, std::span<const Edge> edges, const std::vector<Index>& group_of) {
  Contraction contraction = contract(edges, group_of);
  for (Index& edge : shrunk.edge_of) {
    if (edge != no_index) edge = contraction.edge_of[edge];
  }
  for (Demand& pair : shrunk.instance.pairs) {
    pair = {NodeId(group_of[pair.source]), NodeId(group_of[pair.target]), pair.weight};
  }
  shrunk.instance.network = std::move(contraction.network);
}

}  // namespace

std::vector<Index> Instance::terminals() const {
  const std::vector<bool> marks = mark_terminals(*this);
  std::vector<Index> nodes = all_indices(marks.size());
  std::erase_if(nodes, [&](Index node) { return !marks[node]; });
  return nodes;
}

std::vector<EdgeId> Shrunk::expand(std::span<const Index> cut) const {
  std::vector<EdgeId> edges;
  for (const Index edge : cut) {
    for (const Index original : edges_behind[edge]) edges.emplace_back(original);
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

void require_separable(const Graph& graph, std::span<const Demand> pairs) {
  const std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  for (const Demand& pair : pairs) {
    require_index(std::max(pair.source, pair.target), graph.node_count(), "node");
    if (group_of[pair.source] != group_of[pair.target]) continue;
    throw ArgumentError(fmt::format(
        "{} and {} cannot be separated: edges of infinite cost join them; drop the pair, or give "
        "one of those edges a finite cost",
        cite(graph.name(pair.source)), cite(graph.name(pair.target))));
  }
}

Shrunk without_uncuttable(const Graph& graph, std::span<const Demand> pairs,
                          std::span<const double> masses) {
  require_separable(graph, pairs);
  Shrunk shrunk;
  Instance& instance = shrunk.instance;
  const std::vector<Index> component = components(graph.node_count(), graph.edges());
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    const bool connected = component[pairs[at].source] == component[pairs[at].target];
    shrunk.pair_of.push_back(connected ? count_of(instance.pairs) : no_index);
    if (connected) instance.pairs.push_back({pairs[at].source, pairs[at].target, masses[at]});
  }
  shrunk.edge_of = all_indices(graph.edge_count());
  apply(shrunk, graph.edges(), inseparable_groups(graph.node_count(), graph.edges()));
  shrunk.edges_behind = positions_by_value(shrunk.edge_of, instance.network.edge_count());
  return shrunk;
}

Shrunk shrink(const Graph& graph, std::span<const Demand> pairs, std::span<const double> masses) {
  Shrunk shrunk = without_uncuttable(graph, pairs, masses);
  const Instance& instance = shrunk.instance;
  while (true) {
    const std::vector<Index> group_of = dominated_groups(instance);
    const std::size_t gone = group_of.size() - label_count(group_of);
    if (gone <= group_of.size() / 50) break;
    apply(shrunk, instance.network.edges(), group_of);
  }
  shrunk.edges_behind = positions_by_value(shrunk.edge_of, instance.network.edge_count());
  return shrunk;
}

}  // namespace blindcut::multicut
