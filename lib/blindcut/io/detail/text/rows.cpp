#include "blindcut/io/detail/text/rows.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/lines.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {
namespace {

constexpr std::size_t sampled_rows = 200;

/// The bytes that start no comment, quote or bracket, and are not blank.
constexpr auto is_simple = [] {
  std::array<bool, 256> simple{};
  for (std::size_t code = '!'; code < simple.size(); ++code)
    simple[code] =
        std::string_view("\"#%/({").find(static_cast<char>(code)) == std::string_view::npos;
  return simple;
}();

std::optional<char> declared_separator(std::string_view content) {
  if (content.starts_with('"')) content.remove_prefix(1);
  const bool declared = starts_with_word(content, "sep=") && content.size() > 4 &&
                        static_cast<unsigned char>(content[4]) < 0x80;
  return declared && content[4] != '\n' ? std::optional(content[4]) : std::nullopt;
}

/// How many of the first rows the separator splits. Names hold blanks far more often than other
/// separators, so for blanks only the rows with the commonest number of cells count.
std::size_t even_rows(const Text& text, char separator) {
  std::map<std::size_t, std::size_t> rows_of_width;
  std::size_t most = 0;
  Rows rows(text, separator);
  for (std::size_t seen = 0; seen < sampled_rows && rows.next();) {
    if (rows.is_comment()) continue;
    ++seen;
    if (rows.size() < 2 || rows.is_misquoted()) continue;
    // A separator that leaves another at the edge of a cell has only split at its padding.
    const auto padded = [&](std::size_t column) {
      return rows[column].ends_with(',') || rows[column].ends_with(';') || rows[column] == "|";
    };
    if (separator == Rows::blanks && (padded(0) || padded(1))) continue;
    most = std::max(most, separator == Rows::blanks ? ++rows_of_width[rows.size()] : most + 1);
  }
  return most;
}

/// Whether the rows are two plain words and then numbers or attributes, as in "a b 1,5" or
/// "1 2<tab>7": the commas and tabs in those do not separate the columns.
bool is_word_list(const Text& text) {
  Rows rows(text, Rows::blanks);
  for (std::size_t seen = 0; seen < sampled_rows && rows.next();) {
    if (rows.is_comment()) continue;
    ++seen;
    const bool tuples =
        rows[0].starts_with('(') && rows[0].ends_with(')') && rows[1].starts_with('(');
    if (tuples || rows[2].starts_with('{')) continue;
    const auto plain = [&](std::size_t column) {
      return rows[column].find_first_of(",;|") == std::string_view::npos;
    };
    if (rows.size() < 3 || !plain(0) || !plain(1)) return false;
    for (std::size_t column = 2; column < rows.size(); ++column) {
      if (!looks_numeric(rows[column])) return false;
    }
  }
  return true;
}

/// Whether blanks separate names that hold the `mark`, as in "Paris,France Rome,Italy 3". The sign
/// of it is such a name in both of the first two columns.
bool names_hold(const Text& text, char mark) {
  const auto holds = [&](std::string_view word) {
    return word.find(mark) != std::string_view::npos && word.front() != mark && word.back() != mark;
  };
  std::array<std::set<std::string>, 2> names;
  bool all_hold = true;
  std::size_t width = 0;
  Rows rows(text, Rows::blanks);
  for (std::size_t seen = 0; seen < sampled_rows && rows.next();) {
    if (rows.is_comment()) continue;
    if (seen++ == 0) width = rows.size();
    if (rows.size() != width || width < 2 || (width > 2 && !looks_numeric(rows[2]))) return false;
    for (std::size_t end = 0; end < 2; ++end) {
      if (holds(rows[end])) names[end].emplace(rows[end]);
      all_hold = all_hold && holds(rows[end]);
    }
  }
  if (all_hold && width > 2 && same_word(text.options().format, "edgelist")) return true;
  return std::ranges::any_of(names[0], [&](const auto& name) { return names[1].contains(name); });
}

}  // namespace

char detect_separator(const Text& text) {
  if (const auto declared = declared_separator(text.content())) return *declared;
  if (is_word_list(text)) return Rows::blanks;
  char best = ',';
  std::size_t most = 0;
  for (const char separator : {'\t', ';', ',', '|', Rows::blanks}) {
    const std::size_t count = even_rows(text, separator);
    if (count <= most) continue;
    most = count;
    best = separator;
  }
  return best != '\t' && best != Rows::blanks && names_hold(text, best) ? Rows::blanks : best;
}

