#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "blindcut/core/detail/hash_slots.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/graph.hpp"

// An index over things with a `source` and a `target` whose order does not matter,
// unless a call says that they are `ordered`.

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
                               Index a, Index b, bool ordered = false) {
  const std::uint64_t key = pair_key(a, b);
  return find_entry(slots, scramble(key), [&](Index at) {
    return pair_key(items[at]) == key && (!ordered || items[at].source == a);
  });
}

/// Appends `item`, or adds its `amount` to the item with the same ends. Returns the position.
template <class Item>
Index merge_pair(std::vector<Item>& items, std::vector<Index>& slots, const Item& item,
                 double Item::* amount, bool ordered = false) {
  make_room(slots, items.size(), [&](Index at) { return scramble(pair_key(items[at])); });
  const std::uint64_t key = pair_key(item);
  Index& slot = slots[find_slot(slots, scramble(key), [&](Index at) {
    return pair_key(items[at]) == key && (!ordered || items[at].source == item.source);
  })];
  if (slot == no_index) {
    slot = count_of(items);
    items.push_back(item);
  } else {
    items[slot].*amount += item.*amount;
  }
  return slot;
}

/// The same index over the edges of a mixed graph, in which a one-way edge is parallel only to
/// those that lead the same way.
struct MixedEdges {
  static bool matches(const Edge& edge, bool is_one_way, const Edge& wanted, bool one_way) {
    return is_one_way == one_way && pair_key(edge) == pair_key(wanted) &&
           (!one_way || edge.source == wanted.source);
  }

  Index merge(const Edge& edge, bool is_one_way) {
    make_room(slots, edges.size(), [&](Index at) { return scramble(pair_key(edges[at])); });
    Index& slot = slots[find_slot(slots, scramble(pair_key(edge)), [&](Index at) {
      return matches(edges[at], one_way[at], edge, is_one_way);
    })];
    if (slot == no_index) {
      slot = count_of(edges);
      edges.push_back(edge);
      one_way.push_back(is_one_way);
    } else {
      edges[slot].cost += edge.cost;
    }
    return slot;
  }

  std::vector<Edge> edges;
  std::vector<bool> one_way;
  std::vector<Index> slots;
};

}  // namespace blindcut
