#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <vector>

#include "blindcut/graph/adapted.hpp"

namespace blindcut {

/// Adapts a Boost.Graph graph that lists its vertices and edges. `costs` is a property map over its
/// edges, and `indices` numbers its vertices from 0. Linear expected time. Throws `ArgumentError`
/// as `Graph` does.
template <class BoostGraph, class CostMap, class IndexMap>
auto from_boost(const BoostGraph& graph, CostMap costs, IndexMap indices) {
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
  return Adapted<Node, Link>(num_vertices(graph), number, links, own);
}

/// The same, for a graph that has its own `vertex_index`.
template <class BoostGraph, class CostMap>
auto from_boost(const BoostGraph& graph, CostMap costs) {
  return from_boost(graph, costs, get(boost::vertex_index, graph));
}

}  // namespace blindcut
