#pragma once

#include <cstddef>
#include <vector>

#include "blindcut/core/detail/lists.hpp"

namespace blindcut {

/// Union-find with path halving, in which the caller chooses the surviving representative.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(all_indices(count)) {}

  Index find(Index item) {
    while (parent_[item] != item) item = parent_[item] = parent_[parent_[item]];
    return item;
  }

  /// Puts the set of `joiner` into that of `keeper`. False if they were one already.
  bool unite(Index keeper, Index joiner) {
    keeper = find(keeper);
    joiner = find(joiner);
    parent_[joiner] = keeper;
    return keeper != joiner;
  }

  /// Each item's set, numbered from 0 in the order of their first items.
  std::vector<Index> labels() {
    std::vector<Index> label(parent_.size(), no_index);
    Index next = 0;
    for (Index item = 0; item < label.size(); ++item) {
      Index& of_set = label[find(item)];
      if (of_set == no_index) of_set = next++;
      label[item] = of_set;
    }
    return label;
  }

 private:
  std::vector<Index> parent_;
};

/// How many different labels there are among labels numbered from 0.
inline Index label_count(const std::vector<Index>& labels) {
  return labels.empty() ? 0 : *std::max_element(labels.begin(), labels.end()) + 1;
}

}  // namespace blindcut
