#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/core/ids.hpp"
#include "blindcut/core/names.hpp"
#include "blindcut/graph/cut_rules.hpp"

namespace blindcut {

/// The cost of an edge or node that may not be removed.
inline constexpr double uncuttable = std::numeric_limits<double>::infinity();

struct Edge {
  NodeId source;
  NodeId target;
  double cost = 1;
};

/// A graph with named nodes and a cost on each edge, undirected unless `directed` made it. It never
/// changes once made.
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

  /// A graph whose edges lead from `source` to `target` only, except those that `two_way` marks,
  /// and whose requests are ordered. Edges are parallel if they lead the same way, so two nodes
  /// can have three between them. Otherwise as the constructor.
  static Graph directed(Names nodes, std::span<const Edge> edges,
                        const std::vector<bool>& two_way = {});

  /// The same nodes and edges under other rules. The groups get the ids that follow the nodes', and
  /// such an id may stand wherever a request names a node. Linear time. Throws `ArgumentError` for
  /// a bad cost, for removable ends where nodes are not removable, and for a group that is empty
  /// or has the name of a node or of another group.
  [[nodiscard]] Graph with(CutRules rules) const& { return Graph(*this).with(std::move(rules)); }
  [[nodiscard]] Graph with(CutRules rules) &&;

  [[nodiscard]] std::size_t node_count() const { return names_.size(); }
  [[nodiscard]] std::size_t edge_count() const { return edges_.size(); }
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] std::span<const Edge> edges() const { return edges_; }
  [[nodiscard]] const Edge& edge(EdgeId id) const;
  [[nodiscard]] std::string_view name(NodeId id) const;

  [[nodiscard]] bool is_directed() const { return directed_; }
  [[nodiscard]] bool is_one_way(EdgeId id) const;

  /// Each group's members are sorted and distinct.
  [[nodiscard]] const CutRules& rules() const { return rules_; }
  [[nodiscard]] double node_cost(NodeId id) const;

  /// Undirected, without groups, and only its edges are removable: what the paper is about.
  [[nodiscard]] bool is_plain() const {
    return !directed_ && rules_.cut == Removable::edges && rules_.groups.empty();
  }

  /// All that a request may name: the nodes, and then the groups.
  [[nodiscard]] const Names& end_names() const { return rules_.groups.empty() ? names_ : ends_; }

  /// The nodes of a group, or the node itself. Linear in the result.
  [[nodiscard]] std::vector<NodeId> members(NodeId end) const;

  /// The node or group with this name. Throws `ArgumentError`, with the nearest name, if there is
  /// none.
  [[nodiscard]] NodeId node(std::string_view name) const;

  /// The edge that leads from `a` to `b`, if there is one; a one-way edge before a two-way one.
  [[nodiscard]] std::optional<EdgeId> find_edge(NodeId a, NodeId b) const;

  /// Only an edge of that kind.
  [[nodiscard]] std::optional<EdgeId> find_edge(NodeId a, NodeId b, bool one_way) const;

 private:
  void check(std::span<const Edge> edges) const;

  Names names_;
  std::vector<Edge> edges_;
  std::vector<Index> slots_;
  bool directed_ = false;
  std::vector<bool> one_way_;  // by edge, if it is directed
  CutRules rules_;
  Names ends_;  // if it has groups
};

}  // namespace blindcut
