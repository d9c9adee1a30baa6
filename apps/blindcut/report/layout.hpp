#pragma once

#include <vector>

#include "blindcut/core/position.hpp"
#include "blindcut/graph/graph.hpp"

namespace blindcut::app {

/// Places the nodes so that their distances follow those in the graph: stress, lowered by
/// stochastic gradient descent (Zheng, Pawar and Goodman, 2019). Quadratic time and memory. Boost's
/// spring layout has the same aim, but refuses a graph of several components.
std::vector<Position> stress_layout(const Graph& graph);

}  // namespace blindcut::app
