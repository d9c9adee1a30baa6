#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Walks through a text that is not organised in lines, and counts them all the same.
class Scanner {
 public:
  explicit Scanner(const Text& text) : text_(&text), rest_(text.content()) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] std::size_t line() const { return line_; }

  /// 0 at the end.
  [[nodiscard]] char peek() const { return rest_.empty() ? '\0' : rest_.front(); }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    for (const char c : taken) line_ += c == '\n' ? 1 : 0;
    return taken;
  }

  template <class Holds>
  std::string_view take_while(Holds holds) {
    return take(static_cast<std::size_t>(std::ranges::find_if_not(rest_, holds) - rest_.begin()));
  }

  /// Skips blanks and comments: `#` or `//` to the end of the line, and `/* ... */`.
  void skip_space() {
    for (take_while(is_blank); peek() == '#' || rest_.starts_with("//") || rest_.starts_with("/*");
         take_while(is_blank)) {
      const bool block = rest_.starts_with("/*");
      take(block ? std::min(rest_.find("*/", 2), rest_.size()) + 2 : rest_.find('\n'));
    }
  }

  /// Skips space, and then this symbol if it is next.
  bool accept(std::string_view symbol) {
    skip_space();
    return rest_.starts_with(symbol) && !take(symbol.size()).empty();
  }

  /// Refuses the text because `wanted` does not come next.
  [[noreturn]] void expected(std::string_view wanted) const {
    if (rest_.empty()) {
      text_->fail(text_->last_line(),
                  "the file ends where {} should be; it may be cut short: get it again", wanted);
    }
    text_->fail(line_, "expected {}, not {}; correct the file", wanted,
                cite(rest_.substr(0, rest_.find('\n'))));
  }

  void check_nesting(std::size_t depth) const {
    text_->check_limit(line_, depth, limits::nesting, "levels of nesting");
  }

 private:
  const Text* text_;
  std::string_view rest_;
  std::size_t line_ = 1;
};

}  // namespace blindcut