Rows::Rows(const Text& text, char separator)
    : text_(&text), separator_(separator), unread_(text.content()) {
  if (!declared_separator(unread_)) return;
  unread_.remove_prefix(unread_.find('\n') + 1);
  ++next_line_;
}

bool Rows::next() {
  cells_.clear();
  while (cells_.empty() && !unread_.empty()) {
    line_ = next_line_++;
    if (!split_simple()) split();
  }
  return !cells_.empty();
}

/// Nearly every row of a large file has nothing but full cells and single separators. Such a row
/// takes one pass; any other is left untouched.
[[gnu::flatten]] bool Rows::split_simple() {
  const std::string_view text = unread_.substr(0, is_digit(separator_) ? 0 : 4096);
  const char separator = separator_;
  for (std::size_t start = 0, at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (is_digit(c)) continue;
    if (c != separator && c != '\n') {
      if (is_simple[static_cast<unsigned char>(c)]) continue;
      break;
    }
    if (at == start) break;
    cells_.emplace_back(&text[start], at - start);
    start = at + 1;
    if (c != '\n') continue;
    unread_.remove_prefix(start);
    comment_ = misquoted_ = false;
    return true;
  }
  cells_.clear();
  return false;
}

void Rows::split() {
  const std::string_view line = trimmed(first_line(*text_, unread_, line_));
  comment_ = line.starts_with('#') || line.starts_with('%') || line.starts_with("// ");
  misquoted_ = false;
  unescaped_.clear();
  while (true) {
    skip_padding();
    if (separator_ == blanks && cells_.size() >= 2 && !comment_ && unread_.front() == '#') {
      unread_.remove_prefix(unread_.find('\n'));
    }
    if (unread_.front() != '"' || !take_quoted()) take_plain();
    const char end = unread_.front();
    unread_.remove_prefix(1);
    if (end == '\n') break;
  }
  while (!cells_.empty() && cells_.back().empty()) cells_.pop_back();
}

inline void Rows::skip_padding() {
  while (unread_.front() == ' ' || (unread_.front() == '\t' && separator_ != '\t')) {
    unread_.remove_prefix(1);
  }
}

inline bool Rows::ends_cell(char c) const {
  return c == separator_ || c == '\n' || (c == '\t' && separator_ == blanks);
}

bool Rows::take_quoted() {
  // After one stray quote the row is lost anyway, and a quote in a comment ends with its line.
  std::string_view reach = unread_.substr(0, misquoted_ ? 0 : limits::line_bytes);
  if (comment_)
    reach = reach.substr(0, std::min<std::size_t>(reach.substr(0, 4096).find('\n'), 4096));
  std::size_t close = reach.find('"', 1);
  while (close != std::string_view::npos && unread_[close + 1] == '"') {
    close = reach.find('"', close + 2);
  }
  std::size_t after = close + 1;
  while (after != 0 && unread_[after] == ' ' && separator_ != blanks) ++after;
  if (after == 0 || !ends_cell(unread_[after])) {
    misquoted_ = true;
    return false;
  }
  std::string_view cell = unread_.substr(1, close - 1);
  next_line_ += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
  if (has(cell, "\"")) {
    std::string& plain = unescaped_.emplace_back();
    for (std::size_t at = 0; at < cell.size(); at += cell[at] == '"' ? 2U : 1U) plain += cell[at];
    cell = plain;
  }
  // Quotes make blanks part of a name, but not of a number.
  const std::string_view bare = trimmed(cell);
  const bool is_padded_name = bare.size() < cell.size() && !parse_real(bare) &&
                              bare.find_first_not_of("0123456789.,' ") != std::string_view::npos;
  cells_.push_back(is_padded_name ? cell : bare);
  unread_.remove_prefix(after);
  return true;
}

inline void Rows::take_plain() {
  std::size_t length = 0;
  const char open = unread_.front();
  if (separator_ == blanks && (open == '{' || open == '(')) {
    for (int depth = 0; unread_[length] != '\n' && (length == 0 || depth > 0); ++length) {
      if (unread_[length] == open) ++depth;
      if (unread_[length] == (open == '{' ? '}' : ')')) --depth;
    }
  }
  while (!ends_cell(unread_[length])) ++length;
  cells_.push_back(trimmed(unread_.substr(0, length)));
  unread_.remove_prefix(length);
}

}  // namespace blindcut
