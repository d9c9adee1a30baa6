#pragma once

#include <cstdint>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/assignment.hpp"

namespace blindcut::multicut {

/// Rounds the relaxation behind the lower bound: each pair takes its minimum cut where the edges
/// that the fractional cuts share are cheap. Unlike any local move, this sees all pairs at once
/// when it picks the large cuts. The relaxation gets about `steps`.
Priced round_relaxation(const Instance& instance, const Arrivals& arrivals, std::uint64_t steps,
                        const Run& run);

}  // namespace blindcut::multicut
