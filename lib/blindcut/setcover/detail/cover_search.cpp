#include "blindcut/setcover/detail/cover_search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "blindcut/lp/detail/cost_tiers.hpp"
#include "blindcut/lp/detail/integer_program.hpp"
#include "blindcut/lp/detail/proof.hpp"
#include "blindcut/setcover/detail/diving.hpp"
#include "blindcut/setcover/detail/lagrangian.hpp"
#include "blindcut/setcover/detail/row_weighting.hpp"
#include "blindcut/setcover/detail/tuning.hpp"

namespace blindcut::setcover {
namespace {

class CoverSearch {
 public:
  CoverSearch(const CoverMatrix& matrix, std::span<const Index> start, Run run)
      : matrix_(matrix),
        run_(std::move(run)),
        proof_(matrix.costs),
        lagrangian_(matrix),
        best_(matrix.completed({start.begin(), start.end()})),
        cost_(matrix.cost_of(best_)) {}

  /// Greedy comes first, so that there is a fair cover however early the run stops.
  void find_multipliers(std::uint64_t steps, Random random) {
    const auto offer_greedy = [&] {
      const std::vector<Index> sets = lagrangian_.core(tuning::greedy_core_depth);
      offer(numbered_as(sets, lagrangian_.greedy(matrix_.with_sets(sets), random)));
    };
    offer_greedy();
    lagrangian_.ascend(proof_.cutoff(cost_), steps, run_);
    bound_ = lagrangian_.bound();
    if (!proved()) offer_greedy();
  }

  /// Returns the steps that it took.
  std::uint64_t first_dive(std::uint64_t steps, Random random) {
    std::uint64_t spent = 0;
    offer(dive(matrix_, lagrangian_.multipliers(), steps, spent, random, run_));
    return spent;
  }

  /// Two searches side by side, each from the best cover or, by turns, afresh. The first dives. The
  /// second weights rows, which is the stronger where sets overlap much; while that falls behind,
  /// it mostly dives too.
  void search(std::uint64_t round, std::uint64_t steps, const Random& random) {
    std::vector<Index> sets = lagrangian_.core(tuning::search_core_depth(round));
    sets.insert(sets.end(), best_.begin(), best_.end());
    sort_unique(sets);
    const CoverMatrix core = matrix_.with_sets(sets);
    const bool weights_rows = weighting_keeps_up_ || tuning::retries_row_weighting(round);
    std::array<std::vector<Index>, 2> covers;
    run_.for_each(covers.size(), [&](std::size_t task, unsigned) {
      const Random own = random.fork(task);
      covers.at(task) =
          task == 1 && weights_rows
              ? by_row_weighting(core, sets, round % 2 == 1 || !weighting_keeps_up_, steps, own)
              : by_dives(core, task == 0 && round % 2 == 0, steps, own);
    });
    for (const auto& cover : covers) offer(cover);
    weighting_keeps_up_ = weights_rows && matrix_.cost_of(covers[1]) <= cost_;
  }

  /// Does nothing if the reduced costs leave more than `most_sets`.
  void branch_and_cut(std::uint64_t steps, std::size_t most_sets) {
    const double cutoff = proof_.safe_cutoff(cost_);
    std::vector<Index> sets = all_indices(matrix_.set_count());
    std::erase_if(sets, [&](Index set) {
      return lagrangian_.bound() + std::max(0.0, lagrangian_.reduced_costs()[set]) > cutoff;
    });
    if (sets.size() > most_sets) return;
    const CoverMatrix part = matrix_.with_sets(sets);
    lp::Model model;
    for (const double cost : part.costs) model.add_column(cost, true);
    std::vector<lp::Term> terms;
    for (Index element = 0; element < part.element_count(); ++element) {
      terms.clear();
      for (const Index set : part.sets_with[element]) terms.push_back({set});
      if (terms.empty()) bound_ = cost_;
      model.add_row(terms, 1, lp::unbounded);
    }
    if (proved()) return;
    const auto take = [&](const lp::IntegerResult& result) {
      offer(result.chosen(sets));
      return cost_;
    };
    bound_ = std::max(bound_, proof_.bound_by_search(std::move(model), cost_, steps, run_, take));
  }

