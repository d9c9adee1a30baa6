#include "blindcut/io/detail/look_alikes.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {
namespace {

/// Putting accents in order takes quadratic time, and nobody compares longer names by eye.
constexpr std::size_t longest_compared_name = 256;

bool is_seven_bit(std::string_view name) {
  return std::ranges::all_of(name, [](unsigned char c) { return c < 0x80; });
}

const utf8proc_uint8_t* as_octets(std::string_view name) {
  return reinterpret_cast<const utf8proc_uint8_t*>(name.data());
}

/// Unicode's compatibility decomposition, without invisible characters and with one kind of dash
/// and of apostrophe.
std::string decomposed(std::string_view name, bool fold_case) {
  constexpr std::size_t most_letters = 4 * longest_compared_name;
  const int options = UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_IGNORE | UTF8PROC_LUMP |
                      (fold_case ? UTF8PROC_CASEFOLD : 0);
  std::vector<utf8proc_int32_t> letters(std::min(most_letters, 4 * name.size()));
  const utf8proc_ssize_t count =
      utf8proc_decompose(as_octets(name), std::ssize(name), letters.data(), std::ssize(letters),
                         static_cast<utf8proc_option_t>(options));
  if (count < 0 || count > std::ssize(letters)) return std::string(name);
  letters.resize(static_cast<std::size_t>(count));
  std::string plain;
  for (const utf8proc_int32_t letter : letters) {
    std::array<utf8proc_uint8_t, 4> octets{};
    plain.append(octets.begin(), octets.begin() + utf8proc_encode_char(letter, octets.data()));
  }
  return plain;
}

void squeeze_blanks(std::string& name) {
  std::size_t kept = 0;
  for (const char c : trimmed(name)) {
    if (!is_blank(c) || name[kept - 1] != ' ') name[kept++] = is_blank(c) ? ' ' : c;
  }
  name.resize(kept);
}

bool is_plain_number(std::string_view name) {
  return (name.size() == 1 || !name.starts_with('0')) &&
         std::ranges::all_of(name, [](char c) { return is_digit(c); });
}

/// One spelling for each number that a `double` holds exactly; other names stay as they are.
void respell_number(std::string& name) {
  constexpr std::size_t longest = 17;
  if (name.empty() || name.size() > longest || !is_digit(name.back())) return;
  if (is_plain_number(name)) return;
  const std::optional<double> value = parse_real(name);
  if (value && std::abs(*value) < 1e15) name = fmt::format("{}", *value + 0.0);
}

/// Gives all names that look alike one form, which for most names is the name itself.
class PlainForms {
 public:
  /// A letter that the names have only as a capital stays one, so that "N17" is its own form.
  explicit PlainForms(const Names& names) {
    std::array<bool, 256> occurs{};
    for (Index index = 0; index < names.size(); ++index) {
      for (const char c : names[index]) occurs[static_cast<unsigned char>(c)] = true;
    }
    for (std::size_t code = 0; code < usual_.size(); ++code) usual_[code] = static_cast<char>(code);
    for (std::size_t small = 'a', capital = 'A'; small <= 'z'; ++small, ++capital) {
      usual_[small] = usual_[capital] = static_cast<char>(occurs[small] ? small : capital);
    }
  }

  /// Valid until the next call.
  std::string_view of(std::string_view name) {
    if (is_seven_bit(name)) {
      form_ = name;
    } else {
      form_ = decomposed(name, true);
    }
    squeeze_blanks(form_);
    respell_number(form_);
    for (char& c : form_) c = usual_[static_cast<unsigned char>(c)];
    return form_;
  }

 private:
  std::array<char, 256> usual_{};
  std::string form_;
};

/// The name in quotes, with what the eye would miss written as in "Old<U+00A0>Town".
std::string cite_visibly(std::string_view name, bool all_but_ascii) {
  std::string shown;
  while (!name.empty()) {
    utf8proc_int32_t letter = 0;
    const auto length = static_cast<std::size_t>(std::max<utf8proc_ssize_t>(
        utf8proc_iterate(as_octets(name), std::ssize(name), &letter), 1));
    const bool hidden = letter < ' ' || (letter >= 0x7f && all_but_ascii);
    shown += hidden ? fmt::format("<U+{:04X}>", letter) : std::string(name.substr(0, length));
    name.remove_prefix(length);
  }
  return "'" + shown + "'";
}

void note_pair(const Text& text, std::string_view first, std::string_view second) {
  const auto bare = [](std::string_view name, bool fold_case) {
    std::string plain = decomposed(name, fold_case);
    squeeze_blanks(plain);
    return plain;
  };
  const bool number = bare(first, true) != bare(second, true);
  const bool letter_case = bare(first, false) != bare(second, false);
  text.note(
      "the names {} and {} look alike but count as two; {}, so if they are one, spell them "
      "the same",
      cite_visibly(first, !letter_case), cite_visibly(second, !letter_case),
      number        ? "they are the same number"
      : letter_case ? "they differ in letter case"
                    : "they differ in a blank space, or in how an accent or sign is encoded");
}

}  // namespace

void note_look_alikes(const Text& text, const Names& names) {
  constexpr std::size_t most_shown = 3;
  if (!text.options().on_note) return;
  Index numbers = 0;
  while (numbers < names.size() && is_plain_number(names[numbers])) ++numbers;
  if (numbers == names.size()) return;
  PlainForms forms(names);
  Names other_forms;
  std::vector<Index> first_with_form;
  std::size_t pairs = 0;
  for (Index index = 0; index < names.size(); ++index) {
    const std::string_view name = names[index];
    if (name.size() > longest_compared_name) continue;
    const std::string_view form = forms.of(name);
    if (form == name) continue;
    std::optional<Index> twin = names.find(form);
    if (!twin) {
      const Index known = other_forms.add(form);
      if (known == first_with_form.size()) first_with_form.push_back(index);
      twin = first_with_form[known];
    }
    if (*twin == index || ++pairs > most_shown) continue;
    note_pair(text, names[std::min(*twin, index)], names[std::max(*twin, index)]);
  }
  if (pairs > most_shown)
    text.note("the same holds for {}", plural(pairs - most_shown, "more name"));
}

}  // namespace blindcut
