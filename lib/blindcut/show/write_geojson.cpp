#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "blindcut/core/detail/plural.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/io/detail/drawing.hpp"
#include "blindcut/io/detail/json_stream.hpp"
#include "blindcut/show/detail/sheet.hpp"
#include "blindcut/show/maps.hpp"

namespace blindcut::show {
namespace {

constexpr std::string_view other_endings = "or write .html or .graphml, which need none";

void require_degrees(const Cuts& cuts) {
  require(std::ranges::any_of(cuts.positions, [](const auto& at) { return at.has_value(); }),
          "a map needs coordinates, and the nodes have none; give --node-table FILE with the "
          "columns node, longitude and latitude, {}",
          other_endings);
  for (Index node = 0; node < cuts.positions.size(); ++node) {
    const Position at = cuts.positions[node].value_or(Position());
    if (is_on(discs::Surface::globe, at)) continue;
    const bool may_be_swapped = std::abs(at.x) <= 90 && std::abs(at.y) <= 180;
    throw ArgumentError(fmt::format(
        "GeoJSON needs degrees of longitude and latitude, and {} lies at x = {}, y = {}{}; give "
        "--node-table FILE with the columns node, longitude and latitude (WGS 84), {}",
        cite(cuts.graph.names()[node]), at.x, at.y,
        may_be_swapped ? ", which may be the wrong way round" : "", other_endings));
  }
}

void require_degrees(const Choices& choices) {
  require(choices.problem != "setcover", "sets have no coordinates; write .csv, .html or .graphml");
  require(!choices.choice_positions.empty() || choices.costs.size() == choices.choices.size(),
          "a map needs coordinates, and the solution holds none; give its instance too");
  require(!choices.choice_positions.empty(),
          "a map needs coordinates, and the facilities have none; plan from tables of sites and "
          "clients with longitude and latitude, {}",
          other_endings);
  require(choices.surface == discs::Surface::globe,
          "GeoJSON needs degrees, and these coordinates are x and y in the plane; plan from "
          "columns headed longitude and latitude, {}",
          other_endings);
}

Position west_or_east(Position at) { return {at.x > 180 ? at.x - 360 : at.x, at.y}; }

/// A link goes the short way round, and is cut in two where that crosses the antimeridian.
std::string geometry_of(const Sheet::Row& row) {
  if (!row.start) return "null";
  Position a = west_or_east(*row.start);
  if (!row.end) return fmt::format(R"({{"type":"Point","coordinates":[{},{}]}})", a.x, a.y);
  Position b = west_or_east(*row.end);
  if (std::abs(a.x) == 180) a.x = std::copysign(180, b.x);
  if (std::abs(b.x) == 180) b.x = std::copysign(180, a.x);
  if (std::abs(a.x - b.x) <= 180) {
    return fmt::format(R"({{"type":"LineString","coordinates":[[{},{}],[{},{}]]}})", a.x, a.y, b.x,
                       b.y);
  }
  const double border = std::copysign(180, a.x);
  const double y = std::lerp(a.y, b.y, (border - a.x) / (b.x + (2 * border) - a.x));
  return fmt::format(
      R"({{"type":"MultiLineString","coordinates":[[[{},{}],[{},{}]],[[{},{}],[{},{}]]]}})", a.x,
      a.y, border, y, -border, y, b.x, b.y);
}

std::string property_of(const Cell& cell) {
  if (const auto* text = std::get_if<std::string_view>(&cell)) return json_string(*text);
  if (const auto* real = std::get_if<double>(&cell))
    return std::isfinite(*real) ? real_text(*real) : "null";
  return std::holds_alternative<std::monostate>(cell) ? "null" : cell_text(cell);
}

}  // namespace

std::size_t write_geojson(std::ostream& stream, const View& view, const TableOptions& options) {
  const bool is_multicut = std::holds_alternative<Cuts>(view);
  std::vector<Sheet> sheets;
  if (is_multicut || !options.table.empty()) {
    sheets.push_back(sheet(view, options.table));
  } else {
    for (const std::string_view name : table_names(view)) sheets.push_back(sheet(view, name));
  }
  std::visit([](const auto& result) { require_degrees(result); }, view);

  std::size_t count = 0;
  std::size_t unplaced = 0;
  stream << R"({"type":"FeatureCollection","features":[)";
  for (const Sheet& table : sheets) {
    std::vector<std::string> keys;
    keys.reserve(table.columns.size());
    for (const Column& column : table.columns)
      keys.push_back((keys.empty() ? "" : ",") + json_string(column.name) + ':');
    table.for_each_row([&](const Sheet::Row& row) {
      if (!row.start) ++unplaced;
      stream << (count++ == 0 ? "\n" : ",\n") << R"({"type":"Feature","geometry":)"
             << geometry_of(row) << R"(,"properties":{)";
      for (std::size_t at = 0; at < keys.size(); ++at)
        stream << keys[at] << property_of(row.cells[at]);
      stream << "}}";
    });
  }
  stream << "\n]}\n";
  if (options.on_note && is_multicut)
    options.on_note("took the nodes' coordinates for degrees, with x as the longitude");
  if (options.on_note && unplaced > 0) {
    options.on_note(fmt::format("left {} of {} without a geometry, for want of coordinates",
                                unplaced, plural(count, "feature")));
  }
  return count;
}

}  // namespace blindcut::show
