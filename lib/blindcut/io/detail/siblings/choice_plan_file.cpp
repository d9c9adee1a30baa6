#include <algorithm>
#include <utility>

#include "blindcut/io/detail/siblings/choice_file.hpp"
#include "blindcut/io/detail/stated_figures.hpp"
#include "blindcut/universal/detail/item_plan.hpp"

namespace blindcut {

void write_plan_head(ResultWriter& out, const ChoicePlan& plan, const std::optional<Recipe>& recipe,
                     const std::string& fingerprint) {
  if (plan.any_length) {
    out.field("k", "null");
    out.field("any_length", true);
  } else {
    out.arrivals(plan.forecast.arrivals());
  }
  out.field("expected_cost", plan.expected_cost);
  if (recipe) out.recipe(*recipe);
  out.field("fingerprint", json_string(fingerprint));
}

SavedChoicePlan parse_choice_plan(const Text& text, std::string_view problem,
                                  const RecordReader& also, const PlanFinisher& finish) {
  Names choices;
  Names elements;
  std::vector<double> costs;
  std::vector<double> probabilities;
  std::vector<double> fees;
  Mapping mapping;
  Names mentioned;  // the keys may come in any order
  const JsonHead json =
      read_result(text, "plan", problem, [&](std::string_view key, const Record& item) {
        const auto add_new = [&](Names& names, const char* field) {
          const std::size_t count = names.size();
          if (names.add(item.name(field)) < count)
            item.damaged(cite(item.name(field)) + " is listed twice");
        };
        if (key == "choices") {
          add_new(choices, "name");
          costs.push_back(item.amount("cost"));
        } else if (key == "demands") {
          add_new(elements, "element");
          probabilities.push_back(item.probability());
          mapping.push_back(mentioned.add(item.name("choice")));
          if (problem == "facility") fees.push_back(item.amount("connection_cost"));
        }
        if (also) also(key, item);
      });
  const Record head(text, json);
  head.require_lists({"choices", "demands"});
  for (Index& choice : mapping) {
    const auto found = choices.find(mentioned[choice]);
    if (!found) head.damaged(fmt::format("the choice {} is not listed", cite(mentioned[choice])));
    choice = *found;
  }
  const bool any_length = head.contains("any_length") && head["any_length"].is_true();
  const std::optional<Arrivals> stated = any_length ? std::nullopt : std::optional(head.arrivals());
  const double stated_cost = head.amount("expected_cost");
  Recipe recipe = head.recipe();
  std::string fingerprint(head.contains("fingerprint") ? head.name("fingerprint") : "");
  try {
    if (finish) finish(head, probabilities, mapping);
    Forecast forecast(probabilities,
                      stated.value_or(Arrivals::draws(std::max<std::size_t>(mapping.size(), 1))));
    const double cost = ItemPlan::of_choices(mapping, costs, fees).expected_cost(forecast);
    return {std::move(choices),    std::move(costs),
            std::move(elements),   std::move(probabilities),
            std::move(fees),       {std::move(forecast), std::move(mapping), cost, any_length},
            std::move(recipe),     stated_cost,
            std::move(fingerprint)};
  } catch (const ArgumentError& error) {
    head.damaged(error.what());
  }
}

void check_figures(const SavedChoicePlan& saved) {
  check_stated_figures(saved.probabilities, saved.plan.forecast.arrivals(), saved.stated_cost,
                       saved.plan.expected_cost);
}

Index find_choice(const SavedChoicePlan& saved, Index choice, const Names& names,
                  std::span<const double> costs) {
  const auto found = names.find(saved.choices[choice]);
  if (!found)
    throw CheckError(
        fmt::format("the plan's choice {} is not in the instance", cite(saved.choices[choice])));
  if (!nearly_equal(costs[*found], saved.costs[choice])) {
    throw CheckError(fmt::format("{} costs {} in the plan, but {} in the instance",
                                 cite(saved.choices[choice]), saved.costs[choice], costs[*found]));
  }
  return *found;
}

}  // namespace blindcut
