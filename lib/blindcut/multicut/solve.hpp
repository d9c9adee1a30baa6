#pragma once

#include "blindcut/core/solution.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/graph.hpp"

namespace blindcut::multicut {

using Multicut = SolutionOf<EdgeId>;

/// Minimum multicut: cheap edges, or nodes, whose removal separates every pair, whatever its
/// weight, with a lower bound; for a sample of all pairs, all those that it stands for. The result
/// is verified. Each effort's work is near-linear in the graph and the pairs; with `exact` it is
/// exponential at worst. Throws `ArgumentError` for a pair that nothing removable separates.
Multicut solve(const Graph& graph, const Demands& demands, const SolveOptions& options = {});

}  // namespace blindcut::multicut
