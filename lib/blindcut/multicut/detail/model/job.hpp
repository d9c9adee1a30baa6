#pragma once

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/budget.hpp"
#include "blindcut/multicut/detail/model/trim.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

/// What every step of the pipeline works with. The instance has at least one pair. Steps return
/// trimmed cuts, and a valid plan whenever they are stopped.
struct Job {
  const Instance& instance;
  Arrivals arrivals;
  Budget budget;
  Random random;
  Run run;
  Findings findings{};

  /// Of the instance's pairs, for the mapper.
  [[nodiscard]] Forecast forecast() const {
    std::vector<double> weights;
    weights.reserve(instance.pairs.size());
    for (const Demand& pair : instance.pairs)
      weights.push_back(arrivals.k() ? pair.weight : arrivals.chance(pair.weight));
    return {std::move(weights), arrivals};
  }

  [[nodiscard]] Priced trimmed(const Assignment& assignment) const {
    return price(instance, arrivals, trim(instance, assignment, run));
  }
};

}  // namespace blindcut::multicut
