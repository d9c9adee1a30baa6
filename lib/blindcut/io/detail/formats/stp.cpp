#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// SteinLib's STP, also used by PACE 2018: `SECTION name ... END` until `EOF`. A root
// is a terminal, and `AA` is a pair of opposite arcs.

namespace blindcut {
namespace {

/// A count that the file states, and how many such things it has.
struct StpTally {
  std::size_t line = 0;
  std::size_t stated = 0;
  std::size_t found = 0;

  void state(Lines& lines) {
    line = lines.number();
    stated += lines.whole_number("the count");
    lines.text().check_limit(line, stated, limits::edges, "entries");
  }

  void check(const Text& text, std::string_view thing) const {
    if (line != 0) text.check_count(line, stated, found, thing);
  }
};

}  // namespace

bool is_stp(const Text& text) {
  Lines lines(text, "#");
  if (!lines.next()) return false;
  const std::string_view first = lines.word();
  return same_word(first, "33d32945") ||
         (same_word(first, "section") &&
          is_one_of(lines.word(), {"graph", "comment", "comments"}) && lines.at_end());
}

void read_stp(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "#");
  const auto node = [&] { return graph.numbered(lines.word("a node"), lines.number()); };
  StpTally links;
  StpTally terminals;
  std::string_view section;
  bool ended = false;
  bool passed_over = false;
  while (!ended && lines.next()) {
    const std::string_view key = lines.word();
    if (is_one_of(key, {"section", "end", "eof"})) {
      section = lines.word();
      ended = same_word(key, "eof");
    } else if (same_word(section, "graph")) {
      if (is_one_of(key, {"e", "a", "aa"})) {
        const Index source = node();
        const Index target = node();
        graph.link(source, target, lines.number());
        graph.weight(lines.word());
        if (same_word(key, "aa")) {
          graph.link(target, source, lines.number());
          graph.weight(lines.word("the weight of the way back"));
        }
        graph.direct_link(!same_word(key, "e"));
        if (!same_word(key, "e")) graph.mark_directed();
        ++links.found;
      } else if (same_word(key, "nodes")) {
        graph.number_nodes(lines.whole_number("the node count"), lines.number());
      } else if (is_one_of(key, {"edges", "arcs"})) {
        links.state(lines);
      } else if (!is_one_of(key, {"obstacles", "hoplimit"})) {
        lines.fail("{} is unknown in SECTION Graph; use Nodes, Edges, Arcs, E or A", cite(key));
      }
    } else if (same_word(section, "terminals")) {
      if (same_word(key, "terminals")) {
        terminals.state(lines);
      } else if (is_one_of(key, {"t", "tp", "root", "rootp"})) {
        const Index terminal = node();
        graph.terminal(terminal);
        if (same_word(key, "tp"))
          graph.node_attributes().add(terminal, "prize", lines.word(), lines.number());
        if (!starts_with_word(key, "root")) ++terminals.found;
      } else if (!std::exchange(passed_over, true)) {
        text.note("passed over {} on line {}, which is no known kind of terminal", cite(key),
                  lines.number());
      }
    } else if (same_word(section, "coordinates") && starts_with_word(key, "dd")) {
      const Index id = node();
      const std::string_view x = lines.word();
      graph.place(id, x, lines.word());
    }
  }
  links.check(text, "edge");
  // Files differ on whether a root counts as one of the terminals.
  if (terminals.found + 1 != terminals.stated || !ended) terminals.check(text, "terminal");
  if (!ended)
    lines.fail(
        "the last line, EOF, is missing; the file may be cut short: get it again, or add the line");
  if (lines.next()) text.note("passed over what follows EOF, from line {} on", lines.number());
}

}  // namespace blindcut
