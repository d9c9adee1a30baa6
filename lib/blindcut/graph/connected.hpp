#pragma once

#include <cstddef>

#include "blindcut/graph/demands.hpp"

namespace blindcut {

/// How many of the pairs have no path to begin with, so that the empty cut serves them. Near-linear
/// time, and in a directed graph at worst a search for each pair.
std::size_t count_unconnected(const Graph& graph, const Demands& demands);

}  // namespace blindcut
