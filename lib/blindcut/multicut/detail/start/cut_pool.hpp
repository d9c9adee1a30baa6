#pragma once

#include "blindcut/multicut/detail/model/job.hpp"

namespace blindcut::multicut {

/// The paper's mapper for a directed network, which has no trees. A pool of cuts is a set system
/// too: a cut is a set, and its elements are the pairs that it separates.
///
/// The pool has each pair's minimum cut, and the minimum cuts between one end and the heavier of
/// its partners. Nothing is known about how well such a pool holds the best multicuts.
Priced through_cut_pool(const Job& job);

}  // namespace blindcut::multicut
