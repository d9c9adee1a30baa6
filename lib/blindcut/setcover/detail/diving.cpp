#include "blindcut/setcover/detail/diving.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "blindcut/setcover/detail/cover_lp.hpp"
#include "blindcut/setcover/detail/tuning.hpp"

namespace blindcut::setcover {
namespace {

struct Dive {
  /// Gives up once a bound shows that the cover would cost more than `limit`.
  Dive(CoverLp lp, double limit, std::uint64_t budget, Random& random, const Run& run) {
    const auto slack = [&] { return limit - cost - lp.bound(); };
    for (int cores = tuning::first_stage_cores; !lp.duals().empty(); cores = 1) {
      const std::uint64_t before = lp.steps();
      for (int done = 0; done < cores && slack() >= 0 && !run.stopped(); ++done)
        lp.improve(tuning::iterations_per_core);
      const double left = slack();  // before `fix` raises the cost
      const double share =
          tuning::fixed_share(static_cast<double>(lp.steps() - before) / cores,
                              static_cast<double>(budget) - static_cast<double>(lp.steps()));
      if (!(left >= 0) || run.stopped() || !lp.shrink(fix(lp, share, random), left)) break;
      is_whole = lp.duals().empty();
    }
    steps += lp.steps();
  }

  /// Takes the columns of the highest values that do not meet, and returns their rows.
  std::vector<bool> fix(const CoverLp& lp, double share, Random& random) {
    std::vector<std::pair<double, Index>> order;
    double wanted = 0;
    for (Index at = 0; at < lp.columns().size(); ++at) {
      const CoverLp::Column& column = lp.columns()[at];
      if (!column.in_core || (column.value == 0 && !order.empty())) continue;
      wanted += share * column.value;
      order.emplace_back(-column.value * random.between(tuning::least_value_noise, 1), at);
    }
    std::ranges::sort(order);
    std::vector<bool> covered(lp.duals().size());
    for (const auto& [key, at] : order) {
      const CoverLp::Column& column = lp.columns()[at];
      if (wanted < 0 && column.value < tuning::sure_value) continue;
      wanted -= 1;
      if (std::ranges::any_of(lp.rows_of(at), [&](Index row) { return covered[row]; })) continue;
      for (const Index row : lp.rows_of(at)) covered[row] = true;
      sets.push_back(column.set);
      cost += column.cost;
    }
    steps += (3 * order.size()) + (lp.columns().size() / 8);
    return covered;
  }

  std::vector<Index> sets;
  double cost = 0;
  bool is_whole = false;
  std::uint64_t steps = 0;
};

/// A cover under change, which knows the set that an element depends on.
class HeldCover {
 public:
  HeldCover(const CoverMatrix& matrix, std::span<const Index> sets)
      : matrix_(matrix),
        counts_(matrix.element_count()),
        coverers_(matrix.element_count()),
        held_(matrix.set_count()) {
    for (const Index set : sets) add(set);
  }

  void add(Index set) {
    held_[set] = true;
    cost_ += matrix_.costs[set];
    for (const Index element : matrix_.elements[set]) {
      ++counts_[element];
      coverers_[element] ^= set;
    }
  }

  /// Appends the elements that only this set covered.
  void remove(Index set, std::vector<Index>& uncovered) {
    held_[set] = false;
    cost_ -= matrix_.costs[set];
    for (const Index element : matrix_.elements[set]) {
      if (--counts_[element] == 0) uncovered.push_back(element);
      coverers_[element] ^= set;
    }
  }

  /// One of the sets that cover it, or `no_index`.
  [[nodiscard]] Index coverer(Index element) const {
    if (counts_[element] <= 1) return counts_[element] == 1 ? coverers_[element] : no_index;
    return *std::ranges::find_if(matrix_.sets_with[element], [&](Index set) { return held_[set]; });
  }

  [[nodiscard]] bool needs(Index set) const {
    return std::ranges::any_of(matrix_.elements[set],
                               [&](Index element) { return counts_[element] == 1; });
  }

  [[nodiscard]] double cost() const { return cost_; }

  [[nodiscard]] std::vector<Index> sets() const {
    std::vector<Index> sets = all_indices(held_.size());
    std::erase_if(sets, [&](Index set) { return !held_[set]; });
    return sets;
  }

 private:
  const CoverMatrix& matrix_;
  std::vector<Index> counts_;
  std::vector<Index> coverers_;  // their XOR, which is the set itself if there is one
  std::vector<bool> held_;
  double cost_ = 0;
};

struct Hole {
  /// Removes about `size` sets, by walks from the uncovered elements through the core.
  Hole(HeldCover& cover, const CoverMatrix& core, std::size_t size, Random& random) {
    for (std::size_t tries = 0; sets.size() < size && tries < tuning::walks_per_set * size;
         ++tries) {
      const Index from =
          elements.empty() ? random.below(core.element_count()) : random.pick(elements);
      const Index set =
          cover.coverer(random.pick(core.elements[random.pick(core.sets_with[from])]));
      if (set != no_index) cover.remove(sets.emplace_back(set), elements);
    }
  }

  std::vector<Index> sets;
  std::vector<Index> elements;
};

}  // namespace

std::vector<Index> dive(const CoverMatrix& matrix, std::span<const double> multipliers,
                        std::uint64_t steps, std::uint64_t& spent, Random& random, const Run& run) {
  std::vector<Index> unused;
  Dive found({matrix, all_indices(matrix.element_count()), multipliers, unused},
             std::numeric_limits<double>::infinity(), steps, random, run);
  spent += found.steps;
  return matrix.completed(std::move(found.sets));
}

std::vector<Index> search_by_dives(const CoverMatrix& matrix, const CoverMatrix& core,
                                   std::span<const double> multipliers,
                                   std::span<const Index> cover, double good_enough,
                                   std::uint64_t steps, Random random, const Run& run) {
  HeldCover held(matrix, cover);
  std::vector<Index> column_of(matrix.set_count(), no_index);
  const double smallest = tuning::smallest_hole(cover.size());
  const double largest = tuning::largest_hole(cover.size());
  for (std::uint64_t spent = 0; spent < steps && held.cost() > good_enough && !run.stopped();) {
    const Hole hole(held, core,
                    static_cast<std::size_t>(random.scale_between(smallest, largest + 1)), random);
    const double limit = matrix.cost_of(hole.sets) * (1 + 1e-12);
    Dive found({matrix, hole.elements, multipliers, column_of}, limit, steps - spent, random, run);
    spent += found.steps + (20 * hole.sets.size());
    const bool is_kept = hole.elements.empty() || (found.is_whole && found.cost <= limit);
    for (const Index set : is_kept ? found.sets : hole.sets) held.add(set);
    std::vector<Index> none;
    for (const Index set : is_kept ? found.sets : hole.sets) {
      if (!held.needs(set)) held.remove(set, none);
    }
  }
  return matrix.completed(held.sets());
}

}  // namespace blindcut::setcover
