#include "blindcut/trees/detail/coarse_frt.hpp"

#include <functional>
#include <queue>
#include <utility>

#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut {
namespace {

/// A Voronoi diagram, with each node's shortest path to its centre.
struct Voronoi {
  struct Node {
    double distance = uncuttable;
    Index cell = no_index;
    Index dart = no_index;  // by which it was reached
  };

  Voronoi(const Network& network, std::span<const double> lengths, Index cell_count, Random& random,
          const Run& run)
      : nodes(network.node_count()) {
    order.reserve(nodes.size());
    for (Index node = 0; node < nodes.size(); ++node) {
      if (random.below(nodes.size()) < cell_count) open_cell(node);
    }
    spread(network, lengths, run);
    for (Index node = 0; node < nodes.size(); ++node) {
      if (nodes[node].cell != no_index) continue;
      open_cell(node);
      spread(network, lengths, run);
    }
  }

  void open_cell(Index centre) {
    nodes[centre] = {0, count++, no_index};
    waiting.emplace(0, centre);
  }

  void spread(const Network& network, std::span<const double> lengths, const Run& run) {
    while (!waiting.empty()) {
      const auto [distance, node] = waiting.top();
      waiting.pop();
      if (distance > nodes[node].distance) continue;
      if (order.size() % 65536 == 0) run.throw_if_stopped();
      order.push_back(node);
      for (const Arc& arc : network.arcs(node)) {
        const double through = distance + lengths[arc.edge()];
        if (through >= nodes[arc.head].distance) continue;
        nodes[arc.head] = {through, nodes[node].cell, arc.dart};
        waiting.emplace(through, arc.head);
      }
    }
  }

  std::vector<Node> nodes;
  std::vector<Index> order;  // each node after the one from which it was reached
  Index count = 0;
  std::priority_queue<std::pair<double, Index>, std::vector<std::pair<double, Index>>,
                      std::greater<>>
      waiting;
};

/// An edge between two cells costs what all between them do, and is routed over the best of those.
struct CellNetwork {
  CellNetwork(const Network& fine, std::span<const double> fine_lengths, const Voronoi& cells) {
    std::vector<Edge> edges;
    std::vector<Index> slots;
    for (Index id = 0; id < fine.edge_count(); ++id) {
      const auto [source, target, cost] = fine.edge(id);
      const Voronoi::Node& a = cells.nodes[source];
      const Voronoi::Node& b = cells.nodes[target];
      if (a.cell == b.cell) continue;
      const Index edge =
          merge_pair(edges, slots, Edge{NodeId(a.cell), NodeId(b.cell), cost}, &Edge::cost);
      lengths.resize(edges.size(), uncuttable);
      bridges.resize(edges.size(), id);
      const double length = a.distance + fine_lengths[id] + b.distance;
      if (length >= lengths[edge]) continue;
      lengths[edge] = length;
      bridges[edge] = id;
    }
    network = Network(cells.count, std::move(edges));
  }

  Network network;
  std::vector<double> lengths;
  std::vector<Index> bridges;
};

/// Hangs the nodes from their cells, except those that are alone in one.
Tree with_leaves(const Tree& coarse, const Voronoi& cells, std::span<const double> degrees) {
  const Lists members = Lists::gather(coarse.size(), [&](auto put) {
    for (Index node = 0; node < degrees.size(); ++node)
      put(coarse.homes()[cells.nodes[node].cell], node);
  });
  std::vector<Index> parents;
  std::vector<double> costs;
  parents.reserve(coarse.size() + degrees.size());
  costs.reserve(parents.capacity());
  std::vector<Index> homes(degrees.size());
  std::vector<Index> renumbered(coarse.size());
  for (Index cluster = 0; cluster < coarse.size(); ++cluster) {
    renumbered[cluster] = count_of(parents);
    parents.push_back(cluster == 0 ? no_index : renumbered[coarse.parents()[cluster]]);
    costs.push_back(coarse.costs()[cluster]);
    for (const Index node : members[cluster]) {
      if (members[cluster].size() > 1) {
        parents.push_back(renumbered[cluster]);
        costs.push_back(degrees[node]);
      }
      homes[node] = count_of(parents) - 1;
    }
  }
  return {std::move(parents), std::move(costs), std::move(homes)};
}

}  // namespace

RoutedTree coarse_frt_tree(const Network& network, std::span<const double> lengths,
                           Index cell_count, Random random, const Run& run) {
  const Voronoi cells(network, lengths, cell_count, random, run);
  const CellNetwork coarse(network, lengths, cells);
  const RoutedTree routed = frt_tree(coarse.network, coarse.lengths, random, run);

  // A leaf sends its whole cost to its centre, and so does each end of a bridge what that carries.
  std::vector<double> sent(network.node_count());
  for (const auto [source, target, cost] : network.edges()) {
    sent[source] += cost;
    sent[target] += cost;
  }
  RoutedTree result{with_leaves(routed.tree, cells, sent),
                    std::vector<double>(network.edge_count())};
  for (Index edge = 0; edge < coarse.bridges.size(); ++edge) {
    const Index bridge = coarse.bridges[edge];
    for (double* amount : {&result.carried[bridge], &sent[network.edge(bridge).source],
                           &sent[network.edge(bridge).target]})
      *amount += routed.carried[edge];
  }
  for (std::size_t at = cells.order.size(); at-- > 0;) {
    const Index node = cells.order[at];
    const Index dart = cells.nodes[node].dart;
    if (dart == no_index) continue;
    const Edge& edge = network.edge(dart / 2);
    result.carried[dart / 2] += sent[node];
    sent[dart % 2 == 0 ? edge.source : edge.target] += sent[node];
  }
  return result;
}

}  // namespace blindcut
