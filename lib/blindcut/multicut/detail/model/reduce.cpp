#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// The node's heaviest arc among those that a cut could move across for all its pairs.
std::optional<Arc> heaviest_arc(const Network& network, Index node) {
  const auto arcs = network.arcs(node);
  std::array<std::size_t, 2> ways{};
  for (const Arc& arc : arcs) {
    for (const Way way : {forwards, backwards})
      ways.at(way) += network.allows(arc.dart ^ way) ? 1U : 0U;
  }
  std::optional<Arc> heaviest;
  for (const Arc& arc : arcs) {
    if (network.is_one_way(arc.edge()) && ways.at(arc.dart % 2) > 1) continue;
    if (!heaviest || network.cost(arc.edge()) > network.cost(heaviest->edge())) heaviest = arc;
  }
  return heaviest;
}

/// One round of contractions. A node that has taken another in waits for the next round, because
/// its edges are no longer those in its list.
std::vector<Index> dominated_groups(const Instance& instance) {
  const Network& network = instance.network;
  std::vector<bool> fixed(network.node_count());
  for (const Index node : instance.terminals()) fixed[node] = true;
  DisjointSets groups(network.node_count());
  for (Index node = 0; node < network.node_count(); ++node) {
    const auto heaviest = fixed[node] ? std::nullopt : heaviest_arc(network, node);
    if (!heaviest) continue;
    double others = 0;
    for (const Arc& arc : network.arcs(node))
      others += arc.dart == heaviest->dart ? 0 : network.cost(arc.edge());
    if (others > network.cost(heaviest->edge())) continue;
    fixed[groups.find(heaviest->head)] = true;
    groups.unite(heaviest->head, node);
  }
  return groups.labels();
}

void apply(Reduction& reduction, Contraction contraction, const std::vector<Index>& node_of) {
  for (Index& edge : reduction.edge_of) {
    if (edge != no_index) edge = contraction.edge_of[edge];
  }
  for (auto* pairs : {&reduction.instance.pairs, &reduction.instance.reversed}) {
    for (Demand& pair : *pairs)
      pair = {NodeId(node_of[pair.source]), NodeId(node_of[pair.target]), pair.weight};
  }
  reduction.instance.network = std::move(contraction.network);
}

void merge_nodes(Reduction& reduction, const std::vector<Index>& group_of) {
  const Network& network = reduction.instance.network;
  apply(reduction, contract(network.edges(), group_of, network.one_way()), group_of);
}

/// Keeps the nodes of a directed network that lie on the way from a source to a target, and puts
/// the uncuttable edges last.
void keep_live_part(Reduction& reduction) {
  const Instance& instance = reduction.instance;
  const Network& network = instance.network;
  std::array searches{Search(network.node_count()), Search(network.node_count())};
  for (const Way way : {forwards, backwards}) {
    Search& search = searches.at(way);
    search.restart(network, way);
    for (const auto* pairs : {&instance.pairs, &instance.reversed}) {
      for (const Demand& pair : *pairs) search.add(way == forwards ? pair.source : pair.target);
    }
    search.finish([](Index) { return true; });
  }
  std::vector<Index> node_of(network.node_count(), no_index);
  Index count = 0;
  for (Index node = 0; node < node_of.size(); ++node) {
    if (searches[forwards].has_seen(node) && searches[backwards].has_seen(node))
      node_of[node] = count++;
  }
  std::vector<Edge> edges;
  std::vector<bool> one_way;
  std::vector<Index> edge_of(network.edge_count(), no_index);
  for (const bool is_fixed : {false, true}) {
    for (Index id = 0; id < edge_of.size(); ++id) {
      const auto [source, target, cost] = network.edge(id);
      if ((cost == uncuttable) != is_fixed ||
          std::max(node_of[source], node_of[target]) == no_index)
        continue;
      edge_of[id] = count_of(edges);
      edges.push_back({NodeId(node_of[source]), NodeId(node_of[target]), cost});
      one_way.push_back(network.is_one_way(id));
    }
  }
  apply(reduction, {Network(count, std::move(edges), std::move(one_way)), std::move(edge_of)},
        node_of);
}

Reduction finished(Reduction reduction) {
  if (reduction.instance.network.is_directed()) keep_live_part(reduction);
  reduction.items_behind =
      positions_by_value(reduction.edge_of, reduction.instance.network.edge_count());
  return reduction;
}

/// Groups that no pair names change nothing.
bool needs_splitting(const Graph& graph, std::span<const Demand> pairs) {
  return graph.is_directed() || has_node_items(graph) ||
         (!graph.is_plain() && std::ranges::any_of(pairs, [&](const Demand& pair) {
           return std::max(pair.source, pair.target) >= graph.node_count();
         }));
}

