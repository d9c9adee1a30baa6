#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/setcover/set_system.hpp"

namespace blindcut::test {

struct Case {
  Graph graph;
  Demands demands;
};

/// Up to `edges` random links, so often with parallel ones and several components. Costs are
/// fractions, and a tenth of them are 0.
Case random_case(std::uint64_t seed, Index nodes, Index edges, Index pairs);

Case random_tree_case(std::uint64_t seed, Index nodes, Index pairs);

Case grid_case(std::uint64_t seed, Index side, Index pairs);

/// Costs from 1 to 10, all different.
setcover::SetSystem random_sets(std::uint64_t seed, Index elements, Index sets);

std::vector<double> random_weights(std::uint64_t seed, std::size_t count);

}  // namespace blindcut::test
