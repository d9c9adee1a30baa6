#include <algorithm>
#include <charconv>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"
#include "blindcut/io/read_graph.hpp"

// LEMON's graph format: sections `@nodes` and `@arcs` or `@edges`, each a line of column names and
// then rows; a link's row starts with its two nodes' labels. LEMON's own reader must be told the
// column names beforehand, so it cannot serve here. Like it, we take the first section of each
// kind.

namespace blindcut {
namespace {

/// Takes one character, which may be written as in a string of C. Any other backslash is itself.
char take_lgf_character(std::string_view& rest) {
  const char first = rest.front();
  rest.remove_prefix(1);
  if (first != '\\' || rest.empty()) return first;
  constexpr std::string_view letters = "\\\"'?abfnrtv";
  constexpr std::string_view meanings = "\\\"'?\a\b\f\n\r\t\v";
  if (const std::size_t known = letters.find(rest.front()); known < letters.size()) {
    rest.remove_prefix(1);
    return meanings[known];
  }
  const bool hexadecimal = rest.front() == 'x';
  const std::string_view digits = hexadecimal ? rest.substr(1, 2) : rest.substr(0, 3);
  unsigned char code = 0;
  const auto read = std::from_chars(std::to_address(digits.begin()), std::to_address(digits.end()),
                                    code, hexadecimal ? 16 : 8);
  if (code == 0) return first;
  rest.remove_prefix(static_cast<std::size_t>(read.ptr - rest.data()));
  return static_cast<char>(code);
}

std::vector<std::string> lgf_words(const Lines& lines) {
  std::vector<std::string> words;
  for (std::string_view rest = lines.rest(); !rest.empty(); rest = trimmed(rest)) {
    std::string& word = words.emplace_back();
    const bool quoted = rest.front() == '"';
    if (quoted) rest.remove_prefix(1);
    const std::size_t before = rest.size();
    while (!rest.empty() && (quoted ? rest.front() != '"' : !is_blank(rest.front())))
      word += take_lgf_character(rest);
    if (word.size() < before - rest.size()) word = mend_utf8(word);
    if (quoted && rest.empty()) lines.fail("a quote is not closed; close it");
    if (quoted) rest.remove_prefix(1);
  }
  return words;
}

void check_width(const Lines& lines, std::size_t found, std::size_t wanted) {
  if (found == wanted) return;
  lines.fail(
      "the row has {}, and its section needs {}; correct the row or the line of column names",
      plural(found, "value"), wanted);
}

/// The type of the section that this line starts, without the `@`.
std::string_view lgf_section(Lines& lines) {
  const std::string_view type = lines.word().substr(1);
  return type.empty() ? lines.word() : type;
}

bool lists_lgf_nodes(std::string_view section) {
  return is_one_of(section, {"nodes", "red_nodes", "blue_nodes"});
}

bool lists_lgf_links(std::string_view section) { return is_one_of(section, {"arcs", "edges"}); }

}  // namespace

bool is_lgf(const Text& text) {
  Lines lines(text, "#");
  if (!lines.next() || !lines.rest().starts_with('@')) return false;
  const std::string_view first = lgf_section(lines);
  if (lists_lgf_nodes(first) || first == "attributes") return true;
  // A section of the user's own may come first.
  while (lines.next()) {
    if (lines.rest().starts_with('@') && lists_lgf_nodes(lgf_section(lines)) && lines.at_end())
      return true;
  }
  return false;
}

void read_lgf(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "#");
  std::string_view section;
  std::optional<std::vector<std::string>> columns;
  std::set<std::string> seen;
  while (lines.next()) {
    if (lines.rest().starts_with('@')) {
      const std::string_view heading = lines.rest();
      section = lgf_section(lines);
      columns.reset();
      if (!lists_lgf_nodes(section) && !lists_lgf_links(section)) {
        section = "";
      } else if (!seen.insert(lists_lgf_links(section) ? "links" : lowered(section)).second) {
        text.note("passed over {} on line {}; only the first section of a kind is read",
                  cite(heading), lines.number());
        section = "";
      }
      continue;
    }
    if (section.empty()) continue;
    const bool of_nodes = lists_lgf_nodes(section);
    const std::vector<std::string> words = lgf_words(lines);
    if (!columns) {
      // Links without columns have "-" for the names, or in old files no line at all.
      const bool is_link =
          !of_nodes && words.size() == 2 && graph.has_node(words[0]) && graph.has_node(words[1]);
      columns = is_link || words[0] == "-" ? std::vector<std::string>() : words;
      if (!is_link) continue;
    }
    if (of_nodes) {
      check_width(lines, words.size(), columns->size());
      const auto label =
          static_cast<std::size_t>(std::ranges::find(*columns, "label") - columns->begin());
      if (label == columns->size()) lines.fail("the nodes have no column 'label'; name one so");
      const Index node = graph.declare(words[label], lines.number());
      for (std::size_t at = 0; at < words.size(); ++at) {
        if (at != label) graph.describe(node, (*columns)[at], words[at]);
      }
      continue;
    }
    check_width(lines, words.size(), columns->size() + 2);
    const Index source = graph.declared(words[0], lines.number());
    graph.link(source, graph.declared(words[1], lines.number()), lines.number());
    graph.direct_link(same_word(section, "arcs"));
    if (same_word(section, "arcs")) graph.mark_directed();
    for (std::size_t at = 2; at < words.size(); ++at)
      graph.attribute((*columns)[at - 2], words[at]);
  }
  if (!seen.contains("links"))
    lines.fail("there is no @arcs or @edges section; the file may be cut short: get it again");
}

}  // namespace blindcut
