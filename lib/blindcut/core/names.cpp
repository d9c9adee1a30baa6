#include "blindcut/core/names.hpp"

#include <functional>

#include "blindcut/core/detail/hash_slots.hpp"
#include "blindcut/core/detail/require.hpp"

namespace blindcut {

Names Names::numbered(std::size_t count) {
  Names names;
  for (std::size_t number = 1; number <= count; ++number) names.add(std::to_string(number));
  return names;
}

Index Names::add(std::string_view name) {
  const std::hash<std::string_view> hash;
  make_room(slots_, size(), [&](Index index) { return hash((*this)[index]); });
  Index& slot =
      slots_[find_slot(slots_, hash(name), [&](Index index) { return (*this)[index] == name; })];
  if (slot == no_index) {
    slot = count_of(ends_);
    letters_ += name;
    ends_.push_back(letters_.size());
  }
  return slot;
}

std::optional<Index> Names::find(std::string_view name) const {
  return find_entry(slots_, std::hash<std::string_view>{}(name),
                    [&](Index index) { return (*this)[index] == name; });
}

std::string_view Names::operator[](Index index) const {
  require_index(index, size(), "name");
  const std::size_t start = index == 0 ? 0 : ends_[index - 1];
  return {letters_.data() + start, ends_[index] - start};
}

}  // namespace blindcut
