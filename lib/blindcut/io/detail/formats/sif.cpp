#include <array>
#include <set>

#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/text/rows.hpp"

// Cytoscape's simple interaction format: a node, a relation, and one or more other nodes; or a node
// alone. Tabs separate if the file has any, and else blanks. An entry that is repeated counts once.

namespace blindcut {

bool is_sif(const Text& text) {
  if (text.extension() == "sif") return true;
  constexpr std::size_t most_rows = 200;
  std::size_t relations = 0;
  Rows rows(text, Rows::blanks);
  for (std::size_t seen = 0; seen < most_rows && rows.next(); ++seen) {
    if (rows.is_comment() || rows.size() == 1) continue;
    if (rows.size() == 2 || looks_numeric(rows[2]) != looks_numeric(rows[0])) return false;
    if (!is_one_of(rows[1], {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"})) return false;
    ++relations;
  }
  return relations > 1;
}

void read_sif(const Text& text, GraphBuilder& graph) {
  Names relations;
  std::set<std::array<Index, 3>> entries;
  std::size_t repeats = 0;
  for (Rows rows(text, has(text.content(), "\t") ? '\t' : Rows::blanks); rows.next();) {
    if (rows.is_comment()) continue;
    if (entries.empty() && is_one_of(heading_key(rows[1]), {"interaction", "interactiontype"}) &&
        is_one_of(heading_key(rows[0]), {"source", "from", "node1", "participanta"})) {
      text.note("took line {} as a header", rows.line());
      continue;
    }
    if (rows.size() == 2) {
      text.fail(rows.line(),
                "the relation {} has no node after it; write a node, a relation and a node",
                cite(rows[1]));
    }
    const Index source = graph.node(rows[0], rows.line());
    const Index relation = relations.add(rows[1]);
    for (std::size_t cell = 2; cell < rows.size(); ++cell) {
      if (rows[cell].empty()) continue;
      const Index target = graph.node(rows[cell], rows.line());
      if (entries.insert({source, relation, target}).second) {
        graph.link(source, target, rows.line());
        graph.remark("interaction", rows[1]);
      } else {
        ++repeats;
      }
    }
  }
  if (repeats > 0) text.note("ignored {}, as SIF does", plural(repeats, "repeated link"));
}

}  // namespace blindcut
