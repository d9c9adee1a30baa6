#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "blindcut/core/detail/hash_slots.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"

// An index over things with a `source` and a `target` whose order does not matter.

namespace blindcut {

inline std::uint64_t pair_key(Index a, Index b) {
  return (std::uint64_t{std::min(a, b)} << 32U) | std::max(a, b);
}

template <class Item>
std::uint64_t pair_key(const Item& item) {
  return pair_key(item.source, item.target);
}

template <class Item>
std::optional<Index> find_pair(const std::vector<Item>& items, const std::vector<Index>& slots,
                               Index a, Index b) {
  const std::uint64_t key = pair_key(a, b);
  return find_entry(slots, scramble(key), [&](Index at) { return pair_key(items[at]) == key; });
}

/// Appends `item`, or adds its `amount` to the item with the same ends. Returns the position.
template <class Item>
Index merge_pair(std::vector<Item>& items, std::vector<Index>& slots, const Item& item,
                 double Item::* amount) {
  make_room(slots, items.size(), [&](Index at) { return scramble(pair_key(items[at])); });
  const std::uint64_t key = pair_key(item);
  Index& slot =
      slots[find_slot(slots, scramble(key), [&](Index at) { return pair_key(items[at]) == key; })];
  if (slot == no_index) {
    slot = count_of(items);
    items.push_back(item);
  } else {
    items[slot].*amount += item.*amount;
  }
  return slot;
}

}  // namespace blindcut
