#include "blindcut/io/detail/text/lines.hpp"

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

std::string_view first_line(const Text& text, std::string_view unread, std::size_t number) {
  const std::string_view line = unread.substr(0, unread.find('\n'));
  if (line.size() > limits::line_bytes) {
    text.fail(number, "the line is past the limit of {} MiB; check that the file has line ends",
              limits::line_bytes >> 20U);
  }
  return line;
}

Lines::Lines(const Text& text, std::string_view comment_marks)
    : text_(&text), comment_marks_(comment_marks), unread_(text.content()) {}

bool Lines::next_even_if_blank() {
  while (!unread_.empty()) {
    const std::string_view line = first_line(*text_, unread_, ++number_);
    unread_.remove_prefix(line.size() + 1);
    rest_ = trimmed(line);
    if (rest_.empty() || !has(comment_marks_, rest_.substr(0, 1))) return true;
  }
  rest_ = {};
  return false;
}

bool Lines::next() {
  while (next_even_if_blank()) {
    if (!at_end()) return true;
  }
  return false;
}

std::string_view Lines::word() {
  std::size_t length = rest_.starts_with('"') ? rest_.find('"', 1) + 1 : 0;
  std::string_view word;
  if (length > 0) {
    word = rest_.substr(1, length - 2);
  } else {
    while (length < rest_.size() && !is_blank(rest_[length])) ++length;
    word = rest_.substr(0, length);
  }
  rest_ = trimmed(rest_.substr(length));
  return word;
}

std::string_view Lines::word(std::string_view what) {
  if (at_end())
    fail("{} is missing; complete the line, or get the file again if it is cut short", what);
  return word();
}

std::size_t Lines::whole_number(std::string_view what) {
  const std::string_view digits = word(what);
  if (const auto value = parse_whole(digits)) return *value;
  fail("{} is {}, which is not a whole number; correct the line", what, cite(digits));
}

double Lines::real_number(std::string_view what) {
  const std::string_view digits = word(what);
  if (const auto value = parse_real(digits)) return *value;
  fail("{} is {}, which is not a number; correct the line", what, cite(digits));
}

void Lines::expect_end() const {
  if (!at_end()) fail("unexpected {} at the end of the line; remove it", cite(rest_));
}

}  // namespace blindcut
