#include "blindcut/io/detail/weight_column.hpp"

#include <algorithm>

#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

Vocabulary weight_headings() {
  return {"weight",      "weights",  "probability", "prob",   "p",    "demand",
          "demandvalue", "traffic",  "trips",       "volume", "flow", "count",
          "frequency",   "requests", "value",       "w"};
}

std::optional<std::size_t> find_weight_column(const Table& table,
                                              std::span<const std::size_t> taken) {
  const Text& text = table.text();
  const std::string& wanted = text.options().weight;
  if (wanted == "unit") return std::nullopt;
  if (!wanted.empty()) return table.named(wanted, "--weight");

  const auto is_taken = [&](std::size_t column) { return std::ranges::count(taken, column) > 0; };
  Vocabulary usual = weight_headings();
  std::erase_if(usual, [&](const std::string& key) {
    return std::ranges::any_of(
        taken, [&](auto column) { return heading_key(table.heading(column)) == key; });
  });
  std::optional<std::size_t> chosen = table.find(usual);
  const std::size_t next = std::ranges::max(taken) + 1;
  const auto has_number = [&](const Table::Row& row) {
    return next < row.cells.size() && looks_numeric(row.cells[next]);
  };
  if (!table.has_header() && std::ranges::any_of(table.sample(), has_number)) chosen = next;

  for (std::size_t column = 0; column < table.width(); ++column) {
    if (is_taken(column) || column == chosen || table.is_index(column)) continue;
    if (!table.is_numeric(column) && (table.has_header() || column != next)) continue;
    text.note("{}; passed over the column {}, which --weight can select",
              chosen ? "weights come from the column " + cite(table.heading(*chosen))
                     : "every row weighs 1",
              cite(table.heading(column)));
    break;
  }
  return chosen;
}

}  // namespace blindcut
