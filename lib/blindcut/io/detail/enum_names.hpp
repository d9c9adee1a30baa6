#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "blindcut/io/recipe.hpp"

// The words that stand for enumerators in files and on the command line, in the enumerators' order.

namespace blindcut {

using namespace std::string_view_literals;

constexpr auto words_of(Method) {
  return std::array{"best"sv, "paper"sv, "min-cuts"sv, "cheapest"sv, "exact-cover"sv, "nets"sv};
}
constexpr auto words_of(Effort) { return std::array{"fast"sv, "normal"sv, "thorough"sv}; }
constexpr auto words_of(NodeNames) { return std::array{""sv, "id"sv, "label"sv}; }
constexpr auto words_of(Mirrored) { return std::array{""sv, "once"sv, "twice"sv}; }
constexpr auto words_of(Removable) { return std::array{"edges"sv, "nodes"sv, "both"sv}; }
constexpr auto words_of(Decimal) { return std::array{""sv, "point"sv, "comma"sv}; }

template <class Enum>
std::string_view word_for(Enum value) {
  return words_of(value).at(static_cast<std::size_t>(value));
}

template <class Enum>
std::optional<Enum> enum_for(std::string_view word) {
  const auto words = words_of(Enum{});
  const auto found = std::ranges::find(words, word);
  if (found == words.end()) return std::nullopt;
  return static_cast<Enum>(found - words.begin());
}

}  // namespace blindcut
