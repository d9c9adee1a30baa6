#pragma once

#include <cstdint>
#include <span>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"

namespace blindcut::multicut {

/// Looks for the best of two multicuts in an undirected network: the incumbent, and the one with
/// these `regions`. Each is mostly the cheaper one in some places. The edges that neither cuts are
/// contracted, which leaves so few that expansion moves can search them thoroughly. Linear time.
void fuse(const Instance& instance, std::span<const Index> regions, Incumbent& incumbent,
          const Random& random, const Run& run);

}  // namespace blindcut::multicut
