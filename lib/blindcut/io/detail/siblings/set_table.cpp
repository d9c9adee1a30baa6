#include <algorithm>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/io/detail/siblings/own_costs.hpp"
#include "blindcut/io/detail/text/table.hpp"

// A set and its cost on each row, with one element, a list of them in one cell, a cell for each, or
// marks under their names.

namespace blindcut {
namespace {

struct SetColumns {
  std::size_t set = 0;
  std::optional<std::size_t> cost{};
  std::size_t element = 1;
  bool runs_on = false;           // every further cell is an element too
  bool marks = false;             // the further columns are elements, and cells say which are held
  std::string_view separators{};  // within a cell
};

template <class Holds>
bool any_cell(const Table& table, std::size_t column, Holds holds) {
  return std::ranges::any_of(table.sample(), [&](const Table::Row& row) {
    return column < row.cells.size() && holds(row.cells[column]);
  });
}

bool is_unmarked(std::string_view cell) { return is_one_of(cell, {"", "0", "no", "false"}); }
bool is_marked(std::string_view cell) { return is_one_of(cell, {"1", "x", "yes", "true"}); }

SetColumns columns_by_position(const Table& table) {
  const Text& text = table.text();
  if (table.width() == 2) return {};
  const bool cost_second = table.is_numeric(1);
  const bool cost_third = table.width() == 3 && table.is_numeric(2);
  if (cost_second && table.is_numeric(2)) {
    text.fail(table.first_line(),
              "cannot tell the costs from the elements; add a header such as 'set,cost,elements' "
              "or 'set,element,cost'");
  }
  if (cost_third) return {.cost = 2};
  return cost_second ? SetColumns{.cost = 1, .element = 2, .runs_on = true}
                     : SetColumns{.runs_on = true};
}

SetColumns set_columns(const Table& table, const Vocabulary& sets, const Vocabulary& one,
                       const Vocabulary& many, const Vocabulary& costs) {
  const Text& text = table.text();
  if (table.width() < 2 || table.sample().empty())
    text.fail(text.last_line(), "the file has no sets; write rows of 'set,cost,elements'");
  const std::string& wanted = text.options().cost;
  SetColumns columns = table.has_header() ? SetColumns{} : columns_by_position(table);
  if (table.has_header()) columns.cost = table.find(costs);
  if (!wanted.empty() && wanted != "unit") columns.cost = table.named(wanted, "--cost");
  if (!table.has_header()) return columns;

  columns.set = table.find(sets).value_or(table.is_index(0) ? 1 : 0);
  const auto single = table.find(one);
  const auto list = table.find(many);
  columns.element =
      single.value_or(list.value_or(columns.set + (columns.cost == columns.set + 1 ? 2 : 1)));
  if (!single && !list &&
      table.width() > columns.element + 1 + (columns.cost > columns.element ? 1 : 0)) {
    columns.marks = true;
    for (std::size_t column = columns.element; column < table.width(); ++column) {
      if (column == columns.cost || !any_cell(table, column, [](const auto& cell) {
            return !is_marked(cell) && !is_unmarked(cell);
          }))
        continue;
      columns.marks = false;
    }
    columns.runs_on = !columns.marks && heading_key(table.heading(columns.element)).ends_with('1');
    if (!columns.marks && !columns.runs_on) {
      text.fail(table.first_line(),
                "cannot tell which of the columns {} hold the sets and the elements; call them "
                "'set' and 'element'",
                table.headings());
    }
  }
  if (list && !single) {
    columns.runs_on = *list + 1 == table.width();
    const bool punctuated = any_cell(table, *list, [](const auto& cell) {
      return cell.find_first_of(";|,") != std::string::npos;
    });
    const bool runs = any_cell(table, table.width(), [](const auto&) { return true; });
    columns.separators = punctuated ? ";|," : runs ? "" : " \t";
  }
  return columns;
}

void note_passed_over(const Table& table, const SetColumns& columns) {
  if (columns.cost || columns.marks || !table.text().options().cost.empty()) return;
  for (std::size_t column = 0; column < (columns.runs_on ? columns.element : table.width());
       ++column) {
    if (column == columns.set || column == columns.element || table.is_index(column) ||
        !table.is_numeric(column))
      continue;
    table.text().note("every set costs 1; passed over the column {}, which --cost can select",
                      cite(table.heading(column)));
  }
}

}  // namespace

Named<setcover::SetSystem> read_set_table(const Text& text) {
  const Vocabulary set_headings{"set",  "setname", "setid", "subset",
                                "sets", "choice",  "name",  "id"};
  const Vocabulary one{"element", "item", "member", "elementid", "elementname"};
  const Vocabulary many{"elements", "items", "members", "covers"};
  const Vocabulary costs{"cost", "setcost", "weight", "price"};
  Table table(text, joined({set_headings, one, many, costs, {heading_key(text.options().cost)}}));
  const SetColumns columns = set_columns(table, set_headings, one, many, costs);
  note_passed_over(table, columns);
  if (columns.runs_on) table.allow_longer_rows();
  const bool unit = !columns.cost || text.options().cost == "unit";

  OwnCosts owners(text, "set");
  Names elements;
  std::vector<setcover::Set> sets;
  while (table.next()) {
    if (!columns.marks && table[columns.set].empty() && !table[columns.element].empty()) {
      text.fail(table.line(), "no set covers element {}; name its set, or remove the row",
                cite(table[columns.element]));
    }
    const Index set = owners.add(table.required(columns.set, "set"),
                                 unit ? "1" : table[*columns.cost], table.line());
    sets.resize(owners.names.size());
    const std::size_t end =
        columns.marks || columns.runs_on ? table.row_width() : columns.element + 1;
    for (std::size_t column = columns.element; column < end; ++column) {
      std::string_view cell = column == columns.cost ? "" : table[column];
      if (columns.marks && !is_unmarked(cell)) {
        if (!is_marked(cell)) text.fail(table.line(), "{} is not a mark; write 1 or 0", cite(cell));
        sets[set].elements.push_back(elements.add(table.heading(column)));
      }
      while (!columns.marks && !cell.empty()) {
        const std::string_view name = cell.substr(0, cell.find_first_of(columns.separators));
        if (!trimmed(name).empty()) sets[set].elements.push_back(elements.add(trimmed(name)));
        cell.remove_prefix(std::min(cell.size(), name.size() + 1));
      }
    }
    text.check_limit(table.line(), elements.size(), limits::demands, "elements");
  }
  for (std::size_t column = columns.element; columns.marks && column < table.width(); ++column) {
    if (column == columns.cost || elements.find(table.heading(column))) continue;
    text.fail(table.first_line(),
              "no set covers element {}; mark it in a set, or remove its column",
              cite(table.heading(column)));
  }
  if (elements.size() == 0)
    text.fail(text.last_line(), "the sets have no elements; write rows of 'set,cost,elements'");
  const std::vector<double> amounts = owners.finish("cost", "give --cost unit");
  for (std::size_t set = 0; set < sets.size(); ++set) sets[set].cost = amounts[set];
  return {{elements.size(), sets}, std::move(owners.names), std::move(elements)};
}

}  // namespace blindcut
