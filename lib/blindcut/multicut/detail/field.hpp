#pragma once

#include "blindcut/graph/demands.hpp"
#include "blindcut/universal/detail/comparison.hpp"

namespace blindcut::multicut {

/// Multicut in a comparison. Refers to its arguments.
Field field_of(const Graph& graph, const Demands& demands);

/// A maximum spanning tree of each component, with the graph's own nodes and costs.
Graph maximum_spanning_forest(const Graph& graph);

}  // namespace blindcut::multicut
