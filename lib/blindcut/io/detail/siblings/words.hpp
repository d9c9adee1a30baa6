#pragma once

#include <cmath>
#include <cstddef>
#include <string_view>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/lines.hpp"

namespace blindcut {

/// Walks through a text whose words run on from line to line.
class Words {
 public:
  explicit Words(const Text& text) : lines_(text, "#") {}

  [[nodiscard]] std::size_t line() const { return lines_.number(); }

  /// The line that has the next word. `what` names that word, as in "the cost of a set".
  Lines& at(std::string_view what) {
    if (lines_.at_end() && !lines_.next()) {
      lines_.text().fail(lines_.text().last_line(),
                         "the file ends where {} should be; it may be cut short: get it again",
                         what);
    }
    return lines_;
  }

  std::size_t count(std::string_view things, std::size_t limit) {
    const std::size_t value = at("a count").whole_number(fmt::format("the number of {}", things));
    if (value == 0) lines_.fail("there are no {}; the file needs at least one", things);
    lines_.text().check_limit(line(), value, limit, things);
    return value;
  }

  /// A number from 1 to `most`, returned from 0.
  Index position(std::string_view what, std::size_t most) {
    const std::size_t value = at(what).whole_number(what);
    if (value == 0 || value > most)
      lines_.fail("{} is {}, outside 1 to {}; correct it, or the counts on the first line", what,
                  value, most);
    return static_cast<Index>(value - 1);
  }

  double cost(std::string_view what) {
    const double value = at(what).real_number(what);
    if (value < 0 || value > limits::cost) lines_.fail("{} is {}; make it 0 to 1e100", what, value);
    return std::abs(value);
  }

  void expect_end() {
    if (lines_.at_end() && !lines_.next()) return;
    lines_.fail(
        "{} is more than the counts on the first line call for; correct those, or name the format "
        "with --format",
        cite(lines_.rest()));
  }

 private:
  Lines lines_;
};

}  // namespace blindcut
