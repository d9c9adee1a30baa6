#pragma once

#include <lemon/core.h>

#include <vector>

#include "blindcut/graph/adapted.hpp"

namespace blindcut {
namespace detail {

template <bool Directed, class LemonGraph, class CostMap>
auto adapt_lemon(const LemonGraph& graph, const CostMap& costs) {
  using Node = typename LemonGraph::Node;
  const lemon::Invalid end{};

  // LEMON's ids have gaps where nodes were erased.
  std::vector<Index> numbers(static_cast<std::size_t>(graph.maxNodeId() + 1), no_index);
  std::vector<Node> nodes;
  for (typename LemonGraph::NodeIt node(graph); node != end; ++node) {
    numbers[static_cast<std::size_t>(graph.id(node))] = static_cast<Index>(nodes.size());
    nodes.emplace_back(node);
  }
  const auto number = [&graph, numbers](const Node& node) {
    const auto id = static_cast<std::size_t>(graph.id(node));
    return id < numbers.size() ? numbers[id] : no_index;
  };

  std::vector<Edge> own;
  const auto add = [&](const Node& a, const Node& b, auto cost) {
    own.push_back({NodeId(number(a)), NodeId(number(b)), static_cast<double>(cost)});
  };
  if constexpr (!Directed && requires { typename LemonGraph::EdgeIt; }) {
    std::vector<typename LemonGraph::Edge> links;
    for (typename LemonGraph::EdgeIt link(graph); link != end; ++link) {
      add(graph.u(link), graph.v(link), costs[links.emplace_back(link)]);
    }
    return Adapted<Node, typename LemonGraph::Edge>(nodes.size(), number, links, own, nodes);
  } else {
    std::vector<typename LemonGraph::Arc> links;
    for (typename LemonGraph::ArcIt link(graph); link != end; ++link) {
      add(graph.source(link), graph.target(link), costs[links.emplace_back(link)]);
    }
    return Adapted<Node, typename LemonGraph::Arc>(nodes.size(), number, links, own, nodes,
                                                   Directed);
  }
}

}  // namespace detail

/// Adapts a LEMON graph or digraph, and ignores any directions. `costs` is a map over its edges, or
/// over a digraph's arcs. Linear expected time. Throws `ArgumentError` as `Graph` does.
template <class LemonGraph, class CostMap>
auto from_lemon(const LemonGraph& graph, const CostMap& costs) {
  return detail::adapt_lemon<false>(graph, costs);
}

/// As `from_lemon`, but the arcs stay one-way and pairs are ordered. As in LEMON, an undirected
/// graph is a digraph with two arcs for each edge.
template <class LemonGraph, class CostMap>
auto from_lemon_digraph(const LemonGraph& graph, const CostMap& costs) {
  return detail::adapt_lemon<true>(graph, costs);
}

}  // namespace blindcut
