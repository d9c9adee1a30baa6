#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "blindcut/core/position.hpp"
#include "blindcut/graph/graph.hpp"
#include "blindcut/setcover/set_system.hpp"

// Seeded instances. docs/commands.md describes the families.

namespace blindcut::app {

inline constexpr std::string_view family_names =
    "tree, access, grid, geometric, expander, near-tree, big-set, all-subsets";

struct Sketch {
  std::size_t node_count = 0;
  std::vector<Edge> edges{};
  std::vector<Position> positions{};  ///< Empty if the family has none.
};

/// A connected graph. `extra` is for near-trees: their further edges, as a share of the tree's.
Sketch sketch_graph(std::string_view family, std::size_t nodes, double extra, std::uint64_t seed);

/// Theorem 3.1: each element alone at cost 1, and all together at the root of their number.
setcover::SetSystem big_set_system(std::size_t elements);

/// Theorem 4.2: every subset whose size is the root of the number of elements, at cost 1.
setcover::SetSystem all_subsets_system(std::size_t elements);

}  // namespace blindcut::app
