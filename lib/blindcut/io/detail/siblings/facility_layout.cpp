#include "blindcut/io/detail/siblings/facility_layout.hpp"

#include <algorithm>
#include <string>
#include <string_view>

#include "blindcut/io/detail/siblings/cells.hpp"
#include "blindcut/io/detail/siblings/headings.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {
namespace {

Vocabulary headings_of_facilities() {
  return {"facility",  "facilityid", "facilityname", "site",
          "warehouse", "depot",      "plant",        "location"};
}
Vocabulary headings_of_clients() {
  return {"client", "clientid", "clientname", "customer", "customerid", "element"};
}
Vocabulary headings_of_connections() {
  return {"connectioncost", "connection", "distance",      "servicecost",
          "assignmentcost", "linkcost",   "transportcost", "dist"};
}
Vocabulary headings_of_openings() {
  return {"openingcost", "opening",      "opencost", "fixedcost",
          "setupcost",   "facilitycost", "open",     "fixed"};
}

[[noreturn]] void refuse_facility_columns(const RoleTable& table, std::string_view fault) {
  table.text().fail(table.first_line(),
                    "{}{} head the columns 'facility,opening_cost,client,distance', or "
                    "'facility,opening_cost' and then the clients' names",
                    fault, fault.ends_with("else") ? "" : ";");
}

std::size_t take_facility_names(RoleTable& table, bool matrix) {
  if (const auto column = table.take_headed(headings_of_facilities())) return *column;
  const std::vector<std::size_t> free = table.free_columns();
  if (!free.empty() && free.front() == 0) return table.take(0);
  if (const auto column = table.take_headed({"name", "id"})) return *column;
  const bool names_next = !free.empty() && (!table.is_numeric(free.front()) || !matrix) &&
                          (free.front() == 1 || !table.is_unnamed(0));
  if (names_next) return table.take(free.front());
  if (!table.is_unnamed(0)) refuse_facility_columns(table, "no column names the facilities");
  return table.take(0);
}

/// Columns "x" and "y" are clients only among other late letters, or after the opening cost where
/// there are no others and no unit is named.
void drop_plane_coordinates(const RoleTable& table, std::size_t opening,
                            std::vector<std::size_t>& columns) {
  const auto headed = [&](std::string_view key) {
    return std::ranges::find_if(
        columns, [&](std::size_t column) { return heading_key(table.heading(column)) == key; });
  };
  const auto x = headed("x");
  const auto y = headed("y");
  if (x == columns.end() || y == columns.end()) return;
  if (headed("w") != columns.end() || headed("z") != columns.end()) return;
  if (columns.size() == 2 && *x > opening && !length_unit_of(table.heading(*x))) {
    table.text().note("'x' and 'y' count as two clients; coordinates do not give distances here");
    return;
  }
  std::erase_if(columns,
                [x = *x, y = *y](std::size_t column) { return column == x || column == y; });
}

std::vector<std::size_t> take_client_columns(RoleTable& table, std::size_t opening) {
  const std::vector<std::size_t> free = table.free_columns();
  std::vector<std::size_t> columns = free;
  std::erase_if(columns, [&](std::size_t column) {
    const bool words =
        table.count(column, looks_numeric) == 0 &&
        table.count(column, [](auto& cell) { return !stands_for_nothing(cell); }) > 0;
    return words || names_an_attribute(table.heading(column));
  });
  drop_plane_coordinates(table, opening, columns);
  if (columns.empty() && !free.empty()) {
    refuse_facility_columns(
        table, fmt::format("the file has no clients, only {}; if these are sites with coordinates, "
                           "give a table of clients with --clients FILE; else",
                           table.headings(free)));
  }
  for (const std::size_t column : columns) table.take(column);
  if (!columns.empty())
    table.text().note("the clients are the columns {}", table.headings(columns));
  return columns;
}

/// Returns whether they are unlike.
bool note_unlike_units(const RoleTable& table, std::size_t one, std::size_t other) {
  const std::string first = table.heading(one);
  const std::string second = table.heading(other);
  const auto unit = [](std::string_view heading) {
    const auto length = length_unit_of(heading);
    return length ? length->name : remark_of_heading(heading);
  };
  if (unit(first).empty() || unit(second).empty() || same_word(unit(first), unit(second)))
    return false;
  table.text().note("the columns {} and {} have different units, but are added as they stand",
                    cite(first), cite(second));
  return true;
}

}  // namespace

Vocabulary facility_table_headings() {
  return joined({headings_of_facilities(),
                 headings_of_clients(),
                 headings_of_connections(),
                 headings_of_openings(),
                 {"cost"}});
}

FacilityLayout find_facility_layout(RoleTable& table) {
  // No such table can do without a header, so a first row of numbers is the clients' names.
  if (!table.has_header() && table.sample().size() > 1) table.use_first_row_as_header();
  const std::string& wanted = table.text().options().cost;
  FacilityLayout layout;
  layout.client = table.take_headed(headings_of_clients());
  if (!wanted.empty()) layout.connection = table.take_named(wanted, "--cost");
  if (!layout.connection && layout.client)
    layout.connection = table.take_headed(headings_of_connections());
  layout.opening = table.take_headed(headings_of_openings());
  if (!layout.opening) layout.opening = table.take_by_word({"opening", "fixed"}, "opening costs");
  // A plain "cost" is whichever of the two has no column of its own.
  if (layout.client && !layout.connection) layout.connection = table.take_headed({"cost"});
  if (layout.client && !layout.connection)
    layout.connection = table.take_by_word({"distance", "dist", "cost"}, "connection costs");
  if (!layout.opening) layout.opening = table.take_headed({"cost", "price"});
  const bool matrix = !layout.client && !layout.connection && layout.opening;
  if (matrix ? table.take_headed(headings_of_connections()).has_value()
             : !layout.client || !layout.connection) {
    refuse_facility_columns(table, "cannot tell what the columns hold");
  }
  layout.facility = take_facility_names(table, matrix);
  if (matrix) {
    if (table.has_repeats(layout.facility) && table.free_columns().size() == 2)
      refuse_facility_columns(table, "the rows seem to be links, but no column is called 'client'");
    layout.client_columns = take_client_columns(table, layout.opening.value_or(0));
    for (const std::size_t column : layout.client_columns) {
      if (length_unit_of(table.heading(column)) &&
          note_unlike_units(table, layout.client_columns.front(), column))
        break;
    }
  }
  if (layout.opening && layout.connection)
    note_unlike_units(table, *layout.opening, *layout.connection);
  table.note_free_columns("", "");
  return layout;
}

}  // namespace blindcut
