#include "blindcut/io/detail/node_table.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/io/detail/column_evidence.hpp"
#include "blindcut/io/detail/pair_builder.hpp"
#include "blindcut/io/detail/siblings/headings.hpp"

namespace blindcut {
namespace {

Vocabulary node_name_headings() { return {"node", "name", "id", "nodeid", "nodename", "label"}; }

Vocabulary node_table_headings(std::span<const std::string_view> wanted) {
  Vocabulary keys;
  for (const std::string_view name : wanted) keys.push_back(heading_key(name));
  return joined({node_name_headings(), keys});
}

/// "city,2024" is a header despite its number, and "node,group" though "node1" follows.
void take_hidden_header(Table& table, const Names& nodes,
                        std::span<const std::string_view> wanted) {
  if (table.has_header() || table.sample().size() < 2) return;
  const std::vector<std::string>& cells = table.sample().front().cells;
  const auto is_wanted = [&](const std::string& cell) {
    const auto is_cell = [&](std::string_view name) { return same_word(name, cell); };
    return std::ranges::any_of(wanted, is_cell) && !table.lookup(cell);
  };
  const auto names_node = [&](const std::string& cell) {
    return !is_wanted(cell) && nodes.find(cell);
  };
  if (std::ranges::any_of(cells, is_wanted) && std::ranges::none_of(cells, names_node))
    table.take_header(0);
}

/// Of the columns with a usual heading, the one that holds most nodes. If they hold none, the one
/// of the others that does.
std::size_t node_name_column(const Table& table, const Names& nodes,
                             std::span<const std::string_view> wanted) {
  const auto known = [&](std::size_t column) {
    return std::ranges::count_if(
        table.sample(), [&](const Table::Row& row) { return nodes.find(row[column]).has_value(); });
  };
  std::vector<std::size_t> headed;
  for (const std::string& key : node_name_headings()) {
    if (const auto column = table.find({key})) headed.push_back(*column);
  }
  const auto best_headed = std::ranges::max_element(headed, {}, known);
  if (!headed.empty() && known(*best_headed) > 0) return *best_headed;

  std::vector<std::size_t> others;
  for (std::size_t column = 0; column < table.width(); ++column) {
    const auto is_this = [&](std::string_view name) { return table.lookup(name) == column; };
    // Amounts can pass for numbered nodes, which would hide that the names are wrong.
    const bool amounts = !headed.empty() && table.is_numeric(column);
    if (!amounts && std::ranges::none_of(wanted, is_this)) others.push_back(column);
  }
  // pandas and R write the names as an index, but an index may also just count the rows.
  std::ranges::stable_partition(others, [&](std::size_t column) {
    return !table.is_index(column) || !counts_rows(table, column);
  });
  const auto best = std::ranges::max_element(others, {}, known);
  if (!others.empty() && known(*best) > 0) {
    if (others.size() > 1)
      table.text().note("the nodes are the column {}", cite(table.heading(*best)));
    return *best;
  }
  if (!headed.empty()) return headed.front();
  table.text().fail(table.first_line(),
                    "no column holds the graph's nodes, such as {}; add one headed 'node'",
                    cite(nodes.size() > 0 ? nodes[0] : ""));
}

}  // namespace

NodeTable::NodeTable(const Text& text, const Graph& graph, std::span<const std::string_view> wanted)
    : graph_(&graph), table_(text, node_table_headings(wanted)) {
  take_hidden_header(table_, graph.names(), wanted);
  table_.allow_row_names();
  if (table_.sample().empty())
    text.fail(text.last_line(), "the table has no rows; write a node on each");
  names_ = node_name_column(table_, graph.names(), wanted);
}

std::optional<std::size_t> NodeTable::column(std::string_view name) const {
  const auto found = table_.lookup(name);
  return found == names_ ? std::nullopt : found;
}

std::size_t NodeTable::named_column(std::string_view name, std::string_view option,
                                    bool of_numbers) const {
  const auto found = table_.lookup(name);
  if (found && *found != names_) return *found;
  std::vector<std::size_t> columns;
  Names headings;
  for (std::size_t column = 0; column < table_.width(); ++column) {
    if (column == names_ || table_.is_index(column) || (of_numbers && !table_.is_numeric(column)))
      continue;
    columns.push_back(column);
    headings.add(table_.heading(column));
  }
  std::string cure = of_numbers ? "add one, with a number for each node" : "add one";
  if (const auto close = close_name(name, headings)) {
    cure = fmt::format("did you mean {} {}?", option, cite(headings[*close]));
  } else if (!columns.empty()) {
    cure = fmt::format("give {} one of {}", option, cite_headings(table_, columns));
  }
  if (found) {
    table_.text().fail(table_.first_line(), "the column {} holds the nodes themselves; {}",
                       cite(name), cure);
  }
  table_.text().fail(table_.first_line(), "there is no column {}; {}", cite(name), cure);
}

bool NodeTable::next() {
  const bool is_first = !std::exchange(started_, true);
  do {
    if (!table_.next()) return false;
  } while (passes_over_others_ && !graph_->names().find(table_[names_]));
  const std::string name(table_.required(names_, "node"));
  const std::size_t line = table_.line();
  if (!is_first && !graph_->names().find(name) && names_a_total(name) && !table_.next()) {
    table_.text().note("skipped line {}, since {} seems to add up the rows above", line,
                       cite(name));
    return false;
  }
  node_ = known_node(table_.text(), *graph_, name, line);
  return true;
}

}  // namespace blindcut
