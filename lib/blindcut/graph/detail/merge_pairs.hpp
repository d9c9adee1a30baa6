#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/core/detail/hash_batch.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut {

/// Fills the empty `items` and `slots` as `merge_pair` would, with those of `given` whose ends
/// differ. If `ordered`, the order of the ends matters.
template <class Item>
[[gnu::flatten]] void merge_pairs(std::vector<Item>& items, std::vector<Index>& slots,
                                  std::span<const Item> given, double Item::* amount,
                                  bool ordered = false) {
  slots = slots_for(given.size());
  reserve_huge(items, given.size());
  for_each_hashed(
      slots, given.size(), [&](std::size_t at) { return scramble(pair_key(given[at])); },
      [&](Index entry) { return &items[entry]; },
      [&](std::size_t at, std::size_t hash) {
        const Item& item = given[at];
        if (item.source == item.target) return;
        const auto matches = [&](Index entry) {
          return pair_key(items[entry]) == pair_key(item) &&
                 (!ordered || items[entry].source == item.source);
        };
        Index& slot = slots[find_slot(slots, hash, matches)];
        if (slot == no_index) {
          slot = count_of(items);
          items.push_back(item);
        } else {
          items[slot].*amount += item.*amount;
        }
      });
  // A log with many repeats should not keep the room that was made for them.
  if (items.size() < given.size() / 2) {
    const std::vector<Item> distinct = std::exchange(items, {});
    merge_pairs<Item>(items, slots, distinct, amount, ordered);
  }
}

}  // namespace blindcut
