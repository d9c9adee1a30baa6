#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/multicut/detail/assessment.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

Evaluation evaluate(const Graph& graph, const Plan& plan, const EvaluateOptions& options) {
  const Run run(options.control);
  verify(graph, plan);
  const double bound =
      plan_lower_bound(graph, plan.demands(), plan.forecast(), plan.expected_cost(), options.effort,
                       run.for_share_of_time(0.5));
  Evaluation result = evaluate_by_sampling(bill_of(graph, plan), plan.forecast(),
                                           scenario_solver(graph, plan.demands()), options, run);
  result.plan_lower_bound = bound;
  return result;
}

Plan with_forecast(const Graph& graph, const Plan& plan, const Demands& demands,
                   const Arrivals& arrivals) {
  Mapping mapping;
  for (const Demand& pair : demands.pairs()) {
    const auto planned = plan.demands().find(pair.source, pair.target);
    if (!planned) {
      throw CheckError(fmt::format(
          "the pair {} and {} is not in the plan; plan again with it, if only at weight 0",
          cite(graph.name(pair.source)), cite(graph.name(pair.target))));
    }
    mapping.push_back(plan.mapping()[*planned]);
  }
  return {graph, demands, arrivals, {plan.cuts().begin(), plan.cuts().end()}, std::move(mapping)};
}

}  // namespace blindcut::multicut
