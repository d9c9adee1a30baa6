#pragma once

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <concepts>
#include <functional>
#include <initializer_list>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <utility>

#include "blindcut/io/detail/json_stream.hpp"

namespace blindcut::show {

/// A value as JSON without any '<', so that nothing in it can end a script element.
class ScriptJson {
 public:
  using Members = std::initializer_list<std::pair<std::string_view, ScriptJson>>;

  ScriptJson() = default;

  template <std::integral Whole>
  ScriptJson(Whole number) : text_(fmt::to_string(number)) {}

  /// Null unless it is finite.
  ScriptJson(double number) {
    if (std::isfinite(number)) text_ = fmt::to_string(number);
  }

  template <std::convertible_to<std::string_view> Words>
  ScriptJson(const Words& words) : text_() {
    for (const char c : json_string(words)) text_.append(c == '<' ? "\\u003c" : std::string(1, c));
  }

  template <class Value>
  ScriptJson(const std::optional<Value>& value) {
    if (value) *this = ScriptJson(*value);
  }

  static ScriptJson object(Members members) {
    ScriptJson json;
    json.text_ = "{";
    for (const auto& [key, value] : members)
      json.text_.append(json.text_.size() > 1 ? ",\"" : "\"").append(key).append("\":") +=
          value.text_;
    json.text_ += '}';
    return json;
  }

  template <class Range, class Value = std::identity>
  static ScriptJson list(const Range& items, Value value = {}) {
    ScriptJson json;
    json.text_ = "[";
    for (const auto& item : items)
      json.text_.append(json.text_.size() > 1 ? "," : "") += ScriptJson(value(item)).text_;
    json.text_ += ']';
    return json;
  }

  /// The values for 0, 1, ... below `count`.
  template <class Value>
  static ScriptJson numbered(std::size_t count, Value value) {
    return list(std::views::iota(0U, static_cast<unsigned>(count)), value);
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_ = "null";
};

/// To six decimals, and 0 or 1 only where it is so.
inline double short_chance(double chance) {
  if (chance <= 0 || chance >= 1) return chance;
  return std::clamp(std::round(1e6 * chance), 1.0, 1e6 - 1) / 1e6;
}

}  // namespace blindcut::show
