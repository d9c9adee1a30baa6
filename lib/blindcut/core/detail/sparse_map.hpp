#pragma once

#include <cstddef>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

/// A map from small numbers that is cleared in time proportional to its use. It lets a local
/// computation on a large graph cost nothing for the part that it does not visit.
template <class Value>
class SparseMap {
 public:
  explicit SparseMap(std::size_t key_count) : position_(key_count, no_index) {}

  [[nodiscard]] bool contains(Index key) const { return position_[key] != no_index; }

  /// False, and no change, if the key is present.
  bool insert(Index key, Value value = {}) {
    if (contains(key)) return false;
    position_[key] = static_cast<Index>(keys_.size());
    keys_.push_back(key);
    values_.push_back(value);
    return true;
  }

  /// The key's value, which starts as `Value{}`.
  Value& operator[](Index key) {
    insert(key);
    return values_[position_[key]];
  }

  [[nodiscard]] Value get(Index key, Value absent = {}) const {
    return contains(key) ? values_[position_[key]] : absent;
  }

  /// Where a key that is present stands in `keys()`.
  [[nodiscard]] Index place(Index key) const { return position_[key]; }

  /// In the order of insertion.
  [[nodiscard]] const std::vector<Index>& keys() const { return keys_; }
  [[nodiscard]] Index size() const { return static_cast<Index>(keys_.size()); }

  void clear() {
    for (const Index key : keys_) position_[key] = no_index;
    keys_.clear();
    values_.clear();
  }

 private:
  std::vector<Index> position_;
  std::vector<Index> keys_;
  std::vector<Value> values_;
};

using SparseSet = SparseMap<char>;

}  // namespace blindcut
