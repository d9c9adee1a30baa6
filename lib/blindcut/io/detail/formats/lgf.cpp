#include <algorithm>
#include <string>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// LEMON's graph format: sections `@nodes` and `@arcs` or `@edges`, each a line of column names and
// then rows; a link's row starts with its two nodes' labels. LEMON's own reader must be told the
// column names beforehand, so it cannot serve here.

namespace blindcut {
namespace {

std::vector<std::string> lgf_words(const Lines& lines) {
  std::vector<std::string> words;
  for (std::string_view rest = lines.rest(); !rest.empty(); rest = trimmed(rest)) {
    std::string& word = words.emplace_back();
    const bool quoted = rest.front() == '"';
    std::size_t at = quoted ? 1 : 0;
    for (; at < rest.size() && (quoted ? rest[at] != '"' : !is_blank(rest[at])); ++at) {
      const bool escaped =
          rest[at] == '\\' && at + 1 < rest.size() && has("\\\"'", rest.substr(at + 1, 1));
      word += rest[escaped ? ++at : at];
    }
    if (quoted && at == rest.size()) lines.fail("a quote is not closed; close it");
    rest.remove_prefix(quoted ? at + 1 : at);
  }
  return words;
}

void check_width(const Lines& lines, std::size_t found, std::size_t wanted) {
  if (found == wanted) return;
  lines.fail(
      "the row has {}, and its section needs {}; correct the row or the line of column names",
      plural(found, "value"), wanted);
}

}  // namespace

bool is_lgf(const Text& text) {
  Lines lines(text, "#");
  return lines.next() &&
         is_one_of(lines.word(), {"@nodes", "@red_nodes", "@blue_nodes", "@attributes"});
}

void read_lgf(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "#");
  std::string_view section;
  std::optional<std::vector<std::string>> columns;
  bool has_links = false;
  while (lines.next()) {
    if (lines.rest().starts_with('@')) {
      section = lines.word();
      columns.reset();
      has_links = has_links || section == "@arcs" || section == "@edges";
      continue;
    }
    const bool of_nodes = section.ends_with("nodes");
    if (!of_nodes && section != "@arcs" && section != "@edges") continue;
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
    if (section == "@arcs") graph.mark_directed();
    for (std::size_t at = 2; at < words.size(); ++at)
      graph.attribute((*columns)[at - 2], words[at]);
  }
  if (!has_links)
    lines.fail("there is no @arcs or @edges section; the file may be cut short: get it again");
}

}  // namespace blindcut
