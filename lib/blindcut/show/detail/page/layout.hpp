#pragma once

#include <vector>

#include "blindcut/core/position.hpp"
#include "blindcut/graph/graph.hpp"

namespace blindcut::show {

/// Places the nodes so that their distances follow those in the graph, with its components side by
/// side. Each starts from pivot MDS (Brandes and Pich, 2006), and lowers the sparse stress of
/// Ortmann, Klimenta and Brandes (2016), in which a pivot stands for the nodes around it. In a
/// small graph every node is a pivot. Linear time and memory.
std::vector<Position> stress_layout(const Graph& graph);

}  // namespace blindcut::show
