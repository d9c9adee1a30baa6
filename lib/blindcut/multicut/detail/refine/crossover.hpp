#pragma once

#include <cstdint>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/model/best_response.hpp"

namespace blindcut::multicut {

/// Combines two plans that are good in different places. The pairs respond to the prices of `donor`
/// inside a random ball and to those of `base` outside it, and then descend, which mends the seam.
/// Takes a few cut trees, and gives up after about `steps`.
Priced cross(BestResponse& response, const Priced& base, const Priced& donor, std::uint64_t steps,
             Random random);

/// Partition crossover. The pairs whose cuts differ between two plans fall into components, no two
/// of which differ in the same edge. So each takes the cheaper parent's cuts without regard to the
/// others, and the child costs no more than either parent. It is `base` if telling the cuts apart
/// would take more than `steps`. Adds its work to `spent`.
Priced cross_by_components(const Instance& instance, const Arrivals& arrivals, Priced base,
                           const Priced& donor, std::uint64_t steps, std::uint64_t& spent);

}  // namespace blindcut::multicut
