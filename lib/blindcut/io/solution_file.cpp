#include "blindcut/io/solution_file.hpp"

#include <string_view>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/csv.hpp"
#include "blindcut/io/detail/edge_records.hpp"
#include "blindcut/io/detail/solution_parts.hpp"
#include "blindcut/io/output_file.hpp"

namespace blindcut::multicut {
namespace {

/// The further columns are there only where the graph can need them.
void write_solution_table(std::ostream& stream, const Graph& graph, const Multicut& solution) {
  const bool has_nodes = graph.rules().cut != Removable::edges;
  const bool is_mixed = has_two_way_marks(graph);
  stream << edge_headings << (has_nodes ? ",node" : "") << (is_mixed ? ",two_way\n" : "\n");
  for (const EdgeId id : solution.chosen) {
    stream << csv_cells(graph, graph.edge(id)) << (has_nodes ? "," : "");
    if (is_mixed) stream << (graph.is_one_way(id) ? ",false" : ",true");
    stream << '\n';
  }
  for (const NodeId node : solution.nodes) {
    stream << fmt::format(",,{},{}{}\n", graph.node_cost(node), csv_cell(graph.name(node)),
                          is_mixed ? "," : "");
  }
}

}  // namespace

void save_solution(const std::filesystem::path& path, const Graph& graph, const Multicut& solution,
                   const ReadOptions& reading) {
  write_file(path, [&](std::ostream& stream) {
    if (same_word(path.extension().string(), ".csv"))
      return write_solution_table(stream, graph, solution);
    ResultWriter out(stream, "solution", "multicut", version_for(graph));
    out.figures(solution);
    // A plain graph has taken nothing from the nodes' attributes.
    ReadOptions used = reading;
    if (graph.is_plain()) used.node_table = used.node_cost = used.group = "";
    out.reading(used);
    out.field("links_fingerprint", json_string(links_fingerprint(graph)));
    write_rules(out, graph);
    QuotedNames name(graph.names());
    write_items(out, graph, solution.chosen, solution.nodes, name);
    out.finish();
  });
}

std::string links_fingerprint(const Graph& graph) {
  return graph.is_plain() ? fingerprint(graph) : fingerprint(graph.with({}));
}

SavedSolution load_solution(const std::filesystem::path& path) {
  return std::get<SavedSolution>(parse_solution(Text::load(path, {})).saved);
}

SolutionFile parse_solution(const Text& text) {
  ItemRecords items;
  const JsonHead json =
      read_result(text, "solution", "multicut",
                  [&](std::string_view key, const Record& item) { items.read(key, item); });
  const Record head(text, json);
  const SavedRules rules = SavedRules::of(head);
  items.check(head, rules);
  try {
    std::vector<Index> no_ends;
    SavedSolution saved{items.mentioned_part(rules, {}, no_ends),
                        head.solution<EdgeId>(items.edges.amounts.size())};
    saved.solution.nodes = items.node_ids(saved.graph);
    sort_unique(saved.solution.nodes);
    return {"multicut", std::move(saved), head.recipe().reading, head.word("links_fingerprint")};
  } catch (const ArgumentError& error) {
    head.damaged(error.what());
  }
}

}  // namespace blindcut::multicut
