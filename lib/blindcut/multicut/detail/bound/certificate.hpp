#pragma once

#include <span>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/bound/cost_shares.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// The lower bound that some shares of the edges' costs prove. `shares` has a list for each edge
/// that can be cut, with no pair twice, and `curves` has a curve for each.
///
/// They need not be fair. Each edge's are first fitted by `CostShares`, and then checked apart
/// from that, and scaled down until they are fair with room for rounding. Under fair shares a plan
/// costs at least what its pairs are charged, and a pair is charged at least a maximum flow through
/// its own shares. If the run stops, the pairs that are left count for nothing.
double proved_by(ListsOf<Share> shares, const Instance& instance, std::span<const Curve> curves,
                 const Run& run);

}  // namespace blindcut::multicut
