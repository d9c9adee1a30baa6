#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/graph/graph.hpp"

namespace blindcut {

/// Two nodes or groups that may have to be separated, and how likely that is.
struct Demand {
  NodeId source;
  NodeId target;
  double weight = 1;
};

/// Distinct pairs, numbered in the order of their first appearance. They are ordered if their graph
/// is directed: no path may then lead from the source to the target.
class Demands {
 public:
  Demands() = default;

  /// Drops pairs of a node with itself, and adds up the weights of repeats. A pair of weight 0
  /// stays: it gets a cut, but counts for nothing in the expected cost. Linear expected time.
  /// Throws `ArgumentError` for a node outside `graph`, or a weight that is negative or not finite.
  Demands(const Graph& graph, std::span<const Demand> pairs);

  /// Every pair of these nodes or groups, with weight 1; in a directed graph both ways. Throws
  /// `ArgumentError` past ten million pairs.
  static Demands among(const Graph& graph, std::span<const NodeId> terminals);

  /// Every pair of nodes, likewise.
  static Demands all_pairs(const Graph& graph);

  /// All pairs, each as likely as the product of its ends' weights, at any size. Up to about a
  /// thousand nodes of positive weight their pairs are listed. Beyond that a sample stands for
  /// them, and `node_weights` tells so. Near-linear in the nodes. Throws `ArgumentError` unless
  /// there is a finite weight for each node, none negative and at least two positive, and for a
  /// sample unless the graph `is_plain`.
  static Demands by_node_weights(const Graph& graph, std::vector<double> weights,
                                 std::uint64_t seed = 1);

  /// `count` different pairs drawn uniformly, or all pairs if there are no more than that.
  static Demands random(const Graph& graph, std::size_t count, std::uint64_t seed);

  [[nodiscard]] std::size_t size() const { return pairs_.size(); }
  [[nodiscard]] std::span<const Demand> pairs() const { return pairs_; }
  [[nodiscard]] std::vector<double> weights() const;

  /// Empty unless the pairs are a sample from `by_node_weights`.
  [[nodiscard]] std::span<const double> node_weights() const { return node_weights_; }

  /// The number of a pair, if it is here; in either order unless the graph is directed. Constant
  /// expected time.
  [[nodiscard]] std::optional<Index> find(NodeId a, NodeId b) const;

 private:
  friend struct DemandsAccess;

  std::vector<Demand> pairs_;
  std::vector<double> node_weights_;
  std::vector<Index> slots_;
  bool ordered_ = false;
};

}  // namespace blindcut
