#pragma once

#include <cstdint>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/instance.hpp"
#include "blindcut/universal/forecast.hpp"

// Lower bounds for instances of any size: the pairs send maximum flows one after another, heaviest
// first, through what the earlier ones have left. Nothing is stored per pair and edge, and the
// bound holds wherever the steps run out.

namespace blindcut::multicut {

/// No multicut costs less than the total flow, since all of it crosses the multicut.
double greedy_multiflow(const Instance& instance, std::uint64_t steps, const Run& run);

/// No plan costs less. The chance that an edge is cut is at least min(rate * load, cap) for a chord
/// of its curve, so each pair may use `rate` times its mass of an edge's cost, and all together
/// `cap`.
double greedy_plan_bound(const Instance& instance, const Arrivals& arrivals, std::uint64_t steps,
                         const Run& run);

}  // namespace blindcut::multicut
