#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/io/detail/column_evidence.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/group_builder.hpp"
#include "blindcut/io/detail/text/header.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// The terminals: a column of a table, or else every name in the file.

namespace blindcut {
namespace {

Vocabulary terminal_headings() {
  return {"terminal", "terminals", "node", "nodes", "name", "label", "site", "id"};
}

/// The column with the best heading that holds nodes, else the only one that does.
std::optional<std::size_t> terminal_column(Table& table, const Names& nodes,
                                           std::optional<std::size_t> groups) {
  if (table.width() < 2) return std::nullopt;
  const auto is_node = [&](const std::string& cell) { return nodes.find(cell).has_value(); };
  const auto headed = table.find(terminal_headings());
  if (headed && !is_node(table.heading(*headed)) && holds_nodes(table, *headed, nodes))
    return headed;

  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (column != groups && !table.is_index(column) && holds_nodes(table, column, nodes))
      columns.push_back(column);
  }
  if (groups) return columns.empty() ? headed.value_or(*groups == 0 ? 1 : 0) : columns[0];
  if (table.has_header()) {
    if (std::ranges::any_of(table.header().cells, is_node)) return std::nullopt;
    if (columns.size() == 1) return columns[0];
    const auto worded = std::ranges::find_if(
        columns, [&](std::size_t column) { return is_heading_word(table.heading(column)); });
    return worded != columns.end() && headed_ends(table.header().cells).empty() ? *worded : headed;
  }
  // Blanks may stand within one name, and a single row is a list with a slip in it.
  if (columns.size() != 1 || table.sample().size() < 2) return std::nullopt;
  for (const Table::Row& row : table.sample()) {
    if (row.cells.size() < 2 || std::ranges::count_if(row.cells, is_node) > 1) return std::nullopt;
    if (table.separator() == Rows::blanks && is_node(row.cells[0] + " " + row.cells[1]))
      return std::nullopt;
  }
  const Table::Row& first = table.sample()[0];
  if (!is_node(std::string(first[columns[0]])) && is_heading_word(first[columns[0]]))
    table.take_header(0);
  return columns[0];
}

void note_other_columns(const Table& table, std::size_t taken) {
  std::vector<std::size_t> others;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (column != taken && !table.is_index(column)) others.push_back(column);
  }
  if (others.empty()) return;
  table.text().note(
      "the terminals are the column {}; passed over {}, so every two of them are a pair of weight "
      "1, even within a group",
      cite(table.heading(taken)), cite_headings(table, others));
}

/// A line is one name if it can be, and else several.
std::vector<NodeId> listed_terminals(const Text& text, char separator, const Graph& graph) {
  const Vocabulary headings = terminal_headings();
  std::vector<NodeId> terminals;
  Lines lines(text);
  for (Rows rows(text, separator); rows.next();) {
    while (lines.number() < rows.line()) lines.next_even_if_blank();
    if (const auto node = graph.end_names().find(lines.rest())) {
      terminals.emplace_back(*node);
      continue;
    }
    if (rows.is_comment()) continue;
    if (terminals.empty() && !graph.end_names().find(rows[0])) {
      if (std::ranges::count(headings, heading_key(rows[0])) > 0) continue;
      if (is_heading_word(lines.rest()) && !close_name(lines.rest(), graph.end_names())) {
        text.note("took line {} as a header, since it names no node", rows.line());
        continue;
      }
    }
    for (std::size_t cell = 0; cell < rows.size(); ++cell) {
      if (!rows[cell].empty())
        terminals.push_back(known_node(text, graph, rows[cell], rows.line()));
    }
  }
  return terminals;
}

/// The column of groups, if there is one beside the terminals.
std::optional<std::size_t> group_column(Table& table, const Graph& graph) {
  if (table.width() < 2) return std::nullopt;
  const Vocabulary headings = joined({{heading_key(table.text().options().group), "group"}});
  if (!table.has_header() && table.sample().size() > 1) {
    // "node,group" above "node1,a" passes for a row.
    const Table::Row& first = table.sample()[0];
    const auto is_node = [&](const auto& cell) { return graph.names().find(cell).has_value(); };
    if (known_headings(first, headings) > 0 && std::ranges::none_of(first.cells, is_node))
      table.take_header(0);
  }
  return table.find(headings);
}

TerminalList grouped_terminals(Table& table, const Graph& graph, std::size_t nodes,
                               std::size_t groups) {
  const Text& text = table.text();
  GroupBuilder builder(graph);
  std::vector<NodeId> loose;
  std::vector<bool> grouped(graph.end_names().size());
  while (table.next()) {
    const NodeId end = known_node(text, graph, table.required(nodes, "node"), table.line());
    if (table[groups].empty()) {
      loose.push_back(end);
      continue;
    }
    for (const NodeId member : graph.members(end))
      builder.add(text, table.line(), member, table[groups]);
    grouped[end] = true;
  }
  std::erase_if(loose, [&](NodeId end) { return grouped[end]; });
  TerminalList list{std::move(loose), builder.finish()};
  if (!list.groups.empty()) {
    text.note("the column {} makes {}, whose members need not be cut from each other{}",
              cite(table.heading(groups)), plural(list.groups.size(), "group"),
              list.ends.empty() ? "" : "; a terminal without one stands alone");
  }
  return list;
}

}  // namespace

TerminalList read_terminal_list(const Text& text, const Graph& graph, bool with_groups) {
  Table table(text, terminal_headings());
  table.allow_row_names();
  const auto groups = with_groups ? group_column(table, graph) : std::nullopt;
  const auto column = terminal_column(table, graph.end_names(), groups);
  if (!column) return {listed_terminals(text, table.separator(), graph)};
  if (groups) return grouped_terminals(table, graph, *column, *groups);
  std::vector<NodeId> terminals;
  while (table.next()) {
    terminals.push_back(known_node(text, graph, table.required(*column, "node"), table.line()));
  }
  note_other_columns(table, *column);
  return {std::move(terminals)};
}

}  // namespace blindcut
