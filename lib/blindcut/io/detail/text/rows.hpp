#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Walks through a text as rows of cells, skipping empty rows. Cells are trimmed, may be quoted as
/// in CSV, and empty ones at the end of a row are dropped.
class Rows {
 public:
  /// Stands for any run of spaces and tabs. Brackets then keep their content in one cell, as in
  /// networkx's `(0, 1) (0, 2) {'weight': 3}`, and a lone `#` after two cells starts a comment.
  static constexpr char blanks = ' ';

  Rows(const Text& text, char separator);

  bool next();

  [[nodiscard]] char separator() const { return separator_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::size_t size() const { return cells_.size(); }

  /// Empty past the end of the row. Valid until `next`.
  [[nodiscard]] std::string_view operator[](std::size_t column) const {
    return column < cells_.size() ? cells_[column] : std::string_view();
  }

  /// Whether the row starts with an unquoted `#`, `%` or `//`.
  [[nodiscard]] bool is_comment() const { return comment_; }

  /// Whether a quote in this row is never closed, or has text after it.
  [[nodiscard]] bool is_misquoted() const { return misquoted_; }

 private:
  void split();
  bool split_simple();
  void skip_padding();
  [[nodiscard]] bool ends_cell(char c) const;
  bool take_quoted();
  void take_plain();

  const Text* text_;
  char separator_;
  std::string_view unread_;
  std::size_t line_ = 0;
  std::size_t next_line_ = 1;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unescaped_;
  bool comment_ = false;
  bool misquoted_ = false;
};

/// The separator of a `sep=` line, or else the one that splits the first rows most evenly.
char detect_separator(const Text& text);

}  // namespace blindcut
