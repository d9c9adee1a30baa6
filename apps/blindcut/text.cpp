#include "text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <memory>
#include <vector>

#include "blindcut/graph/graph.hpp"

namespace blindcut::app {
namespace {

template <class Number>
bool read_number(std::string_view text, Number& number) {
  const bool has_plus = text.starts_with('+') && !text.starts_with("+-");
  const char* const last = std::to_address(text.end());
  const auto read =
      std::from_chars(std::to_address(text.begin()) + (has_plus ? 1 : 0), last, number);
  return read.ec == std::errc() && read.ptr == last;
}

}  // namespace

std::string plural(std::size_t count, std::string_view noun) {
  std::string words = fmt::format("{} {}", count, noun);
  if (count == 1) return words;
  return noun.ends_with('y') ? words.replace(words.size() - 1, 1, "ies") : words + 's';
}

std::string cite(std::string_view text) {
  std::size_t end = 60;
  while (end > 0 && end < text.size() && (static_cast<unsigned char>(text[end]) & 0xc0U) == 0x80)
    --end;
  std::string quoted = "'";
  for (const char c : text.substr(0, end)) quoted += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  return quoted + (end < text.size() ? "...'" : "'");
}

std::string unknown_name(std::string_view kind, std::string_view name, const Names& known) {
  std::string message = fmt::format("unknown {} {}", kind, cite(name));
  try {
    // A graph suggests the nearest of its names, whatever they stand for.
    static_cast<void>(Graph(known, {}).node(name));
  } catch (const ArgumentError& error) {
    message += std::string_view(error.what()).substr(("unknown node " + cite(name)).size());
  }
  return message;
}

std::string counted_names(const Names& names, std::size_t first, std::size_t count) {
  constexpr std::size_t most = 4;
  std::vector<std::string> shown;
  shown.reserve(most);
  for (std::size_t at = 0; at < std::min(most, count); ++at)
    shown.push_back(cite(names[static_cast<Index>(first + at)]));
  return fmt::format("{} ({}{})", count, fmt::join(shown, ", "), count > most ? ", ..." : "");
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\n\r\f";
  text = text.substr(0, text.find_last_not_of(blanks) + 1);
  return text.empty() ? text : text.substr(text.find_first_not_of(blanks));
}

std::optional<std::uint64_t> parse_whole(std::string_view text) {
  std::uint64_t number = 0;
  return read_number(text, number) ? std::optional(number) : std::nullopt;
}

std::optional<double> parse_real(std::string_view text) {
  double number = 0;
  return read_number(text, number) && !std::isnan(number) ? std::optional(number) : std::nullopt;
}

}  // namespace blindcut::app
