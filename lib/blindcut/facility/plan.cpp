#include "blindcut/facility/plan.hpp"

#include <algorithm>

#include "blindcut/facility/detail/facility_search.hpp"

namespace blindcut::facility {
namespace {

/// What the clients save by going to the nearest facility that the plan has opened.
Estimate saving_by_reconnecting(const LinkMatrix& matrix, const Bill& bill,
                                const Scenarios& scenarios) {
  std::vector<double> savings(
      std::clamp<std::size_t>(1'000'000 / (1 + scenarios.length()), 20, 10'000));
  SparseSet open(matrix.costs.size());
  for (std::size_t number = 0; number < savings.size(); ++number) {
    const Scenario scenario = scenarios[number];
    bill.cost_of(scenario.elements, open);
    for (const Index client : scenario.elements) {
      std::size_t nearest = 0;
      while (!open.contains(matrix.facilities[client][nearest])) ++nearest;
      savings[number] += bill.fees[client] - matrix.facility_fees[client][nearest];
    }
  }
  return estimate(savings);
}

}  // namespace

ChoicePlan plan(const Facilities& facilities, const std::vector<double>& weights,
                const PlanOptions& options) {
  return sibling_of(facilities).plan(weights, options, Run(options.control));
}

Evaluation evaluate(const Facilities& facilities, const ChoicePlan& plan,
                    const EvaluateOptions& options) {
  const Run run(options.control);
  const LinkMatrix& matrix = FacilityAccess::all(facilities);
  const Bill bill = matrix.links().bill(plan.mapping);
  Evaluation result = sibling_of(facilities).evaluate(bill, plan.forecast, options, run);
  const Estimate saving =
      saving_by_reconnecting(matrix, bill, Scenarios(plan.forecast, options.seed));
  result.reconnected = {result.expected_cost - saving.mean, saving.standard_error};
  return result;
}

}  // namespace blindcut::facility
