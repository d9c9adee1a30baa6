#pragma once

#include <fmt/format.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "blindcut/core/error.hpp"
#include "blindcut/core/names.hpp"

// Reading what the user typed, and wording what is said about it.

namespace blindcut::app {

/// Refuses the command line or a request unless the condition holds.
template <class... Values>
void require(bool condition, fmt::format_string<const Values&...> reason, const Values&... values) {
  if (!condition) throw ArgumentError(fmt::format(reason, values...));
}

/// "1 pair", "2 facilities".
std::string plural(std::size_t count, std::string_view noun);

/// In single quotes, on one line, and cut short as in the library's messages.
std::string cite(std::string_view text);

/// "unknown element 'splce'; did you mean 'splice'?", for a name that is not among the `known`.
std::string unknown_name(std::string_view kind, std::string_view name, const Names& known);

/// "9 ('a', 'b', 'c', 'd', ...)" for the names from `first` on.
std::string counted_names(const Names& names, std::size_t first, std::size_t count);

std::string_view trimmed(std::string_view text);

std::optional<std::uint64_t> parse_whole(std::string_view text);

/// "inf" is a number, and "nan" is not.
std::optional<double> parse_real(std::string_view text);

}  // namespace blindcut::app
