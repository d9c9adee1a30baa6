#pragma once

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/plan_items.hpp"

namespace blindcut::multicut {

/// `plan` for the listed pairs, within a run.
Plan plan_within(const Graph& graph, const Demands& demands, const PlanOptions& options,
                 const Run& run);

}  // namespace blindcut::multicut
