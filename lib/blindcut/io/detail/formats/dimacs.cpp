#include <algorithm>
#include <cstdint>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// The DIMACS challenges: `p KIND nodes links`, then arcs `a u v w` or edges `e u v`, with `n id s`
// and `n id t` for the terminals of a flow problem. PACE leaves out the `e`, and its kind `ocr`
// counts the nodes of two sides.

namespace blindcut {

bool is_dimacs(const Text& text) {
  Lines lines(text, "c#%");
  return lines.next() && lines.word() == "p" && !parse_real(lines.word()) &&
         parse_whole(lines.word()) && parse_whole(lines.word());
}

void read_dimacs(const Text& text, GraphBuilder& graph) {
  Lines lines(text, "c#%");
  if (!lines.next() || lines.word() != "p")
    lines.fail("the DIMACS header is missing; start with a line such as 'p edge 4 5'");
  const std::size_t header_line = lines.number();
  const std::string_view kind = lines.word("the kind of problem");
  if (is_one_of(kind, {"cnf", "wcnf", "hs", "htd", "aux"})) {
    lines.fail("a DIMACS file of kind {} is not a graph; give one of kind sp, max or edge",
               cite(kind));
  }
  std::size_t nodes = lines.whole_number("the node count");
  if (kind == "ocr") {
    text.check_limit(header_line, nodes, limits::nodes, "nodes");
    nodes += std::min(lines.whole_number("the second side's node count"), SIZE_MAX - nodes);
  }
  graph.number_nodes(nodes, header_line);
  const std::size_t stated = lines.whole_number("the link count");
  text.check_limit(header_line, stated, limits::edges, "links");
  if (kind == "min") graph.costs().prefer("capacity");
  if (kind == "max" && text.options().cost == "capacity") graph.costs().want("weight");

  const auto node = [&] { return graph.numbered(lines.word("a node"), lines.number()); };
  while (lines.next()) {
    const std::string_view tag = is_digit(lines.rest().front()) ? "e" : lines.word();
    if (tag == "a" || tag == "e") {
      const Index source = node();
      graph.link(source, node(), lines.number());
      graph.direct_link(tag == "a");
      if (tag == "a") graph.mark_directed();
      if (kind == "min") {
        for (const char* name : {"lower_bound", "capacity", "cost"})
          graph.attribute(name, lines.word(name));
      } else {
        graph.weight(lines.word());
      }
      lines.expect_end();
    } else if (tag == "n") {
      const Index id = node();
      const std::string_view value = lines.word();
      if (kind == "max") {
        graph.flow_terminal(id, value == "s");
      } else {
        graph.node_attributes().add(id, kind == "min" ? "supply" : "weight", value, lines.number());
      }
    } else if (tag == "v") {
      const Index id = node();
      const std::string_view x = lines.word();
      graph.place(id, x, lines.word());
    } else if (tag != "d" && tag != "x") {
      lines.fail("a DIMACS line does not start with {}; use a, e, n, or c for a comment",
                 cite(tag));
    }
  }
  // Some colouring instances list each edge in both directions but count it once.
  if (graph.link_count() == 2 * stated && stated > 0 && is_one_of(kind, {"edge", "col"})) {
    text.note("the header promises {}, and the file lists twice as many", plural(stated, "edge"));
    return;
  }
  text.check_count(header_line, stated, graph.link_count(), "link");
}

}  // namespace blindcut
