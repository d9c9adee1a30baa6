#pragma once

#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/detail/item_plan.hpp"

// A public plan keeps edges and nodes apart; the algorithms know only items.

namespace blindcut::multicut {

ItemPlan item_plan(const Graph& graph, const Plan& plan);

Plan plan_of_items(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                   const Lists& cuts, Mapping mapping, const Findings& findings = {});

}  // namespace blindcut::multicut
