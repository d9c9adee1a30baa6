#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/graph/demands.hpp"

namespace blindcut::multicut {

struct OfflineWork {
  std::span<const Index> start{};  ///< Items that are known to separate the pairs, if any.
  Effort effort = Effort::normal;
  std::optional<std::uint64_t> steps{};  ///< In place of what the effort gives.
  bool exact = false;
  std::span<const Demand> all_pairs{};  ///< That protect their nodes, if not just those to solve.
};

/// Shrinks the graph, takes the method that fits what is left, and verifies the result, whose
/// choices are items.
Solution solve_pairs(const Graph& graph, std::span<const Demand> pairs, const OfflineWork& work,
                     const Random& random, const Run& run);

}  // namespace blindcut::multicut
