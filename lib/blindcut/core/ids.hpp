#pragma once

#include <cstdint>
#include <limits>

namespace blindcut {

/// A position in a list: an element, a choice, a cluster.
using Index = std::uint32_t;

/// Stands for "no such position".
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// A position that knows its list. It reads as an `Index`, so it can subscript a vector, but only
/// an explicit conversion makes one: an edge cannot be passed where a node is meant.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(Index index) : index_(index) {}
  constexpr operator Index() const { return index_; }

 private:
  Index index_ = no_index;
};

using NodeId = Id<struct NodeTag>;
using EdgeId = Id<struct EdgeTag>;

}  // namespace blindcut
