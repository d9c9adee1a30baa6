#include "blindcut/multicut/detail/budget.hpp"

#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

Budget Budget::for_plan(const Instance& instance, const PlanOptions& options) {
  if (options.method == Method::paper)
    return {.tree_counts = tuning::papers_tree_counts(options.effort),
            .pools_trees = true,
            .pool_steps = 8 * tuning::fast_steps(instance)};
  // For one request the minimum cuts are the whole answer.
  const bool wants_exact_cuts = options.k == 1 && options.effort != Effort::fast;
  const std::uint64_t fast = tuning::fast_steps(instance);
  return {.min_cut_steps = options.method != Method::best ? UINT64_MAX
                           : wants_exact_cuts ? tuning::most_min_cut_steps(instance.size())
                                              : fast,
          .tree_counts = {tuning::starting_trees(instance.size())},
          .pool_steps = fast,
          .threshold_growth = tuning::coarse_threshold_growth,
          .search_steps = fast,
          .steps_after_rounding = fast / 2,
          .tournament_steps = tuning::tournament_steps(instance, options.effort)};
}

Budget Budget::for_solve(const Instance& instance) {
  return {.min_cut_steps = tuning::first_cut_tree_steps(instance.size()),
          .tree_counts = {tuning::fewest_trees},
          .pool_steps = tuning::first_cut_tree_steps(instance.size()),
          .threshold_growth = tuning::coarse_threshold_growth};
}

}  // namespace blindcut::multicut
