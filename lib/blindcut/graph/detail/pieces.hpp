#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// The pieces into which a connected component falls when some edges are removed.
///
/// A search starts at each end of each removed edge. The searches take turns and merge when they
/// meet, and all ends when only one is left running, so the largest piece is not explored.
class Pieces {
 public:
  explicit Pieces(const Network& network);

  void split(std::span<const Index> removed);

  /// A number for the node's piece. Among the nodes of one component that has a removed edge, two
  /// get the same number exactly if they are still connected.
  Index piece(Index node);

  /// Of the removed edges, a minimal set that separates these two different pieces.
  std::vector<Index> minimal_cut(Index from, Index to);

 private:
  /// Advances a search by one arc. False if it has nothing left to explore.
  bool advance(Index search);

  struct Frontier {
    Index node;
    Index next_arc;
  };
  struct Search {
    std::vector<Frontier> queue;
    std::size_t next = 0;
  };

  const Network& network_;
  SparseSet removed_;
  SparseMap<Index> search_of_;
  std::vector<Search> searches_;
  DisjointSets merged_{0};
  Index unexplored_ = no_index;
};

}  // namespace blindcut
