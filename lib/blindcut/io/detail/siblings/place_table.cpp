#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/io/detail/look_alikes.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/siblings/headings.hpp"
#include "blindcut/io/detail/siblings/role_table.hpp"
#include "blindcut/io/detail/siblings/total_row.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/detail/weight_column.hpp"

// A station, site, point or client on each row.

namespace blindcut {
namespace {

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
      take_axes();
      name_ = table.take_headed(name_headings_);
      if (!name_ && table.is_unnamed(0) && !table.is_numeric(0)) name_ = table.take(0);
      return;
    }
    if (!table.is_numeric(0)) name_ = table.take(0);
    axes = {table.take(name_ ? 1U : 0U), table.take(name_ ? 2U : 1U)};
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
    TotalRow total;
    while (table.next()) {
      if (total.is(text, table.line(), table[name_.value_or(0)], table[axes[0]])) continue;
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
    if (distinct) note_look_alikes(text, names);
    if (!distinct) names = Names::numbered(lines.size());
    const std::vector<double> x =
        coordinates[0].finish(text, "coordinate", NumberColumn::Range::any);
    const std::vector<double> y =
        coordinates[1].finish(text, "coordinate", NumberColumn::Range::any);
    const double y_scale = y_in_units_of_x();
    for (std::size_t row = 0; row < lines.size(); ++row) {
      const double scaled = std::clamp(y[row] * y_scale, -limits::cost, limits::cost);
      if (is_on(surface, positions.emplace_back(Position{x[row], scaled}))) continue;
      text.fail(lines[row],
                "latitude {} and longitude {} are not on the globe; check that the columns are not "
                "swapped",
                y[row], x[row]);
    }
  }

  /// That of distances: metres on the globe, and in the plane what the coordinates' headings say.
  [[nodiscard]] std::optional<LengthUnit> unit() const {
    if (surface == Surface::globe) return LengthUnit{"metres", 1};
    const auto of_x = length_unit_of(table.heading(axes[0]));
    return of_x ? of_x : length_unit_of(table.heading(axes[1]));
  }

 private:
  /// Both columns or neither.
  template <class Take>
  bool take_pair(Surface kind, Take take) {
    const auto x = take(kind == Surface::globe ? longitudes_ : xs_);
    const auto y = take(kind == Surface::globe ? latitudes_ : ys_);
    if (x && y) {
      surface = kind;
      axes = {*x, *y};
      return true;
    }
    for (const auto column : {x, y}) {
      if (column) table.release(*column);
    }
    return false;
  }

  void take_axes() {
    const auto exactly = [&](const Vocabulary& keys) { return table.take_headed(keys); };
    const auto by_word = [&](const Vocabulary& words) {
      return table.take_by_word(words, words.front() + " values");
    };
    if (take_pair(Surface::globe, exactly) || take_pair(Surface::plane, exactly) ||
        take_pair(Surface::globe, by_word) || take_pair(Surface::plane, by_word))
      return;
    table.text().fail(table.first_line(),
                      "none of the columns {} are coordinates; call two of them 'x' and 'y', or "
                      "'latitude' and 'longitude'",
                      table.headings(table.free_columns()));
  }

  [[nodiscard]] double y_in_units_of_x() const {
    const auto common = unit();
    const auto of_y = length_unit_of(table.heading(axes[1]));
    if (surface == Surface::globe || !common || !of_y || of_y->name == common->name) return 1;
    table.text().note("turned the column {} into {}", cite(table.heading(axes[1])), common->name);
    return of_y->metres / common->metres;
  }

  Vocabulary xs_{"x", "easting", "xcoord", "xcoordinate"};
  Vocabulary ys_{"y", "northing", "ycoord", "ycoordinate"};
  Vocabulary longitudes_{"longitude", "lon", "lng", "long"};
  Vocabulary latitudes_{"latitude", "lat"};
  Vocabulary name_headings_{"station", "stationid", "site",   "siteid",   "point",
                            "user",    "id",        "name",   "label",    "facility",
                            "depot",   "warehouse", "client", "customer", "city"};
  std::optional<std::size_t> name_;

 public:
  RoleTable table;
  Surface surface;
  std::array<std::size_t, 2> axes{};
  std::vector<Position> positions;
  Names names;
};

/// What turns the radii in this column into the unit of distances.
double radius_scale(const PlaceTable& places, std::size_t column) {
  const Text& text = places.table.text();
  const std::string heading = places.table.heading(column);
  const auto own = length_unit_of(heading);
  const auto common = places.unit();
  const std::vector<std::string> words = words_of_heading(heading);
  const bool more_than_a_name = words.size() > 1 || !remark_of_heading(heading).empty();
  if (!own && common && more_than_a_name)
    text.note("the column {} names no known unit, so it is in {}", cite(heading), common->name);
  if (own && !common) {
    text.note(
        "the column {0} is in {1}, so the coordinates are taken to be in {1} too; if not, "
        "head them as in 'x (m)'",
        cite(heading), own->name);
  }
  if (!own || !common || own->name == common->name) return 1;
  text.note("the column {} is in {}, and was turned into {}", cite(heading), own->name,
            common->name);
  return own->metres / common->metres;
}

