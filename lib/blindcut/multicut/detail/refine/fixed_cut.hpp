#pragma once

#include <optional>

#include "blindcut/multicut/detail/model/job.hpp"

namespace blindcut::multicut {

/// For so many requests that most of a plan's edges get cut anyway. Marginal prices are then all
/// but 0, and no longer steer the pairs together. So round the plan to one multicut, and give each
/// pair the boundary of a region of that, or in a directed network its cheapest part. Empty unless
/// the result is cheaper. Near-linear time.
std::optional<Priced> within_fixed_cut(const Job& job, const Priced& plan);

}  // namespace blindcut::multicut
