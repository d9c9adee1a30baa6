#include <algorithm>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/show/detail/page/pictures.hpp"
#include "blindcut/show/detail/page/tuning.hpp"

namespace blindcut::show {
namespace {

ScriptJson places_json(const Positions& positions, std::span<const Index> wanted) {
  if (positions.empty()) return {};
  const auto axis = [&](double Position::* along) {
    return ScriptJson::list(wanted, [&](Index at) {
      return positions.at(at) ? ScriptJson((*positions[at]).*along) : ScriptJson();
    });
  };
  return ScriptJson::object({{"x", axis(&Position::x)}, {"y", axis(&Position::y)}});
}

/// A solution is shown as a plan whose choices are certain.
std::vector<double> choice_chances(const Choices& view) {
  if (const auto* plan = std::get_if<ChoicePlan>(&view.result)) {
    std::vector<double> loads = plan->forecast.loads(plan->mapping, view.choices.size());
    for (double& load : loads) load = plan->forecast.arrivals().chance(load);
    return loads;
  }
  std::vector<double> chances(view.choices.size());
  for (const Index choice : std::get<Solution>(view.result).chosen) chances.at(choice) = 1;
  return chances;
}

ScriptJson choices_json(const Choices& view, std::span<const Index> elements) {
  std::vector<Index> counts(view.choices.size());
  for (const Index choice : view.assigned) {
    if (choice != no_index) ++counts.at(choice);
  }
  const auto choice_of = [&](Index element) {
    return view.assigned.at(element) == no_index ? ScriptJson() : view.assigned[element];
  };
  const auto connection = [&](Index element) { return view.connection_costs.at(element); };
  const auto* plan = std::get_if<ChoicePlan>(&view.result);
  const auto* solution = std::get_if<Solution>(&view.result);
  return ScriptJson::object(
      {{"kind", plan != nullptr ? "plan" : "solution"},
       {"k", plan != nullptr ? plan->forecast.arrivals().k() : std::nullopt},
       {"anyLength", plan != nullptr && plan->any_length},
       {"cost", plan != nullptr ? plan->expected_cost : solution->cost},
       {"bound", plan != nullptr ? ScriptJson() : solution->lower_bound},
       {"optimal", plan == nullptr && solution->optimal},
       {"chances", ScriptJson::list(choice_chances(view), short_chance)},
       {"counts", ScriptJson::list(counts)},
       {"unserved", std::ranges::count(view.assigned, no_index)},
       {"assigned", ScriptJson::list(elements, choice_of)},
       {"connections",
        view.connection_costs.empty() ? ScriptJson() : ScriptJson::list(elements, connection)}});
}

}  // namespace

ScriptJson choices_picture(std::span<const Choices* const> results) {
  const Choices& first = *results.front();
  std::vector<Index> elements = Random(1).permutation(first.assigned.size());
  elements.resize(std::min(elements.size(), tuning::most_elements / results.size()));
  std::ranges::sort(elements);
  const std::vector<Index> all = all_indices(first.choices.size());
  return ScriptJson::object(
      {{"kind", "choices"},
       {"problem", first.problem},
       {"globe", first.surface == discs::Surface::globe},
       {"choices", ScriptJson::list(all, [&](Index choice) { return first.choices[choice]; })},
       {"costs", ScriptJson::list(first.costs)},
       {"radii", ScriptJson::list(first.radii)},
       {"choicePlaces", places_json(first.choice_positions, all)},
       {"elementCount", first.assigned.size()},
       {"elements", ScriptJson::list(elements, [&](Index at) { return first.elements[at]; })},
       {"elementPlaces", places_json(first.element_positions, elements)},
       {"results", ScriptJson::list(results, [&](const Choices* view) {
          return choices_json(*view, elements);
        })}});
}

}  // namespace blindcut::show
