#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <vector>

#include "blindcut/graph/adapted.hpp"

namespace blindcut {
namespace detail {

template <class BoostGraph, class CostMap, class IndexMap>
auto adapt_boost(const BoostGraph& graph, CostMap costs, IndexMap indices, bool directed) {
  using Node = typename boost::graph_traits<BoostGraph>::vertex_descriptor;
  using Link = typename boost::graph_traits<BoostGraph>::edge_descriptor;
  const auto number = [indices](const Node& node) {
    return static_cast<Index>(get(indices, node));
  };
  std::vector<Link> links;
  std::vector<Edge> own;
  for (auto [link, end] = edges(graph); link != end; ++link) {
    links.push_back(*link);
    own.push_back({NodeId(number(source(*link, graph))), NodeId(number(target(*link, graph))),
                   static_cast<double>(get(costs, *link))});
  }
  const auto [first, last] = vertices(graph);
  return Adapted<Node, Link>(num_vertices(graph), number, links, own,
                             std::vector<Node>(first, last), directed);
}

}  // namespace detail

/// Adapts a Boost.Graph graph that lists its vertices and edges, and ignores any directions.
/// `costs` is a property map over its edges, and `indices` numbers its vertices from 0. Linear
/// expected time. Throws `ArgumentError` as `Graph` does.
template <class BoostGraph, class CostMap, class IndexMap>
auto from_boost(const BoostGraph& graph, CostMap costs, IndexMap indices) {
  return detail::adapt_boost(graph, costs, indices, false);
}

/// The same, for a graph that has its own `vertex_index`.
template <class BoostGraph, class CostMap>
auto from_boost(const BoostGraph& graph, CostMap costs) {
  return from_boost(graph, costs, get(boost::vertex_index, graph));
}

/// As `from_boost`, but the edges stay one-way and pairs are ordered.
template <class BoostGraph, class CostMap, class IndexMap>
auto from_boost_digraph(const BoostGraph& graph, CostMap costs, IndexMap indices) {
  static_assert(boost::is_directed_graph<BoostGraph>::value, "the graph has no directions");
  return detail::adapt_boost(graph, costs, indices, true);
}

template <class BoostGraph, class CostMap>
auto from_boost_digraph(const BoostGraph& graph, CostMap costs) {
  return from_boost_digraph(graph, costs, get(boost::vertex_index, graph));
}

}  // namespace blindcut