Reduction of_plain_graph(const Graph& graph, std::span<const Demand> pairs,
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
  const std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  if (label_count(group_of) == graph.node_count()) {
    instance.network = Network(graph);
  } else {
    apply(reduction, contract(graph.edges(), group_of), group_of);
  }
  return reduction;
}

Reduction of_split_graph(const Graph& graph, SplitNetwork split, std::span<const Demand> pairs,
                         std::span<const double> masses) {
  require_separable(graph, split, pairs);
  Reduction reduction;
  Instance& instance = reduction.instance;
  {
    const Landmark landmark(split.network);
    Reachability reach(landmark);
    for (std::size_t at = 0; at < pairs.size(); ++at) {
      const Demand ends = split.ends({pairs[at].source, pairs[at].target, masses[at]});
      const bool connected = reach.connects(ends.source, ends.target);
      reduction.pair_of.push_back(connected ? count_of(instance.pairs) : no_index);
      if (!connected) continue;
      instance.pairs.push_back(ends);
      if (!graph.is_directed())
        instance.reversed.push_back(split.ends({pairs[at].target, pairs[at].source, masses[at]}));
    }
  }
  instance.network = std::move(split.network);
  reduction.edge_of = std::move(split.edge_of);
  keep_live_part(reduction);
  std::vector<bool> is_cuttable(instance.network.edge_count());
  std::fill_n(is_cuttable.begin(), instance.finite_costs().size(), true);
  merge_nodes(reduction, strong_components(instance.network, is_cuttable));
  return reduction;
}

/// No best plan cuts a link that costs as much as one of its nodes, which does all that it does.
std::vector<double> without_dominated_links(const Graph& graph, std::vector<double> costs) {
  for (Index link = 0; has_node_items(graph) && link < graph.edge_count(); ++link) {
    for (const Index end : {graph.edges()[link].source, graph.edges()[link].target}) {
      if (costs[link] >= costs[node_item(graph, end)]) costs[link] = uncuttable;
    }
  }
  return costs;
}

/// The nodes of the trees that hang from the graph and hold no end of a pair. Once a node is split,
/// its way back would hide that from the contractions.
std::vector<bool> dead_ends(const Graph& graph, std::span<const Demand> pairs) {
  std::vector<Index> degree(graph.end_names().size());
  std::vector<Index> neighbours(graph.node_count());  // their XOR, which is the last one left
  for (const auto [a, b, cost] : graph.edges()) {
    ++degree[a];
    ++degree[b];
    neighbours[a] ^= b;
    neighbours[b] ^= a;
  }
  std::vector<bool> is_named(degree.size());
  for (const Demand& pair : pairs) is_named[pair.source] = is_named[pair.target] = true;
  for (Index group = count_of(neighbours); group < is_named.size(); ++group) {
    if (!is_named[group]) continue;
    for (const NodeId member : graph.members(NodeId(group))) is_named[member] = true;
  }
  std::vector<bool> is_dead(graph.node_count());
  for (Index leaf = 0; leaf < is_dead.size(); ++leaf) {
    for (Index node = leaf; degree[node] == 1 && !is_named[node]; node = neighbours[node]) {
      is_dead[node] = true;
      --degree[node];
      --degree[neighbours[node]];
      neighbours[neighbours[node]] ^= node;
    }
  }
  return is_dead;
}

}  // namespace

Reduction without_uncuttable(const Graph& graph, std::span<const Demand> pairs,
                             std::span<const double> masses) {
  if (!needs_splitting(graph, pairs)) return finished(of_plain_graph(graph, pairs, masses));
  return finished(of_split_graph(graph, {graph, removal_costs(graph, pairs)}, pairs, masses));
}

Reduction reduce(const Graph& graph, std::span<const Demand> pairs, std::span<const double> masses,
                 std::span<const Demand> all_pairs) {
  Reduction reduction;
  if (needs_splitting(graph, pairs)) {
    const std::vector<double> costs =
        without_dominated_links(graph, removal_costs(graph, all_pairs.empty() ? pairs : all_pairs));
    reduction = of_split_graph(graph, {graph, costs, dead_ends(graph, pairs)}, pairs, masses);
  } else {
    reduction = of_plain_graph(graph, pairs, masses);
  }
  while (true) {
    const std::vector<Index> group_of = dominated_groups(reduction.instance);
    const std::size_t gone = group_of.size() - label_count(group_of);
    if (gone <= group_of.size() / tuning::nodes_per_contraction) break;
    merge_nodes(reduction, group_of);
  }
  return finished(std::move(reduction));
}

}  // namespace blindcut::multicut
