#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/plural.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/io/detail/stated_figures.hpp"
#include "blindcut/show/detail/joining.hpp"

namespace blindcut::show {
namespace {

Choices plan_alone(std::string problem, SavedChoicePlan saved) {
  Mapping assigned = saved.plan.mapping;
  return {std::move(problem),
          std::move(saved.plan),
          std::move(saved.choices),
          std::move(saved.costs),
          std::move(saved.elements),
          std::move(assigned),
          std::move(saved.connection_costs)};
}

/// A plan holds all that is shown, so its instance is only checked.
template <class Saved, class Instance>
void check_instance(const Saved& saved, const Instance& instance, const std::string& fingerprint,
                    const GivenFiles& given) {
  const bool differs = !saved.fingerprint.empty() && saved.fingerprint != fingerprint;
  try {
    attach(saved, instance);
  } catch (const CheckError& error) {
    if (!differs && !saved.fingerprint.empty()) throw;
    given.refuse_change("plan", error.what());
  }
  if (differs) given.note_change("plan", "its choices still hold");
}

Solution matched_choices(const SavedChoiceSolution& saved, const Names& names,
                         const GivenFiles& given) {
  Solution solution = saved.solution;
  for (Index& choice : solution.chosen) {
    const auto found = names.find(saved.choices[choice]);
    if (!found) given.refuse_change("solution", "it has no " + cite(saved.choices[choice]));
    choice = *found;
  }
  sort_unique(solution.chosen);
  return solution;
}

template <class Item>
void keep_items(std::vector<Item>& items, const std::vector<Index>& kept) {
  if (items.empty()) return;
  std::vector<Item> left;
  left.reserve(kept.size());
  for (const Index at : kept) left.push_back(items[at]);
  items = std::move(left);
}

template <class Problem>
Choices solution_on(const Named<Problem>& instance, const SavedChoiceSolution& saved,
                    const GivenFiles& given, const ReadOptions& reading) {
  Choices made = choices(instance, matched_choices(saved, instance.choices, given));
  if (given.demands.empty()) return made;
  const std::vector<Index> listed = read_weights(given.demands, instance.elements, reading).listed;
  made.elements = {};
  for (const Index element : listed) made.elements.add(instance.elements[element]);
  keep_items(made.assigned, listed);
  keep_items(made.connection_costs, listed);
  keep_items(made.element_positions, listed);
  return made;
}

Choices solution_on_stations(const SavedChoiceSolution& saved, const GivenFiles& given,
                             const ReadOptions& reading) {
  const StationsFile file = read_stations(given.instance, reading);
  PointsFile points;
  if (!given.demands.empty()) points = read_points(given.demands, file.stations.surface(), reading);
  const auto cover = discs::CoverData::make(file.stations, std::move(points.positions), {});
  return choices({cover, file.names, std::move(points.names)},
                 matched_choices(saved, file.names, given));
}

/// The file of a sibling's solution has no fingerprint, but its cost must add up.
void check_solution_cost(const Choices& made, const GivenFiles& given) {
  const auto& solution = std::get<Solution>(made.result);
  double cost = std::accumulate(made.connection_costs.begin(), made.connection_costs.end(), 0.0);
  for (const Index choice : solution.chosen) cost += made.costs[choice];
  const std::string_view advice =
      given.demands.empty() ? "; if it was solved with --demands, give that again" : "";
  if (!nearly_equal(cost, solution.cost)) {
    given.refuse_change("solution", fmt::format("the solution cost {}, and now costs {}{}",
                                                solution.cost, cost, advice));
  }
  const auto unserved = std::ranges::find(made.assigned, no_index);
  if (unserved == made.assigned.end()) return;
  given.note(fmt::format(
      "nothing that is chosen serves {}, such as {}{}",
      plural(static_cast<std::size_t>(std::ranges::count(made.assigned, no_index)), "element"),
      cite(made.elements[static_cast<Index>(unserved - made.assigned.begin())]), advice));
}

}  // namespace

Choices join(setcover::SavedPlan saved, const GivenFiles& given) {
  if (!given.instance.empty()) {
    const auto sets = read_sets(given.instance, given.reading(saved.recipe.reading));
    check_instance(saved, sets, setcover::fingerprint(sets), given);
  }
  return plan_alone("setcover", std::move(saved));
}

Choices join(facility::SavedPlan saved, const GivenFiles& given) {
  if (!given.instance.empty() && !saved.choice_positions.empty() && given.options.clients.empty()) {
    given.note(fmt::format("passed over {}, as the plan holds its sites and clients",
                           given.instance.string()));
  } else if (!given.instance.empty()) {
    const auto facilities = read_facilities(given.instance, given.reading(saved.recipe.reading));
    check_instance(saved, facilities, facility::fingerprint(facilities), given);
  }
  Choices made = plan_alone("facility", std::move(static_cast<SavedChoicePlan&>(saved)));
  made.surface = saved.surface;
  made.choice_positions.assign(saved.choice_positions.begin(), saved.choice_positions.end());
  made.element_positions.assign(saved.element_positions.begin(), saved.element_positions.end());
  return made;
}

Choices join(discs::SavedPlan saved, const GivenFiles& given) {
  if (!given.instance.empty()) {
    const StationsFile file = read_stations(given.instance, given.reading(saved.recipe.reading));
    check_instance(saved, file, discs::fingerprint(file), given);
  }
  Choices made = choices({saved.cover, std::move(saved.choices), std::move(saved.elements)},
                         std::move(saved.plan));
  for (Index point = 0; point < saved.uncovered.names.size(); ++point) {
    if (made.elements.add(saved.uncovered.names[point]) < made.assigned.size()) continue;
    made.assigned.push_back(no_index);
    made.element_positions.emplace_back(saved.uncovered.positions[point]);
  }
  return made;
}

Choices join(SavedChoiceSolution saved, const SolutionFile& file, const GivenFiles& given) {
  if (given.instance.empty()) {
    require(given.demands.empty(), "--demands needs the instance too; give it after the solution");
    return {file.problem, std::move(saved.solution), std::move(saved.choices)};
  }
  const ReadOptions reading = given.reading(file.reading);
  const auto joined = [&] {
    if (file.problem == "discs") return solution_on_stations(saved, given, reading);
    if (file.problem == "facility")
      return solution_on(read_facilities(given.instance, reading), saved, given, reading);
    return solution_on(read_sets(given.instance, reading), saved, given, reading);
  };
  Choices made = joined();
  check_solution_cost(made, given);
  return made;
}

}  // namespace blindcut::show
