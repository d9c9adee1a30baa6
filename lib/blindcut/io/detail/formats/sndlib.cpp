#include <algorithm>
#include <string>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// SNDlib's native format: sections `NAME ( ... )` with one node, link or demand on each line.

namespace blindcut {
namespace {

/// The words of a line, with each parenthesis as a word of its own, up to a comment.
std::vector<std::string_view> sndlib_words(std::string_view line) {
  std::vector<std::string_view> words;
  while (!line.empty() && !line.starts_with('#')) {
    const std::size_t length = std::clamp<std::size_t>(line.find_first_of(" \t()"), 1, line.size());
    words.push_back(line.substr(0, length));
    line = trimmed(line.substr(length));
  }
  return words;
}

void read_sndlib_entry(const Lines& lines, std::string_view section,
                       const std::vector<std::string_view>& words, GraphBuilder& graph) {
  const std::size_t line = lines.number();
  if (section == "NODES") {
    const Index node = graph.declare(words[0], line);
    if (words.size() >= 4) graph.place(node, words[2], words[3]);
    return;
  }
  const bool is_link = section == "LINKS";
  if (words.size() < (is_link ? 9U : 7U) || words[1] != "(" || words[4] != ")") {
    lines.fail(
        "the line is incomplete; write {}",
        is_link ? "id ( source target ) capacity capacity_cost routing_cost setup_cost ( modules )"
                : "id ( source target ) routing_unit value path_length");
  }
  const Index source = graph.declared(words[2], line);
  const Index target = graph.declared(words[3], line);
  if (!is_link) {
    graph.pairs().add(source, target, words[6], line);
    return;
  }
  graph.link(source, target, line);
  graph.remark("id", words[0]);
  graph.attribute("capacity", words[5]);
  graph.attribute("routing_cost", words[7]);
  graph.attribute("setup_cost", words[8]);
  if (words.size() > 12) graph.attribute("module_cost", words[11]);
}

}  // namespace

bool is_sndlib(const Text& text) {
  Lines lines(text, "#");
  if (!lines.next()) return false;
  return lines.rest().starts_with("?SNDlib") || lines.rest() == "NODES (" ||
         lines.rest() == "META (";
}

void read_sndlib(const Text& text, GraphBuilder& graph) {
  graph.costs().prefer("unit");
  graph.mark_undirected();
  Lines lines(text, "#?");
  std::string_view section;
  std::ptrdiff_t depth = 0;
  bool has_links = false;
  while (lines.next()) {
    const auto words = sndlib_words(lines.rest());
    if (depth == 0) {
      if (words.size() < 2 || words[1] != "(") {
        lines.fail("expected a section such as 'LINKS (', not {}; correct the line",
                   cite(lines.rest()));
      }
      section = words[0];
      if (words.size() > 2 && words[2] != ")" && is_one_of(section, {"NODES", "LINKS", "DEMANDS"}))
        lines.fail("an entry stands on the section's first line; give each a line of its own");
      has_links = has_links || section == "LINKS";
    } else if (words[0] != ")" && is_one_of(section, {"NODES", "LINKS", "DEMANDS"})) {
      read_sndlib_entry(lines, section, words, graph);
    }
    if (section != "META" || depth == 0 || words[0] == ")") {
      depth += std::ranges::count(words, "(") - std::ranges::count(words, ")");
    }
  }
  if (depth != 0)
    lines.fail("the section {} is not closed; the file may be cut short: get it again",
               cite(section));
  if (!has_links) lines.fail("there is no LINKS section; the file may be cut short: get it again");
}

}  // namespace blindcut
