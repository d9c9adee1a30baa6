#include <algorithm>
#include <utility>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"
#include "blindcut/show/view.hpp"

namespace blindcut::show {
namespace {

/// With a plan's assignments, and none yet of a solution.
Choices named_choices(std::string problem, std::variant<Solution, ChoicePlan> result,
                      const Names& choices, std::span<const double> costs, Names elements) {
  require_names(choices, costs.size(), "choice");
  const auto* plan = std::get_if<ChoicePlan>(&result);
  require(plan == nullptr || plan->mapping.size() == elements.size(),
          "the plan is for other elements");
  for (const Index choice : plan != nullptr ? plan->mapping : std::get<Solution>(result).chosen)
    require_index(choice, costs.size(), "choice");
  Mapping assigned = plan != nullptr ? plan->mapping : Mapping();
  return {std::move(problem),           std::move(result),   choices,
          {costs.begin(), costs.end()}, std::move(elements), std::move(assigned)};
}

template <class Problem>
Choices linked_choices(std::string problem, const Named<Problem>& instance, const Links& links,
                       std::variant<Solution, ChoicePlan> result) {
  require_names(instance.elements, links.element_count(), "element");
  Choices made = named_choices(std::move(problem), std::move(result), instance.choices, links.costs,
                               instance.elements);
  if (const auto* solution = std::get_if<Solution>(&made.result))
    made.assigned = links.nearest(solution->chosen);
  return made;
}

}  // namespace

Choices choices(const Named<setcover::SetSystem>& instance,
                std::variant<Solution, ChoicePlan> result) {
  return linked_choices("setcover", instance,
                        setcover::SystemAccess::matrix(instance.problem).links(),
                        std::move(result));
}

Choices choices(const Named<facility::Facilities>& instance,
                std::variant<Solution, ChoicePlan> result) {
  Choices made =
      linked_choices("facility", instance, facility::FacilityAccess::all(instance.problem).links(),
                     std::move(result));
  for (Index client = 0; client < made.assigned.size(); ++client) {
    const Index facility = made.assigned[client];
    const auto fee = facility == no_index ? 0.0 : instance.problem.connection(facility, client);
    require(fee.has_value(), "facility {} does not serve client {}", facility, client);
    made.connection_costs.push_back(fee.value_or(0));
  }
  if (const facility::Places* places = instance.problem.places()) {
    made.surface = places->surface;
    made.choice_positions.assign(places->sites.begin(), places->sites.end());
    made.element_positions.assign(places->clients.begin(), places->clients.end());
  }
  return made;
}

Choices choices(const Named<discs::DiscCover>& instance,
                std::variant<Solution, ChoicePlan> result) {
  const discs::Stations& stations = instance.problem.stations();
  const auto points = instance.problem.points();
  Names names = instance.elements.size() == 0 ? Names::numbered(points.size()) : instance.elements;
  require_names(names, points.size(), "point");
  Choices made = named_choices("discs", std::move(result), instance.choices,
                               discs::costs_of(stations), std::move(names));
  made.surface = stations.surface();
  made.element_positions.assign(points.begin(), points.end());
  for (const discs::Station& station : stations.all()) {
    made.choice_positions.emplace_back(station.centre);
    made.radii.push_back(station.radius);
  }
  const auto* solution = std::get_if<Solution>(&made.result);
  if (solution == nullptr) return made;
  std::vector<bool> is_chosen(made.choices.size());
  for (const Index station : solution->chosen) is_chosen[station] = true;
  for (const Position point : points) {
    std::vector<Index> near = stations.covering(point);
    std::erase_if(near, [&](Index station) { return !is_chosen[station]; });
    const auto nearest = std::ranges::min_element(near, {}, [&](Index station) {
      return distance(made.surface, point, stations.all()[station].centre);
    });
    made.assigned.push_back(near.empty() ? no_index : *nearest);
  }
  return made;
}

}  // namespace blindcut::show
