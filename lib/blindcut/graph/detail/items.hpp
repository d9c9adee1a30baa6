#pragma once

#include <span>
#include <vector>

#include "blindcut/graph/graph.hpp"

// The items of a graph are what a cut may pay for: its edges, and after them its nodes if those are
// removable. Inside the library a cut is a sorted list of items.

namespace blindcut {

inline bool has_node_items(const Graph& graph) { return graph.rules().cut != Removable::edges; }

inline Index item_count(const Graph& graph) {
  return static_cast<Index>(graph.edge_count() + (has_node_items(graph) ? graph.node_count() : 0));
}

inline Index node_item(const Graph& graph, Index node) {
  return static_cast<Index>(graph.edge_count()) + node;
}

/// Infinite for an edge where only nodes are removable.
inline double item_cost(const Graph& graph, Index item) {
  if (item >= graph.edge_count()) return graph.node_cost(NodeId(item - node_item(graph, 0)));
  return graph.rules().cut == Removable::nodes ? uncuttable : graph.edges()[item].cost;
}

inline std::vector<Index> items_of(const Graph& graph, std::span<const EdgeId> edges,
                                   std::span<const NodeId> nodes) {
  std::vector<Index> items(edges.begin(), edges.end());
  for (const NodeId node : nodes) items.push_back(node_item(graph, node));
  return items;
}

/// The edges and the nodes among some items, as the two members of `Parts`.
template <class Parts>
Parts parts_of(const Graph& graph, std::span<const Index> items) {
  Parts parts;
  for (const Index item : items) {
    if (item < graph.edge_count()) {
      parts.edges.emplace_back(item);
    } else {
      parts.nodes.emplace_back(item - node_item(graph, 0));
    }
  }
  return parts;
}

}  // namespace blindcut
