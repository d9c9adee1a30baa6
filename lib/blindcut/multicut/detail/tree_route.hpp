#pragma once

#include <span>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/assignment.hpp"
#include "blindcut/trees/tree.hpp"

namespace blindcut::multicut {

/// A coarse sweep has a quarter of the thresholds and no pool: enough to keep the guarantee and to
/// start a search.
enum class Sweep { coarse, full };

struct TreePlan {
  Priced plan;
  double cost_on_trees = 0;  ///< The least over all mappings, where each cluster is paid in full.
};

/// The paper's section 6.2. Each tree is reduced to set cover and swept by the mapper, and so is
/// the pool of all their clusters. Every mapping is taken back to the graph, a cluster becoming its
/// boundary, and the cheapest there is kept. That costs no more than on the tree, because clusters
/// that share an edge pay for it once. Needs at least one tree; throws `Stopped` if it is stopped
/// before its first mapping.
TreePlan plan_on_trees(const Instance& instance, const Arrivals& arrivals,
                       std::span<const Tree> trees, Sweep sweep, const Run& run);

}  // namespace blindcut::multicut
