#pragma once

#include <cstdint>

#include "blindcut/multicut/plan.hpp"
#include "blindcut/trees/tree.hpp"

// The last two steps of `plan`, for those who take the first ones themselves: `decompose`, then
// `TreeSystem`, then `universal_mapping` or a mapping of their own.

namespace blindcut::multicut {

/// Turns a mapping from pairs to clusters into a verified plan. A pair gets the edges that leave
/// its cluster, less those that it does not need, so the plan costs no more than the mapping does
/// on the tree. Near-linear in the graph, the pairs and the clusters' boundaries.
///
/// Throws `ArgumentError` if the graph is not plain, if the tree is for another graph, or if a
/// pair's cluster does not hold exactly one of its ends or has an uncuttable edge on its boundary.
Plan map_back(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
              const Tree& tree, const Mapping& mapping);

struct RefineOptions {
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};
};

/// Local search from any valid plan, in about the time that `plan` takes. The result is verified,
/// and costs no more. Throws `CheckError` as `verify` does.
Plan refine(const Graph& graph, const Plan& plan, const RefineOptions& options = {});

}  // namespace blindcut::multicut
