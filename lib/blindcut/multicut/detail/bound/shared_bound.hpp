#pragma once

#include <cstdint>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/instance.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// A lower bound on every plan, in memory for each pair and edge. The masses are positive.
///
/// Under fair shares of the edges' costs (see `CostShares`) every plan costs at least what its
/// pairs are charged, and each pair is charged at least its minimum cut under its own shares. Once
/// the shares have settled, the plans are divided into those that put little load on some edge and
/// those that put much. Each part has a higher `Curve` there, and the weakest part is divided
/// again. It stops after about `steps`, or when the bound has reached `plan_cost`.
double shared_cost_bound(const Instance& instance, const Arrivals& arrivals, double plan_cost,
                         std::uint64_t steps, const Run& run);

}  // namespace blindcut::multicut
