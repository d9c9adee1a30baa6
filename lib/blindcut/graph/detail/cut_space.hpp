#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// Answers questions about a cut from its edges alone, without searching the graph.
///
/// Fix a spanning forest. A node is inside a cut if its path to the root has an odd number of the
/// cut's edges, and in depth-first order the nodes below an edge are consecutive, so a cut is a
/// short list of positions at which inside and outside swap. Further, give each other edge a random
/// 64-bit label, and each forest edge the XOR of the labels of the cycles through it. The labels of
/// a boundary XOR to 0, and those of any other edge set do so with probability 2^-64 (Pritchard and
/// Thurimella, 2011).
class CutSpace {
 public:
  /// The nodes on one side of a boundary.
  class Side {
   public:
    /// Logarithmic in the size of the cut.
    [[nodiscard]] bool contains(Index node) const;

    /// Sorted; the side is the positions from the first to the second, the third to the fourth...
    [[nodiscard]] std::span<const Index> swaps() const { return swaps_; }

   private:
    friend class CutSpace;
    const CutSpace* space_ = nullptr;
    std::vector<Index> swaps_;
  };

  /// Linear time.
  explicit CutSpace(const Network& network);

  /// The node's place in depth-first order.
  [[nodiscard]] Index position(Index node) const { return position_[node]; }

  /// Whether these distinct edges are exactly those that leave some set of nodes.
  [[nodiscard]] bool is_boundary(std::span<const Index> edges) const;

  /// True only if no smaller part of this boundary separates anything. It misses the boundaries of
  /// more than about 60 edges.
  [[nodiscard]] bool is_surely_minimal(std::span<const Index> boundary) const;

  [[nodiscard]] Side side(std::span<const Index> boundary) const;

 private:
  struct Below {
    Index begin = 0;
    Index end = 0;
  };
  std::vector<Index> position_;
  std::vector<Below> below_;  // by edge; empty outside the forest
  std::vector<std::uint64_t> label_;
};

}  // namespace blindcut
