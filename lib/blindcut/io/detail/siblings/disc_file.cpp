#include "blindcut/io/detail/siblings/disc_file.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/discs/detail/geometry.hpp"
#include "blindcut/io/detail/edge_records.hpp"
#include "blindcut/io/detail/fingerprint.hpp"
#include "blindcut/io/detail/output_file.hpp"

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

}  // namespace

std::string fingerprint(const Stations& stations, const Names& names) {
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

void save_disc_plan(const std::filesystem::path& path, const NamedCover& instance,
                    const PointsFile& uncovered, const ChoicePlan& plan, const Recipe& recipe) {
  const CoverData& data = CoverData::of(instance.cover);
  write_file(path, [&](std::ostream& stream) {
    ResultWriter out(stream, "plan", "discs");
    write_plan_head(out, plan, recipe, fingerprint(data.stations, instance.stations));
    out.field("surface", data.stations.surface() == Surface::globe ? R"("globe")" : R"("plane")");
    QuotedNames name(instance.stations);
    out.list("choices", instance.stations.size(), [&](std::size_t at) {
      const auto& [centre, radius, cost] = data.stations.all()[at];
      out.print(R"({{"name": {}, "cost": {}, "x": {}, "y": {}, "radius": {}}})",
                name(static_cast<Index>(at)), cost, centre.x, centre.y, radius);
    });
    if (data.mesh) write_mesh(out, *data.mesh, plan);
    out.list("demands", instance.points.size(), [&](std::size_t at) {
      out.print(R"({{"element": {}, "probability": {}, "choice": {}, "x": {}, "y": {}}})",
                json_string(instance.points[static_cast<Index>(at)]),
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

SavedDiscPlan parse_disc_plan(const Text& text) {
  std::vector<Station> list;
  std::vector<Position> points;
  std::vector<Mesh::Stretch> runs;
  std::vector<Index> run_station;
  std::optional<Stations> stations;
  std::optional<Mesh> mesh;
  const auto read_item = [&](const std::string& key, const Record& item) {
    if (key == "choices")
      list.push_back({position_of(item), item.amount("radius"), item.amount("cost")});
    if (key == "demands") points.push_back(position_of(item));
    if (key != "runs") return;
    const Json& run = item.json();
    if (!run.is_array() || run.size() != 4 || !std::ranges::all_of(run, &Json::is_number_integer))
      item.damaged("a run is not four whole numbers");
    runs.push_back({run[0], run[1], run[2]});
    run_station.push_back(run[3] >= 0 && run[3] < no_index ? run[3].get<Index>() : no_index);
  };
  SavedChoices choices =
      parse_choice_plan(text, "discs", read_item, [&](const Record& head, SavedChoices& saved) {
        require(is_one_of(head.name("surface"), {"plane", "globe"}), "the surface is unknown");
        stations.emplace(head.name("surface") == "globe" ? Surface::globe : Surface::plane,
                         std::move(list));
        for (const Position point : points)
          require(is_on(stations->surface(), point), "a point is not on the surface");
        if (!head.json().contains("mesh")) return;
        require(points.empty(), "it has both a mesh and points");
        points = mesh.emplace(stations->surface(), head["mesh"].amount("step"), runs).positions();
        require(points.size() == head["mesh"].index("points"),
                "the runs do not add up to the mesh");
        saved.probabilities.assign(points.size(), head["mesh"].probability());
        for (std::size_t at = 0; at < runs.size(); ++at)
          saved.mapping.insert(saved.mapping.end(), static_cast<std::size_t>(runs[at].count),
                               run_station[at]);
      });
  return {std::move(choices), stations.value(), std::move(points), std::move(mesh)};
}

ChoicePlan attach(const SavedDiscPlan& saved, const StationsFile& file) {
  if (saved.stations.surface() != file.stations.surface())
    throw CheckError("the plan and the stations have different kinds of coordinates");
  std::vector<double> costs;
  for (const Station& station : file.stations.all()) costs.push_back(station.cost);
  ChoicePlan plan = saved.choices.plan();
  for (Index point = 0; point < plan.mapping.size(); ++point) {
    Index& station = plan.mapping[point];
    station = saved.choices.find_choice(station, file.names, costs);
    const auto [x, y] = saved.points[point];
    if (file.stations.covers(station, {x, y})) continue;
    throw CheckError(fmt::format(
        "the plan sends the point {} (x = {}, y = {}) to the station {}, which does not cover it",
        saved.mesh ? "of the mesh" : cite(saved.choices.elements[point]), x, y,
        cite(file.names[station])));
  }
  saved.choices.check_figures();
  return plan;
}

}  // namespace blindcut::discs
