#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

/// Distinct names, numbered from 0 in the order of their first appearance.
class Names {
 public:
  /// The names "1", "2", ... up to `count`.
  static Names numbered(std::size_t count);

  /// The number of `name`, which is appended if it is new. Constant expected time.
  Index add(std::string_view name);

  /// The number of `name`, if it is here. Constant expected time.
  [[nodiscard]] std::optional<Index> find(std::string_view name) const;

  /// The name with this number, valid until the next `add`. Throws `ArgumentError` if there is
  /// none.
  [[nodiscard]] std::string_view operator[](Index index) const;

  [[nodiscard]] std::size_t size() const { return ends_.size(); }

 private:
  friend struct NamesAccess;

  std::string letters_;
  std::vector<std::size_t> ends_;
  std::vector<std::uint64_t> slots_;
};

}  // namespace blindcut
