#include "blindcut/core/detail/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>

namespace blindcut {
namespace {

constexpr std::size_t longest_cited = 60;

char folded(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Edit distance without regard to case, over the part of a name that a message shows.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  from = from.substr(0, longest_cited);
  to = to.substr(0, longest_cited);
  std::array<std::size_t, longest_cited + 1> row{};
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at <= to.size(); ++at) {
      const std::size_t replace = diagonal + (folded(letter) == folded(to[at - 1]) ? 0 : 1);
      diagonal = row[at];
      row[at] = std::min({replace, row[at] + 1, row[at - 1] + 1});
    }
  }
  return row[to.size()];
}

}  // namespace

std::string cite(std::string_view text) {
  std::size_t length = std::min(text.size(), longest_cited);
  const auto inside_letter = [&] { return (static_cast<unsigned char>(text[length]) >> 6U) == 2; };
  while (length > 0 && length < text.size() && inside_letter()) --length;
  std::string shown(text.substr(0, length));
  std::replace_if(shown.begin(), shown.end(), [](unsigned char c) { return c < ' '; }, ' ');
  return fmt::format("'{}{}'", shown, length < text.size() ? "..." : "");
}

std::string unknown_name(std::string_view kind, std::string_view name, const Names& known) {
  Index nearest = no_index;
  std::size_t least = longest_cited + 1;
  for (Index index = 0; index < known.size(); ++index) {
    const std::size_t distance = edit_distance(name, known[index]);
    if (distance < least) {
      least = distance;
      nearest = index;
    }
  }
  if (nearest == no_index) return fmt::format("unknown {} {}; there are none.", kind, cite(name));
  return fmt::format("unknown {} {}; did you mean {}?", kind, cite(name), cite(known[nearest]));
}

}  // namespace blindcut
