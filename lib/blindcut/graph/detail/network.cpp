#include "blindcut/graph/detail/network.hpp"

#include <lemon/kruskal.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <boost/graph/breadth_first_search.hpp>
#include <boost/pending/disjoint_sets.hpp>
#include <cstdint>
#include <iterator>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/hash_batch.hpp"
#include "blindcut/graph/detail/boost_view.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut {
namespace {

/// Boost's `record_distances` would look up the tail of each arc, which misses the cache.
struct HopCounter : boost::default_bfs_visitor {
  void examine_vertex(Index node, BoostView) { next = hops[node] + 1; }
  void discover_vertex(Index node, BoostView) const { hops[node] = next; }

  std::span<Index> hops;
  Index next = 0;
};

template <class Predicate>
std::vector<Index> components_along(std::size_t node_count, std::span<const Edge> edges,
                                    Predicate joins) {
  std::vector<Index> parents = all_indices(node_count);
  std::vector<std::uint8_t> ranks(node_count);
  // Under bare pointers, the `get` of another Boost header can hide the one that these need.
  const boost::typed_identity_property_map<Index> own;
  auto rank_of = boost::make_iterator_property_map(ranks.begin(), own);
  auto parent_of = boost::make_iterator_property_map(parents.begin(), own);
  boost::disjoint_sets<decltype(rank_of), decltype(parent_of), boost::find_with_path_halving> sets(
      rank_of, parent_of);
  for (const Edge& edge : edges) {
    if (joins(edge)) sets.union_set<Index>(edge.source, edge.target);
  }
  return set_labels(node_count, [&](Index node) { return sets.find_set(node); });
}

}  // namespace

Network::Network(std::size_t node_count, std::vector<Edge> edges, std::vector<bool> one_way)
    : edges_(std::move(edges)),
      one_way_(std::move(one_way)),
      arcs_(ListsOf<Arc>::gather(node_count, [this](auto put) {
        for (Index id = 0; id < edges_.size(); ++id) {
          put(edges_[id].source, Arc{edges_[id].target, 2 * id});
          put(edges_[id].target, Arc{edges_[id].source, (2 * id) + 1});
        }
      })) {}

Network::Network(const Graph& graph)
    : Network(graph.node_count(), {graph.edges().begin(), graph.edges().end()}) {}

std::vector<double> Network::costs() const {
  std::vector<double> costs;
  costs.reserve(edges_.size());
  for (const Edge& edge : edges_) costs.push_back(edge.cost);
  return costs;
}

std::vector<Index> hops_from(const Network& network, Index start) {
  std::vector<Index> hops(network.node_count(), no_index);
  std::vector<boost::default_color_type> colours(network.node_count());
  boost::queue<Index> waiting;
  boost::breadth_first_visit(BoostView{&network}, start, waiting, HopCounter{{}, hops},
                             colours.data());
  return hops;
}

std::vector<Index> components(std::size_t node_count, std::span<const Edge> edges) {
  return components_along(node_count, edges, [](const Edge&) { return true; });
}

bool is_forest(std::size_t node_count, std::span<const Edge> edges) {
  return edges.size() <= node_count &&
         edges.size() + label_count(components(node_count, edges)) == node_count;
}

std::vector<Edge> maximum_spanning_forest(std::size_t node_count, std::span<const Edge> edges) {
  std::vector<Index> order = all_indices(edges.size());
  sort_by(order, [&](Index edge) { return -edges[edge].cost; });
  lemon::SmartGraph graph;
  for (std::size_t node = 0; node < node_count; ++node) graph.addNode();
  const auto end = [](Index node) { return lemon::SmartGraph::nodeFromId(static_cast<int>(node)); };
  // Given a sequence, LEMON takes the edges in its order, so the ties are ours.
  std::vector<std::pair<lemon::SmartGraph::Edge, double>> sorted;
  sorted.reserve(edges.size());
  for (const Index id : order)
    sorted.emplace_back(graph.addEdge(end(edges[id].source), end(edges[id].target)), 0);
  std::vector<lemon::SmartGraph::Edge> forest;
  auto output = std::back_inserter(forest);
  lemon::kruskal(graph, sorted, output);
  std::vector<Edge> kept;
  kept.reserve(forest.size());
  for (const auto edge : forest)
    kept.push_back(edges[order[static_cast<std::size_t>(lemon::SmartGraph::id(edge))]]);
  return kept;
}

std::vector<Index> inseparable_groups(std::size_t node_count, std::span<const Edge> edges) {
  return components_along(node_count, edges,
                          [](const Edge& edge) { return edge.cost == uncuttable; });
}

Contraction contract(std::span<const Edge> edges, const std::vector<Index>& group_of,
                     const std::vector<bool>& one_way) {
  const auto crossing = static_cast<std::size_t>(std::ranges::count_if(
      edges, [&](const Edge& edge) { return group_of[edge.source] != group_of[edge.target]; }));
  MixedEdges merged{{}, {}, slots_for(crossing)};
  merged.edges.reserve(crossing);
  std::vector<Index> edge_of;
  edge_of.reserve(edges.size());
  for (const Edge& edge : edges) {
    const Edge image{NodeId(group_of[edge.source]), NodeId(group_of[edge.target]), edge.cost};
    const bool is_one_way = !one_way.empty() && one_way[edge_of.size()];
    edge_of.push_back(image.source == image.target ? no_index : merged.merge(image, is_one_way));
  }
  if (one_way.empty()) merged.one_way.clear();
  merged.slots = std::vector<Index>();
  return {Network(label_count(group_of), std::move(merged.edges), std::move(merged.one_way)),
          std::move(edge_of)};
}

}  // namespace blindcut