RoleTable::Column take_station_costs(RoleTable& table) {
  const std::string& wanted = table.text().options().cost;
  if (!wanted.empty() && wanted != "unit") return table.take_named(wanted, "--cost");
  const auto column = table.take_headed({"cost"});
  if (wanted == "unit") return std::nullopt;
  return column ? column : table.take_by_word({"cost", "costs", "price", "prices"}, "costs");
}

/// `served_by` and `kind` are as in "stations" and "point". Lengths are turned into `unit`, if both
/// files name one.
PointsFile weighted_places(const Text& text, Surface surface, std::string_view served_by,
                           std::string_view kind, std::optional<LengthUnit> unit = {}) {
  PlaceTable places(text, joined({weight_headings(), {heading_key(text.options().weight)}}),
                    surface);
  if (places.surface != surface) {
    text.fail(places.table.first_line(),
              "the {} have {}, and these {}s do not; give both files the same kind of "
              "coordinates",
              served_by, surface == Surface::globe ? "latitude and longitude" : "x and y", kind);
  }
  const auto own = surface == Surface::plane ? places.unit() : std::nullopt;
  if (own && !unit)
    text.note("the coordinates are in {}, and the {}' are taken to be so too", own->name,
              served_by);
  const auto weight = places.table.take_weights(std::ranges::max(places.axes) + 1);
  places.table.note_free_columns(weight ? "" : "every row weighs 1", "--weight");
  std::array<NumberColumn, 1> numbers;
  places.read(kind, std::array{weight}, numbers);
  std::vector<double> weights =
      numbers[0].finish(text, "weight", NumberColumn::Range::weight, "give --weight unit");
  if (own && unit && own->name != unit->name) {
    text.note("turned the coordinates into {}, as the {} have them", unit->name, served_by);
    const double scale = own->metres / unit->metres;
    for (Position& place : places.positions) place = {place.x * scale, place.y * scale};
  }
  return {std::move(places.positions), std::move(weights), std::move(places.names)};
}

}  // namespace

StationsFile parse_stations(const Text& text) {
  const ReadOptions& options = text.options();
  const Vocabulary radii{"radius", "range", "radiusm", "rangem", "r"};
  PlaceTable places(text, joined({radii, {"cost", heading_key(options.cost)}}), Surface::plane);
  RoleTable& table = places.table;
  std::array<RoleTable::Column, 2> columns;
  auto& [radius, cost] = columns;
  cost = take_station_costs(table);
  radius = table.take_headed(radii);
  if (!radius && !options.radius)
    radius = table.take_by_word({"radius", "range", "reach", "radiuskm", "rangekm"}, "radii");
  if (!table.has_header() && table.width() > places.axes[1] + 1)
    radius = table.take(places.axes[1] + 1);
  if (!radius && !options.radius)
    text.fail(table.first_line(),
              "the stations have no column 'radius' or 'range'; add one, or give --radius");
  if (radius && options.radius)
    text.note("--radius takes the place of the column {}",
              cite(table.heading(*std::exchange(radius, std::nullopt))));
  const double scale = radius ? radius_scale(places, *radius) : 1;
  table.note_free_columns(cost ? "" : "every station costs 1", "--cost");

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
                        options.radius.value_or(std::min(reach[row] * scale, limits::cost)),
                        costs[row]});
  }
  return {{places.surface, std::move(stations)}, std::move(places.names)};
}

PointsFile parse_points(const Text& text, Surface surface) {
  return weighted_places(text, surface, "stations", "point");
}

FacilitiesFile parse_sites(const Text& sites, const Text& clients) {
  const Vocabulary openings{"openingcost", "fixedcost", "setupcost", "opening", "fixed"};
  PlaceTable places(sites, joined({openings, {"cost", heading_key(sites.options().cost)}}),
                    Surface::plane);
  RoleTable& table = places.table;
  RoleTable::Column cost =
      sites.options().cost.empty() ? table.take_headed(openings) : std::nullopt;
  if (!cost) cost = take_station_costs(table);
  if (!cost && sites.options().cost.empty() && !table.has_header() &&
      table.width() > places.axes[1] + 1)
    cost = table.take(places.axes[1] + 1);
  if (!cost && sites.options().cost != "unit")
    sites.fail(table.first_line(),
               "the sites have no column 'opening_cost' or 'cost'; add one, name it with --cost, "
               "or give --cost unit");
  table.note_free_columns("", "--cost");
  std::array<NumberColumn, 1> numbers;
  places.read("site", std::array{cost}, numbers);
  std::vector<double> costs =
      numbers[0].finish(sites, "opening cost", NumberColumn::Range::amount, "give --cost unit");

  PointsFile points = weighted_places(clients, places.surface, "sites", "client", places.unit());
  const auto& price = sites.options().distance_price;
  auto facilities = facility::Facilities::at_places(
      std::move(costs), {places.surface, std::move(places.positions), std::move(points.positions),
                         price.value_or(1)});
  if (!price) {
    sites.note("a {} costs 1; --distance-price P gives another price",
               places.surface == Surface::globe ? "kilometre" : "unit of distance");
  }
  if (!facilities.has_all_links()) {
    sites.note(
        "there are too many links to keep, so a client may use only its nearest sites and some "
        "cheap ones further off; lower bounds still hold for all links");
  }
  return {{std::move(facilities), std::move(places.names), std::move(points.names)},
          std::move(points.weights)};
}

}  // namespace blindcut
