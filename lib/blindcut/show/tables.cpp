#include "blindcut/show/tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/show/detail/sheet.hpp"

namespace blindcut::show {
namespace {

std::string_view why_table_is_missing(const View& view, std::string_view name) {
  const bool is_multicut = std::holds_alternative<Cuts>(view);
  if (is_multicut && name == "pairs") return ", as a solution has one cut for all pairs";
  if (is_multicut || name != "assignments") return "";
  return std::get<Choices>(view).problem == "discs"
             ? " without the stations and the points that it was solved for"
             : " without the instance that it was solved for";
}

}  // namespace

std::vector<std::string_view> table_names(const View& view) {
  const auto* cuts = std::get_if<Cuts>(&view);
  if (cuts == nullptr) {
    if (std::get<Choices>(view).assigned.empty()) return {"choices"};
    return {"assignments", "choices"};
  }
  std::vector<std::string_view> names{"edges", "nodes"};
  if (cuts->graph.rules().cut == Removable::nodes) std::swap(names[0], names[1]);
  if (std::holds_alternative<multicut::Plan>(cuts->result)) names.emplace_back("pairs");
  return names;
}

Sheet sheet(const View& view, std::string_view name, OwnNumbers numbers) {
  const std::vector<std::string_view> names = table_names(view);
  if (name.empty()) name = names.front();
  require(std::ranges::count(names, name) > 0, "this result has no table {}{}; it has {}",
          cite(name), why_table_is_missing(view, name), fmt::join(names, ", "));
  if (const auto* choices = std::get_if<Choices>(&view))
    return name == "choices" ? choices_sheet(*choices) : assignments_sheet(*choices);
  const Cuts& cuts = std::get<Cuts>(view);
  if (name == "nodes") return nodes_sheet(cuts);
  return name == "edges" ? edges_sheet(cuts, numbers) : pairs_sheet(cuts, numbers);
}

Table table(const View& view, std::string_view name) {
  Sheet made = sheet(view, name);
  return {std::move(made.columns),
          [rows = std::move(made.for_each_row)](const Table::Visitor& visit) {
            rows([&](const Sheet::Row& row) { visit(row.cells); });
          }};
}

void add_position_columns(std::vector<Column>& columns, const Positions& positions) {
  if (positions.empty()) return;
  columns.push_back({"x", Column::Type::real});
  columns.push_back({"y", Column::Type::real});
}

void add_position(Sheet::Row& row, const Positions& positions, Index at) {
  if (positions.empty()) return;
  row.start = positions[at];
  row.cells.push_back(row.start ? Cell(row.start->x) : Cell());
  row.cells.push_back(row.start ? Cell(row.start->y) : Cell());
}

std::string cell_text(const Cell& cell) {
  return std::visit(
      []<class Value>(const Value& value) {
        if constexpr (std::is_same_v<Value, std::monostate>) {
          return std::string();
        } else {
          return fmt::format("{}", value);
        }
      },
      cell);
}

}  // namespace blindcut::show
