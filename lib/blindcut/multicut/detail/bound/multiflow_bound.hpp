#pragma once

#include "blindcut/multicut/detail/bound/bounds.hpp"

namespace blindcut::multicut {

/// A lower bound on every plan, for instances of any size: the best that a `FairMultiflow` proves
/// at some points on its way.
double multiflow_bound(const BoundTask& task, const Run& run);

}  // namespace blindcut::multicut
