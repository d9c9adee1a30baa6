#include <algorithm>
#include <optional>
#include <vector>

#include "blindcut/io/detail/column_evidence.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/link_header.hpp"
#include "blindcut/io/detail/weight_column.hpp"

// One pair on each row, with or without a weight: a list, or a log of past requests.

namespace blindcut {
namespace {

/// A first row that names no node, above rows that do, is a header whatever its words.
void take_foreign_header(Table& table, const Graph& graph) {
  const auto rows = table.sample();
  if (table.has_header() || rows.size() < 2) return;
  const auto is_node = [&](const std::string& cell) {
    return graph.end_names().find(cell).has_value();
  };
  const auto is_data = [&](const std::string& cell) {
    return is_node(cell) || looks_numeric(cell) || close_name(cell, graph.end_names());
  };
  if (std::ranges::count_if(rows[1].cells, is_node) < 2 ||
      std::ranges::any_of(rows[0].cells, is_data))
    return;
  table.text().note("took line {} as a header, since it names no node", rows[0].line);
  table.take_header(0);
}

/// Of the columns whose headings say that they are ends, the best that hold the graph's nodes.
std::optional<EndColumns> headed_pair_columns(const Table& table, const Graph& graph) {
  const auto hold_nodes = [&](EndColumns ends) {
    return holds_nodes(table, ends[0], graph.end_names()) &&
           holds_nodes(table, ends[1], graph.end_names());
  };
  if (const auto& [first, second] = table.text().options().ends; !first.empty()) {
    const auto source = table.find({heading_key(first)});
    const auto target = table.find({heading_key(second)});
    if (source && target && hold_nodes({*source, *target})) return EndColumns{*source, *target};
  }
  std::vector<HeadedEnds> found = headed_ends(table.header().cells);
  std::erase_if(found, [&](const HeadedEnds& ends) { return !hold_nodes(ends.columns); });
  if (found.empty()) return std::nullopt;
  if (found.size() > 1 && found[1].sign == EndSign::usual) {
    table.text().fail(table.first_line(),
                      "a pair's nodes could be the columns {} or {}; rename or remove two of them",
                      spelled_ends(table, found[0].columns), spelled_ends(table, found[1].columns));
  }
  return found[0].columns;
}

/// Where headings do not say, the ends are the first two columns that hold mostly nodes.
EndColumns pair_end_columns(const Table& table, const Graph& graph) {
  if (const auto found = headed_pair_columns(table, graph)) return *found;
  const std::size_t start = table.is_index(0) ? 1 : 0;
  if (table.width() < start + 2) {
    table.text().fail(table.first_line(),
                      "a pair needs two nodes on each line; for all pairs of a "
                      "list of nodes, give the file to --terminals");
  }
  std::vector<std::size_t> columns;
  for (std::size_t column = start; column < table.width(); ++column) {
    if (holds_nodes(table, column, graph.end_names())) columns.push_back(column);
  }
  const auto is_other = [&](std::size_t column) {
    return is_port_or_time(table.heading(column)) ||
           std::ranges::count(weight_headings(), heading_key(table.heading(column))) > 0 ||
           (column == start && counts_rows(table, column) && table.has_header());
  };
  if (std::ranges::count_if(columns, is_other) + 2 <= std::ssize(columns))
    std::erase_if(columns, is_other);

  // With numbered nodes a column of weights can pass for nodes. Then the first two columns stand,
  // and their unknown nodes are reported, unless a heading or a time says that they are no nodes.
  const std::vector<HeadedEnds> headed = headed_ends(table.header().cells);
  const EndColumns usual = headed.empty() ? EndColumns{start, start + 1} : headed[0].columns;
  if (columns.size() < 2) return usual;
  const EndColumns ends{columns[0], columns[1]};
  if (ends == usual) return ends;
  const bool leads_other =
      headed.empty() && ends[1] == ends[0] + 1 &&
      (!table.is_numeric(start) || is_other(start) || holds_times(table, start));
  if (table.is_numeric(ends[1]) && !leads_other) return usual;
  table.text().note("took the columns {} and {} as a pair's nodes", cite(table.heading(ends[0])),
                    cite(table.heading(ends[1])));
  return ends;
}

}  // namespace

Demands read_pair_table(const Text& text, const Graph& graph) {
  Table table(text, with_end_headings(weight_headings(), text.options()));
  if (table.width() == 0) {
    text.fail(text.last_line(), "the file has no pairs; write one on each line, as in 'a,b,2.5'");
  }
  const auto starts_with_node = [&] {
    return graph.end_names().find(table.sample()[0][0]).has_value();
  };
  if (table.has_header() || !starts_with_node()) settle_link_header(table);
  take_foreign_header(table, graph);
  const EndColumns ends = pair_end_columns(table, graph);
  if (graph.is_directed() && ends[0] > ends[1]) {
    text.note("pairs lead from the column {} to {}", cite(table.heading(ends[0])),
              cite(table.heading(ends[1])));
  }
  if (has_zero_diagonal(table)) {
    text.note(
        "read as a list of pairs; if it is a matrix, write the nodes' names along its top and its "
        "left side");
  }
  const auto weight = find_weight_column(table, ends);
  PairBuilder pairs(text, PairBuilder::Zeros::keep);
  const auto node = [&](std::size_t column) {
    return known_node(text, graph, table.required(column, "node"), table.line());
  };
  while (table.next()) {
    const NodeId source = node(ends[0]);
    pairs.add(source, node(ends[1]), weight ? table[*weight] : "1", table.line());
  }
  return pairs.finish(graph, "give --weight unit");
}

}  // namespace blindcut
