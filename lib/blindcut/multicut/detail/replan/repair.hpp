#pragma once

#include <vector>

#include "blindcut/multicut/detail/model/job.hpp"

namespace blindcut::multicut {

/// A valid plan from cuts that were made for an earlier network. Pairs whose cut is `no_index` get
/// their best response to the others. `is_new` marks the edges that are known to be new.
///
/// A cut that still separates its pairs stays. Of any other, the two sides are found again: the
/// ends of each of its edges and pairs lie apart, and searches from all those ends tell which lie
/// together. One flow between the two sides then closes the gaps as cheaply as possible, so the
/// pairs go on sharing it. That needs nothing of the old network but the cut. In a directed
/// network each pair of a broken cut gets its best response instead, with that cut made cheap.
Priced repair(const Job& job, const Assignment& old, const std::vector<bool>& is_new);

}  // namespace blindcut::multicut
