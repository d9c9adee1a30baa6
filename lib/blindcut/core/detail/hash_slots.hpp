#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "blindcut/core/ids.hpp"

// An open-addressing index into a list that holds the keys itself. It costs 8 to 16 bytes an entry
// and no allocation per entry, which `std::unordered_map` cannot offer and which reading a million
// edges a second needs.

namespace blindcut {

/// The slot that holds the entry which `matches`, or else the empty slot where it belongs.
template <class Matches>
std::size_t find_slot(const std::vector<Index>& slots, std::size_t hash, Matches matches) {
  const std::size_t mask = slots.size() - 1;
  std::size_t slot = hash & mask;
  while (slots[slot] != no_index && !matches(slots[slot])) slot = (slot + 1) & mask;
  return slot;
}

template <class Matches>
std::optional<Index> find_entry(const std::vector<Index>& slots, std::size_t hash,
                                Matches matches) {
  if (slots.empty()) return std::nullopt;
  const Index entry = slots[find_slot(slots, hash, matches)];
  return entry == no_index ? std::nullopt : std::optional(entry);
}

/// Makes sure that one more entry than the present `count` fits.
template <class HashOf>
void make_room(std::vector<Index>& slots, std::size_t count, HashOf hash_of) {
  if (2 * (count + 1) <= slots.size()) return;
  slots.assign(std::max<std::size_t>(64, 2 * slots.size()), no_index);
  for (Index entry = 0; entry < count; ++entry) {
    slots[find_slot(slots, hash_of(entry), [](Index) { return false; })] = entry;
  }
}

}  // namespace blindcut
