#pragma once

#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/evaluation.hpp"

namespace blindcut::multicut {

/// Verifies a plan, samples its cost and the optimum with hindsight, and proves a lower bound on
/// every plan for the same forecast. Most of the time goes into solving the scenarios. Throws
/// `CheckError` as `verify` does.
Evaluation evaluate(const Graph& graph, const Plan& plan, const EvaluateOptions& options = {});

/// The same cuts under another forecast. Linear time. Throws `CheckError`, naming the pair, if the
/// plan has no cut for one of `demands`.
Plan with_forecast(const Graph& graph, const Plan& plan, const Demands& demands,
                   const Arrivals& arrivals);

}  // namespace blindcut::multicut
