#pragma once

#include <cstdint>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/instance.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// A lower bound on every plan, in memory for each pair and edge. The masses are positive.
///
/// Under fair shares of the edges' costs (see `CostShares`) every plan costs at least what its
/// pairs are charged, and each pair is charged at least its minimum cut under its own shares. The
/// best shares are the flows of a saddle point against fractional cuts, which the primal-dual
/// method of Chambolle and Pock (2011) approaches. That only guides: the bound itself comes from
/// exact flows. It stops after about `steps`, or when the bound has reached `plan_cost`.
double shared_cost_bound(const Instance& instance, const Arrivals& arrivals, double plan_cost,
                         std::uint64_t steps, const Run& run);

}  // namespace blindcut::multicut
