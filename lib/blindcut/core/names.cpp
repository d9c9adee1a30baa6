#include "blindcut/core/names.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <utility>

#include "blindcut/core/detail/huge_pages.hpp"
#include "blindcut/core/detail/names_access.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"

// An open-addressing index whose slots hold a name's key beside its number. Most large files name
// their nodes by whole numbers. Such a name is its own key, so its letters are never fetched, and
// eight neighbours share a cache line. Any other name's key is a hash with the highest bit set.

namespace blindcut {
namespace {

using NameKey = std::uint32_t;
constexpr NameKey hashed = NameKey{1} << 31U;
constexpr std::uint64_t empty_slot = UINT64_MAX;

NameKey key_of(std::string_view name) {
  bool is_number = !name.empty() && name.size() <= 9 && (name[0] != '0' || name.size() == 1);
  NameKey number = 0;
  for (std::size_t at = 0; is_number && at < name.size(); ++at) {
    const auto digit = static_cast<NameKey>(name[at] - '0');
    is_number = digit <= 9;
    number = (10 * number) + digit;
  }
  return is_number ? number : static_cast<NameKey>(std::hash<std::string_view>{}(name)) | hashed;
}

NameKey key_in(std::uint64_t slot) { return static_cast<NameKey>(slot >> 32U); }

std::size_t home_of(NameKey key, std::span<const std::uint64_t> slots) {
  return (scramble(key / 8) ^ (key % 8)) & (slots.size() - 1);
}

/// The slot whose entry `matches`, or else the empty one where it belongs.
template <class Matches>
std::size_t probe(std::span<const std::uint64_t> slots, NameKey key, Matches matches) {
  std::size_t at = home_of(key, slots);
  while (slots[at] != empty_slot && !matches(slots[at])) at = (at + 9) & (slots.size() - 1);
  return at;
}

[[gnu::noinline]] void rehash(std::vector<std::uint64_t>& slots, std::size_t count) {
  const std::vector<std::uint64_t> old = std::exchange(slots, {});
  const std::size_t size = std::bit_ceil(std::max<std::size_t>(32, (3 * count / 2) + 1));
  reserve_huge(slots, size);
  slots.assign(size, empty_slot);
  for (const std::uint64_t slot : old) {
    if (slot != empty_slot) slots[probe(slots, key_in(slot), [](auto) { return false; })] = slot;
  }
}

void make_room_for(std::vector<std::uint64_t>& slots, std::size_t count) {
  if (3 * count >= 2 * slots.size()) rehash(slots, count);
}

/// Calls `visit(at, key)` for each name in order, with its slot in the cache by then.
template <class Visit>
void for_each_key(std::span<const std::string_view> list, std::span<const std::uint64_t> slots,
                  Visit visit) {
  std::array<NameKey, 64> keys{};
  for (std::size_t first = 0; first < list.size(); first += keys.size()) {
    const std::size_t size = std::min(keys.size(), list.size() - first);
    for (std::size_t at = 0; at < size; ++at) {
      keys[at] = key_of(list[first + at]);
      __builtin_prefetch(&slots[home_of(keys[at], slots)]);
    }
    for (std::size_t at = 0; at < size; ++at) visit(first + at, keys[at]);
  }
}

}  // namespace

Names Names::numbered(std::size_t count) {
  Names names;
  make_room_for(names.slots_, count);
  for (std::size_t number = 1; number <= count; ++number) names.add(std::to_string(number));
  return names;
}

[[gnu::flatten]] Index Names::add(std::string_view name) {
  make_room_for(slots_, size() + 1);
  return NamesAccess::add(*this, name, key_of(name));
}

std::optional<Index> Names::find(std::string_view name) const {
  if (slots_.empty()) return std::nullopt;
  const std::uint64_t slot = slots_[NamesAccess::slot(*this, name, key_of(name))];
  return slot == empty_slot ? std::nullopt : std::optional(static_cast<Index>(slot));
}

std::string_view Names::operator[](Index index) const {
  if (index >= size()) [[unlikely]]
    require_index(index, size(), "name");
  return NamesAccess::name(*this, index);
}

std::string_view NamesAccess::name(const Names& names, Index index) {
  const std::size_t start = index == 0 ? 0 : names.ends_[index - 1];
  return {names.letters_.data() + start, names.ends_[index] - start};
}

inline std::size_t NamesAccess::slot(const Names& names, std::string_view name, std::uint32_t key) {
  return probe(names.slots_, key, [&](std::uint64_t slot) {
    return key_in(slot) == key &&
           (key < hashed || NamesAccess::name(names, static_cast<Index>(slot)) == name);
  });
}

inline Index NamesAccess::add(Names& names, std::string_view name, std::uint32_t key) {
  std::uint64_t& entry = names.slots_[slot(names, name, key)];
  if (entry == empty_slot) {
    entry = (std::uint64_t{key} << 32U) | names.ends_.size();
    names.letters_ += name;
    push_huge(names.ends_, names.letters_.size());
  }
  return static_cast<Index>(entry);
}

Names NamesAccess::of(std::span<const std::string_view> list, std::vector<Index>& numbers) {
  Names names;
  make_room_for(names.slots_, list.size());
  std::size_t letters = 0;
  for (const std::string_view name : list) letters += name.size();
  reserve_huge(names.letters_, letters);
  reserve_huge(names.ends_, list.size());
  reserve_huge(numbers, list.size());
  numbers.resize(list.size());
  for_each_key(list, names.slots_,
               [&](std::size_t at, NameKey key) { numbers[at] = add(names, list[at], key); });
  return names;
}

std::vector<Index> NamesAccess::find_all(const Names& names,
                                         std::span<const std::string_view> list) {
  std::vector<Index> numbers(list.size(), no_index);
  if (names.slots_.empty()) return numbers;
  for_each_key(list, names.slots_, [&](std::size_t at, NameKey key) {
    numbers[at] = static_cast<Index>(names.slots_[slot(names, list[at], key)]);
  });
  return numbers;
}

}  // namespace blindcut
