#include <algorithm>
#include <functional>
#include <mutex>
#include <numeric>
#include <type_traits>
#include <variant>

#include "call.hpp"
#include "results.hpp"

namespace blindcut::python {
namespace {

using Strings = std::vector<std::string>;
using Weights = std::vector<double>;
using AnyNamed =
    std::variant<Named<setcover::SetSystem>, Named<facility::Facilities>, Named<discs::DiscCover>>;

template <class Problem>
constexpr bool is_discs = std::is_same_v<Problem, discs::DiscCover>;

/// An instance of a sibling problem, with its own weights.
struct Instance {
  AnyNamed named;
  Weights weights;
  PointsFile uncovered{};

  /// Calls `task` with the `Named` problem.
  template <class Task>
  auto visit(Task task) const {
    return std::visit(task, named);
  }
};

template <class Problem>
Instance evenly_weighted(Named<Problem> named) {
  Weights weights(named.elements.size(), 1);
  return {std::move(named), std::move(weights)};
}

/// Without points, a mesh of about `mesh` stands for the region.
Instance disc_instance(const StationsFile& file, const std::optional<PointsFile>& points,
                       std::size_t mesh) {
  if (!points) {
    const auto cover = discs::DiscCover::on_mesh(file.stations, mesh);
    return {Named<discs::DiscCover>{cover, file.names, {}}, Weights(cover.points().size(), 1)};
  }
  require(points->weights.size() == points->positions.size() &&
              points->names.size() == points->positions.size(),
          "the lists differ in length");
  std::array<PointsFile, 2> parts;
  auto& [covered, uncovered] = parts;
  for (Index point = 0; point < points->positions.size(); ++point) {
    PointsFile& part =
        file.stations.covering(points->positions[point]).empty() ? uncovered : covered;
    part.positions.push_back(points->positions[point]);
    part.weights.push_back(points->weights[point]);
    part.names.add(points->names[point]);
  }
  return {Named<discs::DiscCover>{{file.stations, covered.positions}, file.names, covered.names},
          covered.weights, uncovered};
}

/// A result goes to a file at once, which is what the package keeps, pickles and evaluates.
HeldView plan_choices(const Instance& instance, const Weights& weights, const Path& file,
                      Call& call) {
  return instance.visit([&]<class Problem>(const Named<Problem>& named) {
    ChoicePlan made = plan(named.problem, weights, call.plan_options());
    if constexpr (is_discs<Problem>) {
      save_plan(file, named, made, call.recipe, instance.uncovered);
    } else {
      save_plan(file, named, made, call.recipe);
    }
    return HeldView{show::choices(named, std::move(made))};
  });
}

HeldView solve_choices(const Instance& instance, const Indices& elements, const Path& file,
                       Call& call) {
  return instance.visit([&]<class Problem>(const Named<Problem>& named) {
    Solution found;
    if constexpr (is_discs<Problem>) {
      found = solve(named.problem, call.solve_options());
    } else {
      found = solve_for(named.problem, elements, call.solve_options());
    }
    save_solution(file, named, found, call.recipe.reading);
    return HeldView{show::choices(named, std::move(found))};
  });
}

Evaluation evaluate_choices(const Instance& instance, const Path& file,
                            const std::optional<Weights>& other, Call& call) {
  const auto measure = [&](const auto& problem, ChoicePlan plan) {
    plan.forecast = Forecast(other.value_or(listed<double>(plan.forecast.probabilities())),
                             call.arrivals(plan.forecast.arrivals()));
    return evaluate(problem, plan, call.evaluate_options());
  };
  return instance.visit([&]<class Problem>(const Named<Problem>& named) {
    if constexpr (is_discs<Problem>) {
      auto [cover, plan] =
          attach(discs::load_plan(file), {named.problem.stations(), named.choices});
      return measure(cover, std::move(plan));
    } else if constexpr (std::is_same_v<Problem, setcover::SetSystem>) {
      return measure(named.problem, attach(setcover::load_plan(file), named));
    } else {
      return measure(named.problem, attach(facility::load_plan(file), named));
    }
  });
}

/// Takes an element's number, or for discs a position.
struct ChoiceStream {
  std::function<Offer(Index, Point)> request;
  std::mutex turn;
};

std::shared_ptr<ChoiceStream> open_stream(const Instance& instance, const Weights& weights,
                                          Call& call) {
  auto stream = std::make_shared<ChoiceStream>();
  instance.visit([&]<class Problem>(const Named<Problem>& named) {
    if constexpr (is_discs<Problem>) {
      stream->request = [online = discs::Online(named.problem, weights, call.online_options())](
                            Index, Point at) mutable {
        return online.request({at.first, at.second});
      };
    } else {
      using Online = std::conditional_t<std::is_same_v<Problem, setcover::SetSystem>,
                                        setcover::Online, facility::Online>;
      stream->request = [online = Online(named.problem, weights, call.online_options())](
                            Index element, Point) mutable { return online.request(element); };
    }
  });
  return stream;
}

Surface surface_of(bool globe) { return globe ? Surface::globe : Surface::plane; }

void bind_makers(nb::class_<Instance>& bound) {
  using Disc = std::tuple<double, double, double, double>;
  bound
      .def_static(
          "sets",
          [](const Strings& sets, const Strings& elements, const Weights& costs,
             const std::vector<Indices>& members) {
            require(costs.size() == members.size(), "the lists differ in length");
            std::vector<setcover::Set> all;
            all.reserve(costs.size());
            for (std::size_t set = 0; set < costs.size(); ++set)
              all.push_back({costs[set], members[set]});
            return evenly_weighted(Named<setcover::SetSystem>{
                {elements.size(), all}, names_of(sets), names_of(elements)});
          },
          WithoutGil())
      .def_static(
          "links",
          [](const Strings& facilities, const Strings& clients, const Weights& costs,
             const std::vector<std::tuple<Index, Index, double>>& links) {
            std::vector<facility::Link> all;
            all.reserve(links.size());
            for (const auto& [from, to, cost] : links) all.push_back({from, to, cost});
            return evenly_weighted(Named<facility::Facilities>{
                {costs, clients.size(), std::move(all)}, names_of(facilities), names_of(clients)});
          },
          WithoutGil())
      .def_static(
          "places",
          [](const Strings& facilities, const Strings& clients, const Weights& costs,
             const std::vector<Point>& sites, const std::vector<Point>& places, double price,
             bool globe) {
            return evenly_weighted(Named<facility::Facilities>{
                facility::Facilities::at_places(
                    costs, {surface_of(globe), positions_of(sites), positions_of(places), price}),
                names_of(facilities), names_of(clients)});
          },
          WithoutGil())
      .def_static(
          "discs",
          [](const Strings& names, const std::vector<Disc>& discs, const Strings& point_names,
             const std::vector<Point>& points, const Weights& weights, std::size_t mesh,
             bool globe) {
            std::vector<discs::Station> stations;
            stations.reserve(discs.size());
            for (const auto& [x, y, radius, cost] : discs)
              stations.push_back({{x, y}, radius, cost});
            return disc_instance({{surface_of(globe), std::move(stations)}, names_of(names)},
                                 points.empty()
                                     ? std::nullopt
                                     : std::optional(PointsFile{positions_of(points), weights,
                                                                names_of(point_names)}),
                                 mesh);
          },
          WithoutGil())
      .def_static(
          "read_sets",
          [](const Path& path, Call& call) {
            return evenly_weighted(read_sets(path, call.reading()));
          },
          WithoutGil())
      .def_static(
          "read_facilities",
          [](const Path& path, Call& call) {
            FacilitiesFile file = read_facilities_file(path, call.reading());
            return Instance{std::move(file.named), std::move(file.weights)};
          },
          WithoutGil())
      .def_static(
          "read_discs",
          [](const Path& path, const std::string& points, std::size_t mesh, Call& call) {
            const StationsFile file = read_stations(path, call.reading());
            return disc_instance(
                file,
                points.empty()
                    ? std::nullopt
                    : std::optional(read_points(points, file.stations.surface(), call.reading())),
                mesh);
          },
          WithoutGil());
}

}  // namespace

void bind_siblings(nb::module_& module) {
  nb::class_<ChoiceStream>(module, "ChoiceStream")
      .def(
          "request",
          [](ChoiceStream& self, Index element, Point at) {
            const std::scoped_lock lock(self.turn);
            const Offer offer = self.request(element, at);
            return std::pair(offer.choice == no_index ? std::nullopt : std::optional(offer.choice),
                             offer.cost);
          },
          WithoutGil());
  nb::class_<discs::Locator>(module, "Locator")
      .def_static(
          "load",
          [](const Path& file) {
            const discs::SavedPlan saved = discs::load_plan(file);
            return discs::Locator(saved.cover, saved.plan.forecast, saved.plan.mapping);
          },
          WithoutGil())
      .def("station", [](const discs::Locator& self, Point at) {
        return self.station({at.first, at.second});
      });

  nb::class_<Instance> bound(module, "Instance");
  bind_makers(bound);
  bound
      .def("names",
           [](const Instance& self) {
             return self.visit([&](const auto& named) {
               return std::tuple(strings_of(named.choices), strings_of(named.elements),
                                 strings_of(self.uncovered.names));
             });
           })
      .def("weights", [](const Instance& self) { return self.weights; })
      .def(
          "read_weights",
          [](const Instance& self, const Path& path, Call& call) {
            WeightsFile file = self.visit([&](const auto& named) {
              return read_weights(path, named.elements, call.reading());
            });
            return std::pair(std::move(file.weights), std::move(file.listed));
          },
          WithoutGil())
      .def("plan", &plan_choices, WithoutGil())
      .def("solve", &solve_choices, WithoutGil())
      .def("evaluate", &evaluate_choices, nb::arg(), nb::arg().none(), nb::arg(), WithoutGil())
      .def("online", &open_stream, WithoutGil())
      .def(
          "compare",
          [](const Instance& self, const Weights& weights, std::vector<std::uint64_t> lengths,
             Call& call) {
            return self.visit([&](const auto& named) {
              return held(compare(named.problem, weights, call.compare_options(lengths)),
                          [&](const ChoicePlan& plan) { return show::choices(named, plan); });
            });
          },
          WithoutGil());
}

}  // namespace blindcut::python
