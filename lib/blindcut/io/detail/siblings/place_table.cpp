#include <algorithm>
#include <array>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/discs/detail/geometry.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/detail/weight_column.hpp"

// A station or a point on each row.

namespace blindcut {
namespace {

using discs::Surface;

/// The rows' positions and names, and any further columns of numbers.
class PlaceTable {
 public:
  /// Without a header, the coordinates are the first two columns of numbers, on the surface
  /// `usual`.
  PlaceTable(const Text& text, const Vocabulary& others, Surface usual)
      : table(text, joined({xs_, ys_, longitudes_, latitudes_, name_headings_, others})),
        surface(usual) {
    if (table.sample().empty())
      text.fail(
          text.last_line(),
          "the file has no rows; write 'x,y' or 'latitude,longitude', and a place on each line");
    if (table.has_header()) {
      surface = table.find(longitudes_) && table.find(latitudes_) ? Surface::globe : Surface::plane;
      const auto x = table.find(surface == Surface::globe ? longitudes_ : xs_);
      const auto y = table.find(surface == Surface::globe ? latitudes_ : ys_);
      if (!x || !y)
        text.fail(table.first_line(),
                  "none of the columns {} are coordinates; call two of them 'x' and 'y', or "
                  "'latitude' and 'longitude'",
                  table.headings());
      axes = {*x, *y};
      name_ = table.find(name_headings_);
      return;
    }
    if (!table.is_numeric(0)) name_ = 0;
    axes = {name_ ? 1U : 0U, name_ ? 2U : 1U};
    if (table.width() > axes[1] + 2)
      text.fail(table.first_line(),
                "cannot tell what the columns hold; add a header such as 'name,x,y,radius'");
    text.note("there is no header, so the columns {} and {} are {}", axes[0] + 1, axes[1] + 1,
              surface == Surface::globe ? "latitude and longitude" : "x and y in the plane");
    if (surface == Surface::globe) std::swap(axes[0], axes[1]);
  }

  /// Reads all rows, and fills `extra` from those of `columns` that there are.
  void read(std::string_view kind, std::span<const std::optional<std::size_t>> columns,
            std::span<NumberColumn> extra) {
    const Text& text = table.text();
    std::array<NumberColumn, 2> coordinates;
    std::vector<std::size_t> lines;
    bool distinct = name_.has_value();
    while (table.next()) {
      lines.push_back(table.line());
      text.check_limit(table.line(), lines.size(), limits::demands, "places");
      for (const std::size_t axis : {0U, 1U})
        coordinates.at(axis).add(table[axes.at(axis)], table.line());
      for (std::size_t at = 0; at < columns.size(); ++at)
        extra[at].add(columns[at] ? table[*columns[at]] : "1", table.line());
      distinct = distinct && !table[*name_].empty() && names.add(table[*name_]) + 1 == lines.size();
    }
    if (name_ && !distinct)
      text.note(
          "the column {} does not give each {} a name of its own, so they are called 1, 2, ...",
          cite(table.heading(*name_)), kind);
    if (!distinct) names = Names::numbered(lines.size());
    const std::vector<double> x =
        coordinates[0].finish(text, "coordinate", NumberColumn::Range::any);
    const std::vector<double> y =
        coordinates[1].finish(text, "coordinate", NumberColumn::Range::any);
    for (std::size_t row = 0; row < lines.size(); ++row) {
      if (is_on(surface, positions.emplace_back(Position{x[row], y[row]}))) continue;
      text.fail(lines[row],
                "latitude {} and longitude {} are not on the globe; check that the columns are not "
                "swapped",
                y[row], x[row]);
    }
  }

 private:
  Vocabulary xs_{"x", "easting", "xcoord", "xcoordinate"};
  Vocabulary ys_{"y", "northing", "ycoord", "ycoordinate"};
  Vocabulary longitudes_{"longitude", "lon", "lng", "long"};
  Vocabulary latitudes_{"latitude", "lat"};
  Vocabulary name_headings_{"station", "stationid", "site", "siteid", "point",
                            "user",    "id",        "name", "label"};
  std::optional<std::size_t> name_;

 public:
  Table table;
  Surface surface;
  std::array<std::size_t, 2> axes{};
  std::vector<Position> positions;
  Names names;
};

}  // namespace

StationsFile parse_stations(const Text& text) {
  const ReadOptions& options = text.options();
  const Vocabulary radii{"radius", "range", "radiusm", "rangem", "r"};
  PlaceTable places(text, joined({radii, {"cost", heading_key(options.cost)}}), Surface::plane);
  const Table& table = places.table;
  std::array columns{table.find(radii), table.find({"cost"})};
  auto& [radius, cost] = columns;
  if (!table.has_header() && table.width() > places.axes[1] + 1) radius = places.axes[1] + 1;
  if (!options.cost.empty())
    cost =
        options.cost == "unit" ? std::nullopt : std::optional(table.named(options.cost, "--cost"));
  if (!radius && !options.radius)
    text.fail(table.first_line(),
              "the stations have no column 'radius' or 'range'; add one, or give --radius");
  if (radius && options.radius)
    text.note("--radius takes the place of the column {}",
              cite(table.heading(*std::exchange(radius, std::nullopt))));
  const bool kilometres =
      radius && places.surface == Surface::globe && has(lowered(table.heading(*radius)), "km");
  if (kilometres) text.note("the column {} is in kilometres", cite(table.heading(*radius)));

  std::array<NumberColumn, 2> numbers;
  places.read("station", columns, numbers);
  const std::vector<double> reach =
      numbers[0].finish(text, "radius", NumberColumn::Range::amount, "give --radius");
  const std::vector<double> costs =
      numbers[1].finish(text, "cost", NumberColumn::Range::amount, "give --cost unit");
  std::vector<discs::Station> stations;
  stations.reserve(costs.size());
  for (std::size_t row = 0; row < costs.size(); ++row) {
    stations.push_back({places.positions[row],
                        options.radius.value_or(
                            kilometres ? std::min(reach[row] * 1000, limits::cost) : reach[row]),
                        costs[row]});
  }
  return {{places.surface, std::move(stations)}, std::move(places.names)};
}

PointsFile parse_points(const Text& text, Surface surface) {
  PlaceTable places(text, joined({weight_headings(), {heading_key(text.options().weight)}}),
                    surface);
  if (places.surface != surface) {
    text.fail(places.table.first_line(),
              "the stations have {}, and these points do not; give both files the same kind of "
              "coordinates",
              surface == Surface::globe ? "latitude and longitude" : "x and y");
  }
  std::array<NumberColumn, 1> numbers;
  places.read("point", std::array{find_weight_column(places.table, places.axes)}, numbers);
  std::vector<double> weights =
      numbers[0].finish(text, "weight", NumberColumn::Range::weight, "give --weight unit");
  return {std::move(places.positions), std::move(weights), std::move(places.names)};
}

}  // namespace blindcut
