#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

// Small helpers that ignore the locale.

namespace blindcut {

inline bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
}
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
inline bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

inline std::string lowered(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), to_lower);
  return lower;
}

/// Equal but for letter case.
inline bool same_word(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, to_lower, to_lower);
}

inline bool starts_with_word(std::string_view text, std::string_view start) {
  return same_word(text.substr(0, start.size()), start);
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view other) { return same_word(word, other); });
}

/// A heading as it is compared: "From_Node (id)" becomes "fromnode".
inline std::string heading_key(std::string_view heading) {
  std::string key;
  for (const char c : heading) {
    if ((c == '(' || c == '[') && !key.empty()) break;
    if (is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80) key += to_lower(c);
  }
  return key;
}

}  // namespace blindcut
