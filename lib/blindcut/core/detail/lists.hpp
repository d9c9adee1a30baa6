#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

/// Many lists in one block of memory.
template <class Item>
class ListsOf {
 public:
  /// Sorts items into `count` lists. `produce(put)` is called twice, and both times calls
  /// `put(list, item)` for the same items.
  template <class Produce>
  static ListsOf gather(std::size_t count, Produce produce) {
    ListsOf lists;
    auto& starts = lists.starts_;
    starts.assign(count + 2, 0);
    produce([&](std::size_t list, const Item&) { ++starts[list + 2]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    lists.items_.resize(starts.back());
    produce([&](std::size_t list, const Item& item) { lists.items_[starts[list + 1]++] = item; });
    starts.pop_back();
    return lists;
  }

  /// Appends a list and returns its number.
  template <class Range>
  Index add(const Range& items) {
    items_.insert(items_.end(), items.begin(), items.end());
    starts_.push_back(items_.size());
    return size() - 1;
  }

  [[nodiscard]] Index size() const { return static_cast<Index>(starts_.size() - 1); }
  [[nodiscard]] std::size_t item_count() const { return items_.size(); }

  [[nodiscard]] std::span<const Item> operator[](std::size_t list) const {
    return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
  }

  [[nodiscard]] std::span<Item> edit(std::size_t list) {
    return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
  }

 private:
  std::vector<std::size_t> starts_{0};
  std::vector<Item> items_;
};

using Lists = ListsOf<Index>;

/// For each of `count` values, the positions that hold it. Skips `no_index`.
inline Lists positions_by_value(std::span<const Index> values, std::size_t count) {
  return Lists::gather(count, [&](auto put) {
    for (Index position = 0; position < values.size(); ++position) {
      if (values[position] != no_index) put(values[position], position);
    }
  });
}

/// For each of `count` items, the lists that hold it.
inline Lists transpose(const Lists& lists, std::size_t count) {
  return Lists::gather(count, [&](auto put) {
    for (Index list = 0; list < lists.size(); ++list) {
      for (const Index item : lists[list]) put(item, list);
    }
  });
}

/// 0, 1, ... up to `count - 1`.
inline std::vector<Index> all_indices(std::size_t count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), Index{0});
  return indices;
}

/// Sorts by rising `key`, and equal keys by rising index, so that every platform agrees.
template <class Key>
void sort_by(std::vector<Index>& indices, Key key) {
  std::sort(indices.begin(), indices.end(), [&](Index a, Index b) {
    const auto first = key(a);
    const auto second = key(b);
    return first != second ? first < second : a < b;
  });
}

template <class Item>
void sort_unique(std::vector<Item>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace blindcut
