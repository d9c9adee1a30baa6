#pragma once

#include <cstdint>
#include <span>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/universal/solution.hpp"

namespace blindcut::multicut {

struct OfflineWork {
  std::span<const Index> start{};  ///< Edges that are known to separate the pairs, if any.
  std::uint64_t steps = 0;
  std::uint64_t steps_per_size = 0;  ///< More, for each edge and pair that shrinking leaves.
  bool exact = false;
};

/// Shrinks the graph, takes the method that fits what is left, and verifies the result.
Solution solve_pairs(const Graph& graph, std::span<const Demand> pairs, const OfflineWork& work,
                     const Random& random, const Run& run);

}  // namespace blindcut::multicut
