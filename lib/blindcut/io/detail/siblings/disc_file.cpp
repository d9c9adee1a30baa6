#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/io/detail/edge_records.hpp"
#include "blindcut/io/detail/fingerprint.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"
#include "blindcut/io/output_file.hpp"

namespace blindcut::discs {
namespace {

/// Splits the mesh's stretches wherever the station changes.
void write_mesh(ResultWriter& out, const Mesh& mesh, const ChoicePlan& plan) {
  std::vector<std::pair<Mesh::Stretch, Index>> runs;
  std::size_t point = 0;
  for (const auto& [row, column, count] : mesh.stretches()) {
    for (std::int64_t at = 0; at < count; ++at, ++point) {
      if (at == 0 || plan.mapping[point] != runs.back().second)
        runs.push_back({{row, column + at, 0}, plan.mapping[point]});
      ++runs.back().first.count;
    }
  }
  out.field("mesh", fmt::format(R"({{"step": {}, "points": {}, "probability": {}}})", mesh.step(),
                                point, plan.forecast.probabilities()[0]));
  out.list("runs", runs.size(), [&](std::size_t at) {
    const auto& [stretch, station] = runs[at];
    out.print("[{},{},{},{}]", stretch.row, stretch.column, stretch.count, station);
  });
}

Position position_of(const Record& item) { return {item.number("x"), item.number("y")}; }

std::string stations_fingerprint(const Stations& stations, const Names& names) {
  require_names(names, stations.all().size(), "station");
  Fingerprint print;
  for (Index at = 0; at < names.size(); ++at) {
    const auto& [centre, radius, cost] = stations.all()[at];
    print.add(names[at],
              fmt::format("{} {} {} {}", stations.surface() == Surface::globe, centre.x, centre.y,
                          radius),
              cost);
  }
  return print.text();
}

void require_savable(const CoverData& data, const Names& points, const ChoicePlan& plan,
                     const PointsFile& uncovered) {
  const auto probabilities = plan.forecast.probabilities();
  require(plan.mapping.size() == data.points.size() && probabilities.size() == data.points.size(),
          "the plan is for other points");
  require_names(points, data.mesh ? 0 : data.points.size(), "named point");
  require_names(uncovered.names, uncovered.positions.size(), "uncovered point");
  require(
      !data.mesh ||
          std::ranges::count(probabilities, probabilities[0]) == std::ssize(probabilities),
      "a mesh is saved with one probability for all points; make the cover from a list of points");
  for (std::size_t point = 0; point < data.points.size(); ++point) {
    if (data.stations.covers(plan.mapping[point], data.points[point])) continue;
    throw CheckError(fmt::format("station {} does not cover point {}", plan.mapping[point], point));
  }
}

}  // namespace

std::vector<double> costs_of(const Stations& stations) {
  std::vector<double> costs;
  for (const Station& station : stations.all()) costs.push_back(station.cost);
  return costs;
}

std::string fingerprint(const StationsFile& file) {
  return stations_fingerprint(file.stations, file.names);
}

void save_plan(const std::filesystem::path& path, const Named<DiscCover>& instance,
               const ChoicePlan& plan, const std::optional<Recipe>& recipe,
               const PointsFile& uncovered) {
  const CoverData& data = CoverData::of(instance.problem);
  require_savable(data, instance.elements, plan, uncovered);
  const std::string print = stations_fingerprint(data.stations, instance.choices);
  write_file(path, [&](std::ostream& stream) {
    ResultWriter out(stream, "plan", "discs");
    write_plan_head(out, plan, recipe, print);
    out.field("surface", data.stations.surface() == Surface::globe ? R"("globe")" : R"("plane")");
    QuotedNames name(instance.choices);
    out.list("choices", instance.choices.size(), [&](std::size_t at) {
      const auto& [centre, radius, cost] = data.stations.all()[at];
      out.print(R"({{"name": {}, "cost": {}, "x": {}, "y": {}, "radius": {}}})",
                name(static_cast<Index>(at)), cost, centre.x, centre.y, radius);
    });
    if (data.mesh) write_mesh(out, *data.mesh, plan);
    out.list("demands", instance.elements.size(), [&](std::size_t at) {
      out.print(R"({{"element": {}, "probability": {}, "choice": {}, "x": {}, "y": {}}})",
                json_string(instance.elements[static_cast<Index>(at)]),
                plan.forecast.probabilities()[at], name(plan.mapping[at]), data.points[at].x,
                data.points[at].y);
    });
    out.list("uncovered", uncovered.names.size(), [&](std::size_t at) {
      out.print(R"({{"element": {}, "x": {}, "y": {}}})",
                json_string(uncovered.names[static_cast<Index>(at)]), uncovered.positions[at].x,
                uncovered.positions[at].y);
    });
    out.finish();
  });
}

SavedPlan parse_plan(const Text& text) {
  std::vector<Station> list;
  std::vector<Position> points;
  std::vector<Mesh::Stretch> runs;
  std::vector<Index> run_station;
  std::optional<Stations> stations;
  std::optional<Mesh> mesh;
  PointsFile uncovered;
  const auto read_item = [&](std::string_view key, const Record& item) {
    if (key == "choices")
      list.push_back({position_of(item), item.amount("radius"), item.amount("cost")});
    if (key == "demands") points.push_back(position_of(item));
    if (key == "uncovered" &&
        uncovered.names.add(item.name("element")) == uncovered.positions.size())
      uncovered.positions.push_back(position_of(item));
    if (key != "runs") return;
    const JsonValue* run = item.row(4);
    const auto is_whole = [](const JsonValue& value) {
      return (value.kind == JsonValue::Kind::whole || value.kind == JsonValue::Kind::negative) &&
             std::abs(value.number) < 0x1p53;
    };
    if (run == nullptr || !std::all_of(run, run + 4, is_whole))
      item.damaged("a run is not four whole numbers");
    const auto whole = [&](std::size_t at) { return static_cast<std::int64_t>(run[at].number); };
    runs.push_back({whole(0), whole(1), whole(2)});
    run_station.push_back(whole(3) >= 0 && whole(3) < no_index ? static_cast<Index>(whole(3))
                                                               : no_index);
  };
  SavedChoicePlan choices = parse_choice_plan(
      text, "discs", read_item,
      [&](const Record& head, std::vector<double>& probabilities, Mapping& mapping) {
        require(is_one_of(head.name("surface"), {"plane", "globe"}), "the surface is unknown");
        stations.emplace(head.name("surface") == "globe" ? Surface::globe : Surface::plane,
                         std::move(list));
        for (const Position point : points)
          require(is_on(stations->surface(), point), "a point is not on the surface");
        if (!head.contains("mesh")) return;
        require(points.empty(), "it has both a mesh and points");
        points = mesh.emplace(stations->surface(), head["mesh"].amount("step"), runs).positions();
        require(points.size() == head["mesh"].index("points"),
                "the runs do not add up to the mesh");
        probabilities.assign(points.size(), head["mesh"].probability());
        for (std::size_t at = 0; at < runs.size(); ++at)
          mapping.insert(mapping.end(), static_cast<std::size_t>(runs[at].count), run_station[at]);
      });
  return {std::move(choices), CoverData::make(stations.value(), std::move(points), std::move(mesh)),
          std::move(uncovered)};
}

SavedPlan load_plan(const std::filesystem::path& path) { return parse_plan(Text::load(path, {})); }

AttachedPlan attach(const SavedPlan& saved, const StationsFile& file) {
  const CoverData& own = CoverData::of(saved.cover);
  if (own.stations.surface() != file.stations.surface())
    throw CheckError("the plan and the stations have different kinds of coordinates");
  const std::vector<double> costs = costs_of(file.stations);
  require_names(file.names, costs.size(), "station");
  ChoicePlan plan = saved.plan;
  for (Index point = 0; point < plan.mapping.size(); ++point) {
    Index& station = plan.mapping[point];
    station = find_choice(saved, station, file.names, costs);
    const auto [x, y] = own.points[point];
    if (file.stations.covers(station, {x, y})) continue;
    throw CheckError(fmt::format(
        "the plan sends the point {} (x = {}, y = {}) to the station {}, which does not cover it",
        own.mesh ? "of the mesh" : cite(saved.elements[point]), x, y, cite(file.names[station])));
  }
  check_figures(saved);
  return {CoverData::make(file.stations, own.points, own.mesh), std::move(plan)};
}

}  // namespace blindcut::discs
