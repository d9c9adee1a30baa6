#pragma once

#include <cstdint>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// The mass of each pair of an instance that is solved outright. Under independent activation it
/// makes a request all but certain, so that a plan's expected cost is the cost of its cuts' union,
/// yet leaves the prices enough slope to steer by.
inline constexpr double certain_mass = 8;

inline constexpr std::uint64_t until_proved = UINT64_MAX;

/// Minimum multicut. A search for cuts and the methods that bound them work side by side for a
/// growing number of steps, and share the best multicut after each turn, until that is proved
/// optimal or each has had about `steps`. The multicut `start`, if it is not empty, is the one to
/// beat, and `bound` is known to hold.
Solution solve_offline(const Instance& instance, std::span<const Index> start, double bound,
                       std::uint64_t steps, const Random& random, const Run& run);

}  // namespace blindcut::multicut
