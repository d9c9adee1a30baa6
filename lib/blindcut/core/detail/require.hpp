#pragma once

#include <fmt/core.h>

#include <cstddef>
#include <iterator>
#include <string_view>
#include <utility>

#include "blindcut/core/error.hpp"
#include "blindcut/core/ids.hpp"

namespace blindcut {

/// Checks a caller's side of a contract, in every kind of build.
template <class... Args>
void require(bool holds, fmt::format_string<Args...> complaint, Args&&... args) {
  if (!holds) throw ArgumentError(fmt::format(complaint, std::forward<Args>(args)...));
}

inline void require_index(Index index, std::size_t count, std::string_view what) {
  require(index < count, "{} {} is out of range: there are {}", what, index, count);
}

/// The size of a list as an `Index`, which is also the position of the next item.
template <class List>
Index count_of(const List& list) {
  return static_cast<Index>(std::size(list));
}

}  // namespace blindcut
