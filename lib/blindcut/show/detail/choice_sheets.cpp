// The tables of set cover, facility location and disc cover.

#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/show/detail/sheet.hpp"

namespace blindcut::show {
namespace {

void check_choice_lists(const Choices& view) {
  const auto require_one_each = [](const auto& list, const Names& names, std::string_view what) {
    require(list.empty() || list.size() == names.size(), "there are {} {} for {} names",
            list.size(), what, names.size());
  };
  require_one_each(view.costs, view.choices, "costs");
  require_one_each(view.choice_positions, view.choices, "positions");
  require_one_each(view.radii, view.choices, "radii");
  require_one_each(view.assigned, view.elements, "assignments");
  require_one_each(view.connection_costs, view.elements, "connection costs");
  require_one_each(view.element_positions, view.elements, "positions");
  for (const Index choice : view.assigned) {
    if (choice != no_index) require_index(choice, view.choices.size(), "choice");
  }
}

Cell amount_cell(std::span<const double> amounts, Index at) {
  return at < amounts.size() ? Cell(amounts[at]) : Cell();
}

}  // namespace

Sheet assignments_sheet(const Choices& choices) {
  check_choice_lists(choices);
  const auto* plan = std::get_if<ChoicePlan>(&choices.result);
  const bool has_fees = !choices.connection_costs.empty();
  Sheet made{{{"element"}, {"choice"}, {"cost", Column::Type::real}}};
  if (has_fees) made.columns.push_back({"connection_cost", Column::Type::real});
  if (plan != nullptr) made.columns.push_back({"probability", Column::Type::real});
  add_position_columns(made.columns, choices.element_positions);

  made.for_each_row = [&choices, plan, has_fees](const Sheet::Visitor& visit) {
    Sheet::Row row;
    for (Index element = 0; element < choices.assigned.size(); ++element) {
      const Index choice = choices.assigned[element];
      const bool is_served = choice != no_index;
      row.cells = {choices.elements[element], is_served ? Cell(choices.choices[choice]) : Cell(),
                   amount_cell(choices.costs, choice)};
      if (has_fees)
        row.cells.push_back(is_served ? Cell(choices.connection_costs[element]) : Cell());
      if (plan != nullptr)
        row.cells.push_back(amount_cell(plan->forecast.probabilities(), element));
      add_position(row, choices.element_positions, element);
      visit(row);
    }
  };
  return made;
}

Sheet choices_sheet(const Choices& choices) {
  check_choice_lists(choices);
  const auto* plan = std::get_if<ChoicePlan>(&choices.result);
  std::vector<std::int64_t> served(choices.choices.size());
  std::vector<bool> is_chosen(served.size());
  for (const Index choice : choices.assigned) {
    if (choice == no_index) continue;
    ++served[choice];
    is_chosen[choice] = true;
  }
  std::vector<double> loads;
  if (plan != nullptr) {
    loads = plan->forecast.loads(plan->mapping, served.size());
  } else {
    for (const Index choice : std::get<Solution>(choices.result).chosen) {
      require_index(choice, served.size(), "choice");
      is_chosen[choice] = true;
    }
  }

  Sheet made{{{"choice"}, {"cost", Column::Type::real}, {"elements", Column::Type::whole}}};
  if (plan != nullptr) made.columns.push_back({"chance", Column::Type::real});
  add_position_columns(made.columns, choices.choice_positions);
  if (!choices.radii.empty()) made.columns.push_back({"radius", Column::Type::real});

  made.for_each_row = [&choices, plan, served = std::move(served), is_chosen = std::move(is_chosen),
                       loads = std::move(loads)](const Sheet::Visitor& visit) {
    Sheet::Row row;
    for (Index choice = 0; choice < served.size(); ++choice) {
      if (!is_chosen[choice]) continue;
      row.cells = {choices.choices[choice], amount_cell(choices.costs, choice),
                   choices.assigned.empty() ? Cell() : Cell(served[choice])};
      if (plan != nullptr) row.cells.emplace_back(plan->forecast.arrivals().chance(loads[choice]));
      add_position(row, choices.choice_positions, choice);
      if (!choices.radii.empty()) row.cells.emplace_back(choices.radii[choice]);
      visit(row);
    }
  };
  return made;
}

}  // namespace blindcut::show
