#include "blindcut/io/detail/text/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <memory>
#include <utility>

#include "blindcut/core/detail/huge_pages.hpp"
#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/text/rows.hpp"

namespace blindcut {
namespace {

template <class Number>
std::optional<Number> parse_all(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  Number value{};
  const char* const first = std::to_address(text.begin());
  const auto [end, error] = std::from_chars(first, first + text.size(), value);
  return error == std::errc() && end == first + text.size() ? std::optional(value) : std::nullopt;
}

/// The commonest case, and several times quicker: so few digits that a `double` holds them.
inline std::optional<double> parse_digits(std::string_view text) {
  if (text.empty() || text.size() > 15) return std::nullopt;
  std::int64_t value = 0;
  for (const char c : text) {
    if (!is_digit(c)) return std::nullopt;
    value = (10 * value) + (c - '0');
  }
  return static_cast<double>(value);
}

/// The number if `mark` is its decimal mark, and any other marks stand between groups of three.
std::optional<double> parse_with_mark(std::string_view text, char mark) {
  if (text.size() > 400) return std::nullopt;
  std::string plain;
  if (text.starts_with('-') || text.starts_with('+')) {
    plain = text.front();
    text.remove_prefix(1);
  }
  for (bool first = true;; first = false) {
    std::size_t digits = 0;
    while (digits < text.size() && is_digit(text[digits])) ++digits;
    const bool may_lead = digits >= 1 && digits <= 3 && text.front() != '0';
    if (!first && digits != 3) return std::nullopt;
    plain += text.substr(0, digits);
    text.remove_prefix(digits);
    const std::size_t before = text.size();
    for (const std::string_view gap :
         {mark == '.' ? "," : ".", " ", "'", "\u00a0", "\u202f", "\u2019"}) {
      if (text.size() == before && text.starts_with(gap)) text.remove_prefix(gap.size());
    }
    if (text.size() == before) break;
    if (first && !may_lead) return std::nullopt;
  }
  if (text.starts_with(mark)) {
    plain += '.';
    text.remove_prefix(1);
  }
  return parse_real(plain.append(text));
}

/// Whether the point in "12.345" could stand between thousands.
bool could_be_grouped(std::string_view text) {
  return text.size() >= 5 && text[text.size() - 4] == '.';
}

}  // namespace

std::optional<std::size_t> parse_whole(std::string_view text) {
  return parse_all<std::size_t>(text);
}

std::optional<double> parse_real(std::string_view text) {
  if (const auto whole = parse_digits(text)) return whole;
  const auto value = parse_all<double>(text);
  return value && std::isnan(*value) ? std::nullopt : value;
}

bool is_placeholder(std::string_view text) {
  return is_one_of(text, {"NA", "N/A", "#N/A", "<NA>", "null", "none", "\\N", "-"});
}

bool looks_numeric(std::string_view text) {
  return parse_with_mark(text, '.') || parse_with_mark(text, ',');
}

void NumberColumn::Sighting::record(std::string_view seen, std::size_t at) {
  if (line == 0) *this = {at, cite(seen)};
}

void NumberColumn::add(std::string_view text, std::size_t line) {
  if (const auto whole = parse_digits(text); whole && above_one_) {
    largest_bare_ = std::max(largest_bare_, *whole);
    return push_huge(values_, *whole);
  }
  std::optional<double> with_point = parse_real(text);
  std::optional<double> with_comma = has(text, ".") ? std::nullopt : with_point;
  if (with_comma) largest_bare_ = std::max(largest_bare_, *with_comma);
  if (!with_point) with_point = parse_with_mark(text, '.');
  if (!with_comma && (!with_point || could_be_grouped(text) || !parse_real(text))) {
    with_comma = parse_with_mark(text, ',');
  }
  if (with_point && with_comma && *with_point != *with_comma) {
    doubts_.push_back({values_.size(), *with_comma});
    doubtful_.record(text, line);
    if (text.ends_with('0')) ++round_doubts_;
    if (has(text, ",")) doubtful_comma_.record(text, line);
  }
  if (with_point && !with_comma) sure_point_.record(text, line);
  if (with_comma && !with_point) sure_comma_.record(text, line);
  if (!with_point && !with_comma) malformed_.record(text, line);
  const double value = with_point.value_or(with_comma.value_or(0)) + 0.0;  // no negative zero
  if (value > 1) above_one_.record(text, line);
  if (value < 0) negative_.record(text, line);
  if (std::abs(value) > limits::cost) (std::isinf(value) ? infinite_ : huge_).record(text, line);
  push_huge(values_, value);
}

/// Semicolons go with decimal commas. And a program that writes "1.000" for one does not write
/// "400" beside it, nor does one that groups digits write "4000".
bool NumberColumn::may_be_thousands(const Text& file) const {
  if (!doubtful_ || sure_point_ || sure_comma_ || largest_bare_ >= 1000) return false;
  if (file.options().probabilities || has("<{[", trimmed(file.content()).substr(0, 1)))
    return false;
  const char separator = detect_separator(file);
  const bool mixed = largest_bare_ > 0;
  if (separator == Rows::blanks) return mixed && round_doubts_ > 0;
  return separator == ';' || mixed || round_doubts_ == doubts_.size();
}

void NumberColumn::settle_doubts(const Text& file, std::string_view what) {
  Decimal mark = file.options().decimal;
  if (mark == Decimal::detect) {
    if (doubtful_ && sure_point_ && sure_comma_) {
      file.fail(
          doubtful_.line,
          "the {} {} has two readings, as the column has both {} and {}; give --decimal point "
          "or --decimal comma",
          what, doubtful_.text, sure_point_.text, sure_comma_.text);
    }
    if (doubtful_comma_ && !sure_point_ && !sure_comma_) {
      file.fail(doubtful_comma_.line,
                "the {} {} is ambiguous: its comma may mark decimals or thousands; give --decimal "
                "comma or --decimal point",
                what, doubtful_comma_.text);
    }
    mark = sure_comma_ ? Decimal::comma : Decimal::point;
    if (sure_comma_) file.note("read a decimal comma in each {}, as in {}", what, sure_comma_.text);
    if (doubtful_comma_ && sure_point_) {
      file.note("the comma in {} marks thousands, since the column also has {}",
                doubtful_comma_.text, sure_point_.text);
    }
  }
  if (mark != Decimal::comma) return;
  for (const auto [position, with_comma] : doubts_) values_[position] = with_comma;
}

std::vector<double> NumberColumn::finish(const Text& file, std::string_view what, Range range,
                                         std::string_view cure) {
  const std::string otherwise = cure.empty() ? "" : fmt::format(", or {}", cure);
  const auto refuse = [&](const Sighting& seen, std::string_view fault, std::string_view remedy) {
    if (seen) file.fail(seen.line, "the {} {} {}; {}{}", what, seen.text, fault, remedy, otherwise);
  };
  if (malformed_.text == "''") {
    file.fail(malformed_.line, "the {} is missing; fill it in{}", what, otherwise);
  }
  refuse(malformed_, "is not a number", "write a plain number without a unit");
  if (range != Range::any) refuse(negative_, "is negative", "make it 0 or more");
  if (range != Range::cost) refuse(infinite_, "is infinite", "make it finite");
  refuse(huge_, "is past the limit of 1e100", "scale it down");
  if (range == Range::weight && file.options().probabilities)
    refuse(above_one_, "is above 1", "with --independent give probabilities");
  settle_doubts(file, what);
  if (range != Range::any && file.options().decimal == Decimal::detect && may_be_thousands(file)) {
    file.note(
        "read the point in the {} {} on line {} as a decimal point; if it marks thousands, give "
        "--decimal comma",
        what, doubtful_.text, doubtful_.line);
  }
  return std::move(values_);
}

}  // namespace blindcut
