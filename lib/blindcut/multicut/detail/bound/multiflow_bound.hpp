#pragma once

#include "blindcut/multicut/detail/bound/bounds.hpp"

namespace blindcut::multicut {

/// A lower bound on every plan, for instances of any size. Each pair sends a flow along a few
/// paths, and its share of an edge's cost is what it sends there. `Tolls` steer the flows towards
/// the greatest fair ones, `PathPricing` finds paths, and `proved_by` has the last word.
///
/// Only paths that carry flow are kept, up to a total length that is linear in the instance.
double multiflow_bound(const BoundTask& task, const Run& run);

}  // namespace blindcut::multicut
