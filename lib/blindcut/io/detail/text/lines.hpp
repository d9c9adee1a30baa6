#pragma once

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Walks through a text line by line, and through each line word by word. Words are separated by
/// blanks; one in double quotes may hold blanks.
class Lines {
 public:
  /// Lines that start with one of the `comment_marks` are skipped.
  explicit Lines(const Text& text, std::string_view comment_marks = "");

  /// Goes to the next line that is not blank. False at the end.
  bool next();

  /// The same, but it stops at blank lines too.
  bool next_even_if_blank();

  [[nodiscard]] const Text& text() const { return *text_; }
  [[nodiscard]] std::size_t number() const { return number_; }

  /// What has not been taken of this line, without blanks around it.
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  /// Empty at the end of the line.
  std::string_view word();

  /// These refuse a missing or malformed word. `what` names it, as in "the node count".
  std::string_view word(std::string_view what);
  std::size_t whole_number(std::string_view what);
  double real_number(std::string_view what);

  /// Refuses further words.
  void expect_end() const;

  template <class... Args>
  [[noreturn]] void fail(fmt::format_string<Args...> message, Args&&... args) const {
    text_->fail(std::max<std::size_t>(number_, 1), message, std::forward<Args>(args)...);
  }

 private:
  const Text* text_;
  std::string_view comment_marks_;
  std::string_view unread_;
  std::string_view rest_;
  std::size_t number_ = 0;
};

/// The line at the start of `unread`, which is line `number`, without its end.
std::string_view first_line(const Text& text, std::string_view unread, std::size_t number);

}  // namespace blindcut
