#include <algorithm>
#include <array>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/detail/weight_column.hpp"

// One element or client on each row, with or without a weight: a list, or a log of past requests.

namespace blindcut {

WeightsFile parse_weights(const Text& text, const Names& elements) {
  const Vocabulary headings{"element",   "client",   "customer", "item", "member",
                            "elementid", "clientid", "name",     "id"};
  Table table(text, joined({headings, weight_headings(), {heading_key(text.options().weight)}}));
  const std::array column{
      table.find(headings).value_or(table.is_index(0) && table.width() > 1 ? 1 : 0)};
  // A lone column of names with blanks in them looks like several.
  const bool whole_lines =
      table.separator() == Rows::blanks &&
      std::ranges::any_of(table.sample(), [&](const Table::Row& row) {
        return elements.find(fmt::format("{}", fmt::join(row.cells, " "))) && row.cells.size() > 1;
      });
  const auto weight = whole_lines ? std::nullopt : find_weight_column(table, column);
  if (whole_lines) table.allow_longer_rows();

  std::vector<Index> rows;
  NumberColumn amounts;
  while (table.next()) {
    std::string name(table.required(column[0], "element"));
    for (std::size_t cell = 1; whole_lines && cell < table.row_width(); ++cell)
      name.append(" ").append(table[cell]);
    const auto element = elements.find(name);
    if (!element)
      text.fail(table.line(), "nothing covers the {}", unknown_name("element", name, elements));
    rows.push_back(*element);
    amounts.add(weight ? table[*weight] : "1", table.line());
  }
  const std::vector<double> weights =
      amounts.finish(text, "weight", NumberColumn::Range::weight, "give --weight unit");
  WeightsFile file{std::vector<double>(elements.size()), rows};
  for (std::size_t row = 0; row < rows.size(); ++row) file.weights[rows[row]] += weights[row];
  if (std::ranges::all_of(weights, [](double amount) { return amount == 0; })) {
    text.fail(
        text.last_line(),
        "the file has no element with a positive weight; write one on each line, as in 'a,2.5'");
  }
  sort_unique(file.listed);
  if (file.listed.size() < rows.size())
    text.note("added up the weights of {}",
              plural(rows.size() - file.listed.size(), "repeated row"));
  if (file.listed.size() < elements.size())
    text.note("it lists {} of the {}; the others are never requested", file.listed.size(),
              plural(elements.size(), "element"));
  return file;
}

}  // namespace blindcut
