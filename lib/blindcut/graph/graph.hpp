#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "blindcut/core/ids.hpp"
#include "blindcut/core/names.hpp"

namespace blindcut {

/// The cost of an edge that may not be cut.
inline constexpr double uncuttable = std::numeric_limits<double>::infinity();

struct Edge {
  NodeId source;
  NodeId target;
  double cost = 1;
};

/// An undirected graph with named nodes and a cost on each edge. It never changes once made.
/// Members that take an id throw `ArgumentError` if it is out of range, and take constant time.
class Graph {
 public:
  Graph() = default;

  /// Drops self-loops, and makes parallel edges one whose cost is their sum. The remaining edges
  /// are numbered in the order of their first appearance. Linear expected time. Throws
  /// `ArgumentError` for an unknown node or a cost that is negative or NaN. A finite cost is at
  /// most 1e100, so that no sum of costs overflows.
  Graph(Names nodes, std::span<const Edge> edges);

  /// The same, with nodes that are called "1", "2", ...
  Graph(std::size_t node_count, std::span<const Edge> edges);

  [[nodiscard]] std::size_t node_count() const { return names_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] std::span<const Edge> edges() const { return edges_; }
  [[nodiscard]] const Edge& edge(EdgeId id) const;
  [[nodiscard]] std::string_view name(NodeId id) const;

  /// The node with this name. Throws `ArgumentError`, with the nearest name, if there is none.
  [[nodiscard]] NodeId node(std::string_view name) const;

  /// The edge between two nodes, in either order, if there is one.
  [[nodiscard]] std::optional<EdgeId> find_edge(NodeId a, NodeId b) const;

 private:
  Names names_;
  std::vector<Edge> edges_;
  std::vector<Index> slots_;
};

}  // namespace blindcut
