#pragma once

#include "blindcut/multicut/detail/assignment.hpp"
#include "blindcut/multicut/detail/instance.hpp"
#include "blindcut/multicut/plan.hpp"

// Between a plan for the user's graph, and an assignment for the instance that it has shrunk to.

namespace blindcut::multicut {

/// Pairs that the instance has left out get the empty cut.
Plan verified_plan(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                   const Shrunk& shrunk, const Assignment& assignment, const Findings& findings);

/// `plan` is valid, and `shrunk` comes from `without_uncuttable`. The cuts need `trim` before a
/// search can use them.
Assignment assignment_of(const Shrunk& shrunk, const Plan& plan);

}  // namespace blindcut::multicut
