#pragma once

#include <array>
#include <span>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/demands.hpp"

namespace blindcut::multicut {

/// Checks results on a graph of any kind. It searches the user's own graph, and shares nothing with
/// the split network and its searches, from which the results come.
///
/// A search from each end takes turns until one has nowhere left to go. The nodes that it found
/// settle later pairs too, for as long as they hold no other end of theirs.
class PathCheck {
 public:
  /// Refers to `graph`. Linear time.
  explicit PathCheck(const Graph& graph);

  /// In place of the items that were removed before.
  void remove(std::span<const Index> items);

  bool separates(const Demand& pair);

 private:
  struct Link {
    Index edge;
    Index node;
  };
  struct Side {
    ListsOf<Link> links;
    SparseSet found;
    Index scanned = 0;

    void forget() {
      found.clear();
      scanned = 0;
    }
  };

  const Graph& graph_;
  SparseSet removed_;
  std::array<Side, 2> sides_;
};

}  // namespace blindcut::multicut
