#pragma once

#include "blindcut/multicut/detail/bound/bounds.hpp"

namespace blindcut::multicut {

/// A lower bound on every plan for small instances, and 0 for others. It keeps a share for each
/// pair and edge, which converges to the last digits and is quick to resume after a change.
///
/// Under fair shares of the edges' costs (see `CostShares`) every plan costs at least what its
/// pairs are charged, and each pair is charged at least its minimum cut under its own shares. Once
/// the shares have settled, the plans are divided into those that put little load on some edge and
/// those that put much. Each part has a higher `Curve` there, and the weakest part is divided
/// again. It stops early when the bound has reached the plan's cost.
double shared_cost_bound(const BoundTask& task, const Run& run);

}  // namespace blindcut::multicut
