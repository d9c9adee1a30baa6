#pragma once

#include <vector>

#include "blindcut/show/view.hpp"

namespace blindcut::show {

/// All that a solution removes, or that a plan does for some listed pair.
struct Removal {
  /// Throws `ArgumentError` unless the result, the positions and the links belong to the graph.
  explicit Removal(const Cuts& cuts);

  std::vector<bool> edges;
  std::vector<bool> nodes;
};

/// As `parts`, but as if every link led both ways.
std::vector<Index> pieces(const Graph& graph, const Removal& removal);

}  // namespace blindcut::show
