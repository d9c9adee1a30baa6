#pragma once

#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/detail/sampling.hpp"

// What evaluating and comparing multicut plans are made of.

namespace blindcut::multicut {

Bill bill_of(const Graph& graph, const Plan& plan);

/// Refers to its arguments.
ScenarioSolver scenario_solver(const Graph& graph, const Demands& demands);

/// No plan for the same forecast costs less. The `cost` of some plan only tells when to stop.
double plan_lower_bound(const Graph& graph, const Demands& demands, const Forecast& forecast,
                        double cost, Effort effort, const Run& run);

}  // namespace blindcut::multicut
