#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "blindcut/core/names.hpp"

namespace blindcut {

/// `Names::add` and `Names::find` for millions of names, without waiting for memory at each.
struct NamesAccess {
  /// The distinct names of `list`. `numbers` gets the number of each item.
  static Names of(std::span<const std::string_view> list, std::vector<Index>& numbers);

  /// Each name's number, or `no_index`.
  static std::vector<Index> find_all(const Names& names, std::span<const std::string_view> list);

 private:
  /// Unchecked.
  static std::string_view name(const Names& names, Index index);

  /// Where the name stands or belongs. There must be slots.
  static std::size_t slot(const Names& names, std::string_view name, std::uint32_t key);

  /// The slots must have room.
  static Index add(Names& names, std::string_view name, std::uint32_t key);

  friend class Names;
};

}  // namespace blindcut
