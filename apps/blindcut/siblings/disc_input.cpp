#include "disc_input.hpp"

#include <algorithm>
#include <utility>

#include "../text.hpp"
#include "blindcut/discs/online.hpp"
#include "blindcut/discs/solve.hpp"
#include "blindcut/io/sibling_files.hpp"

namespace blindcut::app {
namespace {

class DiscInput : public SiblingInput {
 public:
  explicit DiscInput(DiscDemand demand) : demand_(std::move(demand)) {}

  [[nodiscard]] std::string description() const override {
    return fmt::format("Read {} and {}{}{}.", plural(choices().size(), "station"),
                       demand_.named.elements.size() == 0 ? "made a mesh of " : "",
                       plural(cover().points().size(), "point"), demand_.left_out());
  }
  [[nodiscard]] Summary counts() const override {
    return {{"elements", cover().points().size()},
            {"choices", choices().size()},
            {"uncovered", demand_.uncovered.positions.size()}};
  }
  [[nodiscard]] std::vector<Fact> facts() const override {
    std::vector<double> costs;
    for (const discs::Station& station : cover().stations().all()) costs.push_back(station.cost);
    std::vector<Fact> found =
        common_facts("discs", demand_.named.elements, choices(), costs, demand_.weights);
    add_own_facts(found, cover().stations());
    found.push_back({"Uncovered",
                     plural(demand_.uncovered.positions.size(), "point"),
                     {{"uncovered", demand_.uncovered.positions.size()}}});
    return found;
  }
  [[nodiscard]] std::string some_request() const override {
    const Position centre =
        std::ranges::max(cover().stations().all(), {}, &discs::Station::radius).centre;
    const bool globe = cover().stations().surface() == Surface::globe;
    return fmt::format("{} {}", globe ? centre.y : centre.x, globe ? centre.x : centre.y);
  }
  [[nodiscard]] const Names& choices() const override { return demand_.named.choices; }
  [[nodiscard]] RequestShape request_shape() const override {
    return position_shape(cover().stations());
  }

  [[nodiscard]] ChoicePlan plan(const PlanOptions& options) const override {
    return discs::plan(cover(), demand_.weights, options);
  }

  void save(const Arguments& arguments, const ChoicePlan& plan) const override {
    save_plan(arguments.output, demand_.named, plan, arguments.recipe, demand_.uncovered);
  }

  [[nodiscard]] Solution solve(const SolveOptions& options) const override {
    return discs::solve(cover(), options);
  }

  void save(const Arguments& arguments, const Solution& solution) const override {
    save_solution(arguments.output, demand_.named, solution, arguments.recipe.reading);
  }

  [[nodiscard]] std::function<Offer(std::span<const std::string>)> online(
      const OnlineOptions& options) const override {
    return [this, state = discs::Online(cover(), demand_.weights, options)](
               std::span<const std::string> words) mutable {
      return state.request(covered_position(cover().stations(), words));
    };
  }

  [[nodiscard]] Comparison<ChoicePlan> compare(const CompareOptions& options) const override {
    return discs::compare(cover(), demand_.weights, options);
  }

  [[nodiscard]] show::Choices view(ChoicePlan plan) const override {
    show::Choices shown = show::choices(demand_.named, std::move(plan));
    const PointsFile& uncovered = demand_.uncovered;
    for (Index point = 0; point < uncovered.positions.size(); ++point) {
      shown.elements.add(uncovered.names[point]);
      shown.assigned.push_back(no_index);
      shown.element_positions.emplace_back(uncovered.positions[point]);
    }
    return shown;
  }

 private:
  [[nodiscard]] const discs::DiscCover& cover() const { return demand_.named.problem; }

  DiscDemand demand_;
};

}  // namespace

std::string DiscDemand::left_out() const {
  const std::size_t count = uncovered.positions.size();
  return count == 0 ? "" : fmt::format(", and left out {}", plural(count, "uncovered point"));
}

DiscDemand read_disc_demand(const StationsFile& file, const Arguments& arguments,
                            Console& console) {
  if (arguments.demands.empty()) {
    constexpr std::size_t usual_mesh = 10'000;
    require(!arguments.independent,
            "--independent needs each point's probability; give --demands FILE");
    if (!arguments.mesh)
      console.note(
          fmt::format("no points were given, so a mesh of about {} stands for the region; give "
                      "--demands FILE or --mesh N",
                      usual_mesh));
    const auto cover =
        discs::DiscCover::on_mesh(file.stations, arguments.mesh.value_or(usual_mesh));
    return {{cover, file.names, {}}, std::vector(cover.points().size(), 1.0), {}};
  }
  const PointsFile all = read_points(arguments.demands, file.stations.surface(), console.reading());
  PointsFile covered;
  PointsFile uncovered;
  for (Index point = 0; point < all.positions.size(); ++point) {
    PointsFile& part = file.stations.covering(all.positions[point]).empty() ? uncovered : covered;
    part.positions.push_back(all.positions[point]);
    part.weights.push_back(all.weights[point]);
    part.names.add(all.names[point]);
  }
  require(std::ranges::any_of(covered.weights, [](double weight) { return weight > 0; }),
          "{}: all points of positive weight are uncovered; check the radius, its unit and the "
          "order of the coordinates",
          arguments.demands);
  if (uncovered.names.size() > 0) {
    std::string some;
    for (Index point = 0; point < std::min<std::size_t>(uncovered.names.size(), 5); ++point)
      some += (point == 0 ? "" : ", ") + cite(uncovered.names[point]);
    console.note(fmt::format("{}: left out {}, which no station covers: {}{}", arguments.demands,
                             plural(uncovered.names.size(), "uncovered point"), some,
                             uncovered.names.size() > 5 ? ", ..." : ""));
  }
  return {{{file.stations, std::move(covered.positions)}, file.names, std::move(covered.names)},
          std::move(covered.weights),
          std::move(uncovered)};
}

std::unique_ptr<SiblingInput> read_disc_input(const std::string& path, const Arguments& arguments,
                                              Console& console) {
  return std::make_unique<DiscInput>(
      read_disc_demand(read_stations(path, console.reading()), arguments, console));
}

RequestShape position_shape(const discs::Stations& stations) {
  return {2, stations.surface() == discs::Surface::globe ? "a latitude and a longitude"
                                                         : "an x and a y"};
}

Position covered_position(const discs::Stations& stations, std::span<const std::string> words) {
  const auto first = parse_real(words[0]);
  const auto second = parse_real(words[1]);
  require(first && second, "{} is not a number; write {}", cite(words[first ? 1 : 0]),
          position_shape(stations).words);
  const bool globe = stations.surface() == discs::Surface::globe;
  const Position position = globe ? Position{*second, *first} : Position{*first, *second};
  const auto covered = [&](Position tried) {
    try {
      return !stations.covering(tried).empty();
    } catch (const ArgumentError&) {
      return false;  // it is not on the surface
    }
  };
  if (covered(position)) return position;
  throw ArgumentError(
      fmt::format("no station covers {} {}{}", *first, *second,
                  globe && covered({position.y, position.x}) ? "; give the latitude first" : ""));
}

}  // namespace blindcut::app
