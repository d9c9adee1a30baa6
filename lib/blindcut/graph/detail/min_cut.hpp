#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// A node that offers flow (positive) or takes it (negative), up to an amount that may be infinite.
struct Supply {
  Index node;
  double amount;
};

/// Minimum cuts whose work depends on the surroundings of the cut, not on the size of the network.
///
/// This is Boykov and Kolmogorov's method (2004) with three changes, which are the reason why it is
/// not taken from a library. Capacities are fetched when an edge is first seen, so nothing is
/// initialised per call. The two search trees get equal work, and the search ends when either is
/// closed, so the larger side is never explored. And an edge counts as full when what is left of it
/// is a negligible part of the flow so far: no absolute tolerance, so costs may span any range.
///
/// On 100,000 nodes it is 1.3 times as fast as LEMON's Preflow in a grid, and 19 times in a random
/// graph; beside Boost's Boykov-Kolmogorov, 2.4 and 40 times (`./dev bench textbook`).
class MinCut {
 public:
  using Capacity = std::function<double(Index edge)>;

  /// Gives the minimum but for rounding.
  static constexpr double exact = 1e-14;

  explicit MinCut(const Network& network);

  /// Makes later calls give up after this much work. They then leave `side()` empty.
  void limit_steps(std::uint64_t steps) { step_limit_ = steps; }

  /// Returns the value of a maximum flow. The cut that is found costs at most that, plus
  /// `tolerance` times that for each of its edges. Each node has at most one supply. If uncuttable
  /// edges lead from a source to a sink, the value is infinite and `side()` is empty.
  double solve(std::span<const Supply> supplies, const Capacity& capacity, double tolerance);

  double solve(Index source, Index sink, const Capacity& capacity, double tolerance);

  /// One side of the last cut: whichever was the quicker to find.
  [[nodiscard]] const std::vector<Index>& side() const { return side_; }
  [[nodiscard]] bool side_holds_sources() const { return closed_ == source_tree; }
  [[nodiscard]] bool on_side(Index node) const { return nodes_[node].tree == closed_; }

  /// Makes `side` the smaller of the least source side and the least sink side, and the source's
  /// if they are level. That depends on the network alone, not on the order of its lists.
  /// `capacity` is that of the last call.
  void prefer_smaller_side(const Capacity& capacity);

  /// The edges of the last cut, sorted. Of one-way edges, only those that lead towards the sinks.
  [[nodiscard]] std::vector<Index> cut() const;

  /// Calls `visit(edge, amount)` for the edges that the last flow may use.
  template <class Visit>
  void for_each_flow(Visit visit) const {
    for (const Index dart : touched_edges_) {
      visit(dart / 2, network_.is_one_way(dart / 2)
                          ? residual_[dart | 1U]
                          : std::abs(residual_[dart] - residual_[dart ^ 1U]) / 2);
    }
  }

  /// The arcs that the last call looked at: a measure of work that is the same on every machine.
  [[nodiscard]] std::uint64_t steps() const { return work_[0] + work_[1]; }

 private:
  static constexpr std::uint8_t source_tree = 0;
  static constexpr std::uint8_t sink_tree = 1;
  static constexpr std::uint8_t no_tree = 2;
  static constexpr Index root = no_index - 1;
  static constexpr Index orphan = no_index;

  struct Node {
    double supply = 0;      // what a root has left to offer or take
    Index parent = orphan;  // a node, `root` or `orphan`
    Index dart = no_index;  // the edge to the parent, in the direction of the flow
    Index cursor = 0;       // the next arc to grow along
    Index checked = 0;      // the augmentation at which `depth` was known to be right
    Index depth = 0;
    std::uint8_t tree = no_tree;
    bool queued = false;
    bool touched = false;
  };

  void reset();
  void close(std::uint8_t tree);
  [[nodiscard]] bool has_active(std::uint8_t tree) const {
    return next_active_[tree] < active_[tree].size();
  }
  double residual(Index dart);
  void join(Index node, std::uint8_t tree);
  void activate(Index node);
  void grow(std::uint8_t tree);
  void augment(Index source_end, Index sink_end, Index dart);
  void push(Index dart, double amount);
  void make_orphan(Index node);
  Index rooted_depth(Index node);
  void adopt(Index node);

  const Network& network_;
  const Capacity* capacity_ = nullptr;
  std::vector<Node> nodes_;
  std::vector<double> residual_;  // by dart; negative until the edge is seen
  std::vector<Index> touched_nodes_;
  std::vector<Index> touched_edges_;
  std::array<std::vector<Index>, 2> active_;
  std::array<std::size_t, 2> next_active_{};
  std::array<std::uint64_t, 2> work_{};
  std::vector<Index> orphans_;
  std::vector<Index> side_;
  std::uint64_t step_limit_ = UINT64_MAX;
  double flow_ = 0;
  double tolerance_ = 0;
  double negligible_ = 0;
  Index augmentations_ = 0;
  std::uint8_t closed_ = source_tree;
};

}  // namespace blindcut
