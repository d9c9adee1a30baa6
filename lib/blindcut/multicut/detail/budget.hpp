#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "blindcut/core/options.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// How much work each step of the pipeline gets. `tuning.hpp` has the amounts and their reasons.
struct Budget {
  static Budget for_plan(const Instance& instance, const PlanOptions& options);

  /// For the starts of `solve`, which has its own search.
  static Budget for_solve(const Instance& instance);

  std::uint64_t min_cut_steps = UINT64_MAX;
  std::vector<std::size_t> tree_counts{};  ///< The paper's route is taken once for each.
  bool pools_trees = false;                ///< The mapper also gets all trees' clusters together.
  std::uint64_t pool_steps = 0;  ///< For the cuts that a directed network has in place of trees.
  double threshold_growth = 1;   ///< See `sweep_mappings`.
  std::uint64_t search_steps = 0;
  std::uint64_t steps_after_rounding = 0;
  std::vector<std::uint64_t> tournament_steps{};
};

}  // namespace blindcut::multicut
