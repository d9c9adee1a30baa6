#include "blindcut/multicut/detail/refine/local_search.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

void LocalSearch::Record::add(std::span<const Change> changes) {
  using tuning::fading;
  moves = (fading * moves) + static_cast<double>(changes.size());
  steps *= fading;
  gain *= fading;
  for (const Change& change : changes) {
    steps += static_cast<double>(change.steps);
    gain += std::max(0.0, change.promised_gain);
  }
}

std::size_t LocalSearch::Record::moves_in(double some_steps) const {
  return static_cast<std::size_t>(std::clamp(
      some_steps * moves / steps, tuning::moves_per_batch.low, tuning::moves_per_batch.high));
}

LocalSearch::LocalSearch(const Instance& instance, const Arrivals& arrivals, const Random& random,
                         const Run& run, double friction)
    : index_(instance, arrivals), random_(random), run_(run), friction_(friction) {
  for (const MoveKind& kind : move_kinds(instance.network)) {
    records_.push_back({.steps = static_cast<double>(kind.guessed_steps(instance.size()))});
    records_.back().by_worker.resize(run.worker_count());
  }
}

std::vector<std::size_t> LocalSearch::share_out(double steps) const {
  const auto kinds = static_cast<double>(records_.size());
  const double least = tuning::exploration / kinds;
  double all_rates = 0;
  for (const Record& record : records_) all_rates += record.gain / record.steps;
  std::vector<std::size_t> counts;
  double left = 1;
  for (const Record& record : records_) {
    const auto later = static_cast<double>(records_.size() - counts.size() - 1);
    const double earned = all_rates > 0 ? record.gain / record.steps / all_rates : 1 / kinds;
    const double share =
        later == 0 ? left : std::min(std::max(earned, least), left - (later * least));
    counts.push_back(record.moves_in(share * steps));
    left -= share;
  }
  return counts;
}

Priced LocalSearch::run_batch(Priced plan, double most_steps) {
  const std::size_t upkeep = plan.load.size() + (2 * plan.cut_of.size()) + plan.cuts.item_count();
  const double longest = records_.front().steps / records_.front().moves;
  const std::vector<std::size_t> counts =
      share_out(std::min(most_steps, tuning::batch_steps(longest, static_cast<double>(upkeep))));
  std::vector<std::size_t> kind_of;
  for (std::size_t kind = 0; kind < counts.size(); ++kind)
    kind_of.insert(kind_of.end(), counts[kind], kind);

  std::vector<Change> changes(kind_of.size());
  const Snapshot snapshot(index_, plan);
  const Run nested = run_.nested();
  run_.for_each(changes.size(), [&](std::size_t at, unsigned worker) {
    if (run_.stopped()) return;
    std::unique_ptr<Move>& move = records_[kind_of[at]].by_worker[worker];
    if (!move) move = move_kinds(index_.instance.network)[kind_of[at]].make(index_);
    changes[at] = move->propose(snapshot, random_.fork(moves_ + at), nested);
  });

  for (std::size_t kind = 0, first = 0; kind < counts.size(); first += counts[kind++])
    records_[kind].add(std::span(changes).subspan(first, counts[kind]));
  moves_ += changes.size();
  steps_ += upkeep;
  for (const Change& change : changes) steps_ += change.steps;
  return apply_changes(index_.instance, index_.arrivals, std::move(plan), changes, friction_);
}

Priced LocalSearch::improve(Priced plan, std::uint64_t steps,
                            const std::function<void(const Priced&)>& on_batch) {
  const std::uint64_t deadline = steps_ + steps;
  while (steps_ < deadline && plan.cost > 0 && !run_.stopped()) {
    plan = run_batch(std::move(plan), static_cast<double>(steps) / 2);
    on_batch(plan);
  }
  // On a huge instance the moves hold a third of all memory.
  for (Record& record : records_) {
    for (auto& move : record.by_worker) move.reset();
  }
  return plan;
}

}  // namespace blindcut::multicut
