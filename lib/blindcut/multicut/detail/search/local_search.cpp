#include "blindcut/multicut/detail/search/local_search.hpp"

#include <algorithm>
#include <utility>

namespace blindcut::multicut {

void LocalSearch::Record::add(std::span<const Change> changes) {
  constexpr double fading = 0.7;
  moves = (fading * moves) + static_cast<double>(changes.size());
  steps *= fading;
  gain *= fading;
  for (const Change& change : changes) {
    steps += static_cast<double>(change.steps);
    gain += std::max(0.0, change.promised_gain);
  }
}

std::size_t LocalSearch::Record::moves_in(double some_steps) const {
  return static_cast<std::size_t>(std::clamp(some_steps * moves / steps, 2.0, 1000.0));
}

LocalSearch::LocalSearch(const Instance& instance, const Arrivals& arrivals, const Random& random,
                         const Run& run)
    : terrain_(instance, arrivals),
      random_(random),
      run_(run),
      kernel_moves_(run, terrain_),
      gather_moves_(run, terrain_),
      kernels_{.steps = static_cast<double>(KernelMove::usual_steps(instance))},
      gathers_{.steps = 10.0 * static_cast<double>(instance.size())} {}

Priced LocalSearch::run_batch(Priced plan, double most_steps) {
  // A batch must dwarf its longest move and its serial part, or threads wait for each other.
  const std::size_t upkeep = plan.load.size() + (2 * plan.cut_of.size()) + plan.cuts.item_count();
  const double steps = std::min(most_steps, std::max({3e6, 16 * gathers_.steps / gathers_.moves,
                                                      40.0 * static_cast<double>(upkeep)}));
  const double gather_rate = gathers_.gain / gathers_.steps;
  const double both_rates = gather_rate + (kernels_.gain / kernels_.steps);
  const double share = both_rates > 0 ? std::clamp(gather_rate / both_rates, 0.2, 0.8) : 0.5;
  const std::size_t gathers = gathers_.moves_in(share * steps);

  // Gathers vary the most in length, so they go first.
  std::vector<Change> changes(gathers + kernels_.moves_in((1 - share) * steps));
  const Snapshot snapshot(terrain_, plan);
  const Run nested = run_.nested();
  run_.for_each(changes.size(), [&](std::size_t at, unsigned worker) {
    if (run_.stopped()) return;
    const Random random = random_.fork(moves_ + at);
    changes[at] = at < gathers ? gather_moves_[worker].propose(snapshot, random, nested)
                               : kernel_moves_[worker].propose(snapshot, random, nested);
  });
  gathers_.add(std::span(changes).first(gathers));
  kernels_.add(std::span(changes).subspan(gathers));
  moves_ += changes.size();
  steps_ += upkeep;
  for (const Change& change : changes) steps_ += change.steps;
  return apply_changes(terrain_.instance, terrain_.arrivals, std::move(plan), changes);
}

Priced LocalSearch::improve(Priced plan, std::uint64_t steps,
                            const std::function<void(const Priced&)>& on_batch) {
  const std::uint64_t deadline = steps_ + steps;
  while (steps_ < deadline && plan.cost > 0 && !run_.stopped()) {
    plan = run_batch(std::move(plan), static_cast<double>(steps) / 2);
    on_batch(plan);
  }
  return plan;
}

}  // namespace blindcut::multicut