  [[nodiscard]] bool proved() const { return proof_.holds(bound_, cost_); }
  [[nodiscard]] Solution solution() const {
    Solution found = proof_.solution(best_, cost_, bound_);
    found.stopped = !found.optimal && run_.was_cut_short();
    return found;
  }

 private:
  static std::vector<Index> numbered_as(std::span<const Index> sets, std::vector<Index> cover) {
    for (Index& set : cover) set = sets[set];
    return cover;
  }

  [[nodiscard]] std::vector<Index> by_dives(const CoverMatrix& core, bool afresh,
                                            std::uint64_t steps, Random random) const {
    std::uint64_t spent = 0;
    const auto multipliers = lagrangian_.multipliers();
    std::vector<Index> cover = best_;
    if (afresh && steps >= tuning::least_dive_steps(matrix_.elements.item_count()))
      cover = dive(matrix_, multipliers, steps, spent, random, run_);
    return search_by_dives(matrix_, core, multipliers, cover, proof_.sharpened(bound_, cost_),
                           steps - std::min(steps, spent), random, run_);
  }

  /// The `core` consists of `sets`.
  [[nodiscard]] std::vector<Index> by_row_weighting(const CoverMatrix& core,
                                                    std::span<const Index> sets, bool afresh,
                                                    std::uint64_t steps, Random random) const {
    std::vector<Index> cover = best_;
    for (Index& set : cover)
      set = static_cast<Index>(std::ranges::lower_bound(sets, set) - sets.begin());
    if (afresh) cover = lagrangian_.greedy(core, random);
    return numbered_as(
        sets, row_weighting_search(core, std::move(cover), proof_.sharpened(bound_, cost_), steps,
                                   random, run_));
  }

  void offer(std::vector<Index> cover) {
    if (matrix_.cost_of(cover) > cost_) return;
    best_ = matrix_.completed(std::move(cover));
    cost_ = matrix_.cost_of(best_);
    run_.report_cost(cost_);
  }

  const CoverMatrix& matrix_;
  Run run_;
  Proof proof_;
  Lagrangian lagrangian_;
  std::vector<Index> best_;
  double cost_;
  double bound_ = 0;
  bool weighting_keeps_up_ = true;
};

}  // namespace

Solution search_cover(const CoverMatrix& matrix, std::span<const Index> start, std::uint64_t steps,
                      bool exact, const Random& random, const Run& run) {
  if (matrix.element_count() == 0) return {{}, 0, 0, true};
  if (const CostTiers tiers(matrix.costs); !tiers.empty()) {
    CoverMatrix lower = matrix;
    for (double& cost : lower.costs) cost = tiers.lowered(cost);
    const Solution found = search_cover(lower, start, steps, exact, random, run);
    return tiers.raised(found, matrix.cost_of(found.chosen));
  }

  // Rounds grow, and their lengths do not depend on `steps`. Only `fast` has a shorter first
  // dive, on a large system.
  const std::uint64_t size = matrix.elements.item_count();
  const std::uint64_t first_round = tuning::first_round_steps(size);
  CoverSearch search(matrix, start, run);
  run.report("pricing the elements", 0);
  search.find_multipliers(std::min(steps, tuning::multiplier_steps(first_round)), random.fork(0));
  std::uint64_t spent = 0;
  if (!search.proved())
    spent = search.first_dive(tuning::first_dive_steps(steps, size), random.fork(UINT64_MAX));
  for (std::uint64_t round = 1; spent < steps && !search.proved() && !run.stopped(); ++round) {
    run.report("searching for covers", static_cast<double>(spent) / static_cast<double>(steps));
    const std::uint64_t length = tuning::round_steps(first_round, round);
    search.search(round, length, random.fork(round));
    if (round == tuning::branching_round && !search.proved())
      search.branch_and_cut(tuning::branching_steps(first_round), tuning::most_branching_sets);
    spent += length;
  }
  if (exact && !search.proved() && !run.stopped()) search.branch_and_cut(UINT64_MAX, SIZE_MAX);
  return search.solution();
}

}  // namespace blindcut::setcover
