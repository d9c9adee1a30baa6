#include "blindcut/setcover/plan.hpp"

#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::setcover {

ChoicePlan plan(const SetSystem& system, const std::vector<double>& weights,
                const PlanOptions& options) {
  return plan_sets(system, weights, options, Run(options.control));
}

Evaluation evaluate(const SetSystem& system, const ChoicePlan& plan,
                    const EvaluateOptions& options) {
  const Sibling sibling = sibling_of(system);
  return sibling.evaluate(sibling.links().bill(plan.mapping), plan.forecast, options,
                          Run(options.control));
}

}  // namespace blindcut::setcover
