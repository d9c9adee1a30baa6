#include "blindcut/io/detail/formats/table_directions.hpp"

#include <algorithm>
#include <string>

#include "blindcut/io/detail/text/lines.hpp"

namespace blindcut {
namespace {

std::optional<bool> says_one_way(std::string_view cell) {
  if (is_one_of(cell, {"directed", "true", "yes", "1"})) return true;
  if (is_one_of(cell, {"undirected", "mutual", "false", "no", "0"})) return false;
  return std::nullopt;
}

bool holds_directions(const Table& table, std::size_t column) {
  const std::string key = heading_key(table.heading(column));
  if (key != "type" && key != "directed") return false;
  return std::ranges::any_of(table.sample(), [&](const Table::Row& row) {
    return key == "type" ? is_one_of(row[column], {"directed", "undirected"})
                         : says_one_way(row[column]).has_value();
  });
}

}  // namespace

std::string_view konect_kind(const Text& text) {
  Lines lines(text);
  if (!lines.next() || lines.word() != "%") return "";
  const std::string_view kind = lines.word();
  return is_one_of(kind, {"sym", "asym", "bip"}) ? kind : "";
}

TableDirections::TableDirections(const Table& table, EndColumns ends, GraphBuilder& graph)
    : table_(&table), graph_(&graph) {
  const Text& text = table.text();
  const std::string_view konect = konect_kind(text);
  const std::string_view opening = trimmed(text.content());
  if (konect == "asym") graph.mark_directed();
  if (starts_with_word(opening, "# directed graph")) graph.hint_directed();
  if (is_one_of(konect, {"sym", "bip"}) || starts_with_word(opening, "# undirected graph"))
    graph.mark_undirected();
  for (std::size_t column = 0; column < table.width() && !column_; ++column) {
    if (column != ends[0] && column != ends[1] && holds_directions(table, column)) column_ = column;
  }
  if (text.options().directed && ends[0] > ends[1] && text.options().ends[0].empty()) {
    text.note("links lead from the column {} to {}; --ends gives another order",
              cite(table.heading(ends[0])), cite(table.heading(ends[1])));
  }
}

void TableDirections::read_cell() const {
  const std::string_view cell = (*table_)[*column_];
  if (const auto one_way = says_one_way(cell)) {
    graph_->direct_link(*one_way);
  } else if (!cell.empty() && table_->text().options().directed) {
    table_->text().fail(table_->line(),
                        "{} in the column {} is no direction; write 'directed' or 'undirected'",
                        cite(cell), cite(table_->heading(*column_)));
  }
}

}  // namespace blindcut
