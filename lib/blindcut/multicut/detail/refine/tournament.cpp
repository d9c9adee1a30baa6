#include "blindcut/multicut/detail/refine/tournament.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>
#include <utility>

#include "blindcut/multicut/detail/refine/anneal.hpp"
#include "blindcut/multicut/detail/refine/crossover.hpp"
#include "blindcut/multicut/detail/refine/overlay.hpp"
#include "blindcut/multicut/detail/start/relaxed_start.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

Tournament::Tournament(const Instance& instance, const Arrivals& arrivals, const Random& random,
                       const Run& run)
    : instance_(instance),
      arrivals_(arrivals),
      random_(random.fork(0)),
      run_(run),
      nested_(run.nested()),
      local_(instance, arrivals, random.fork(1), run),
      response_(instance, arrivals, run.silent()),
      crossers_(run, instance, arrivals_, nested_),
      round_steps_(tuning::guessed_round_steps(instance.size())),
      was_cut_(instance.network.edge_count()) {}

std::uint64_t Tournament::steps_so_far() const {
  return local_.steps() + response_.steps() + other_steps_;
}

void Tournament::begin(const Priced& champion, std::uint64_t steps) {
  first_step_ = steps_so_far();
  planned_steps_ = steps;
  best_cost_ = champion.cost;
  report(champion);
}

void Tournament::report(const Priced& plan) {
  best_cost_ = std::min(best_cost_, plan.cost);
  run_.report_cost(best_cost_);
  run_.report("refining", static_cast<double>(steps_so_far() - first_step_) /
                              static_cast<double>(planned_steps_));
}

/// Local search, with rounds of best response over the whole instance where they can be afforded.
Priced Tournament::search(Priced plan, std::uint64_t steps) {
  const std::uint64_t deadline = steps_so_far() + steps;
  const auto on_batch = [this](const Priced& now) { report(now); };
  plan = local_.improve(std::move(plan), steps / tuning::opening_part, on_batch);
  if (round_steps_ <= steps / tuning::rounds_per_search) {
    plan = response_.descend(std::move(plan), tuning::least_round_gain, steps / 2);
    round_steps_ = response_.round_steps() * (response_.complete() ? 1 : 2);
  }
  plan = local_.improve(std::move(plan), deadline - std::min(deadline, steps_so_far()), on_batch);
  remember(plan);
  return plan;
}

void Tournament::remember(const Priced& plan) {
  for (Index cut = 0; cut < plan.cuts.size(); ++cut) {
    for (const Index edge : plan.cuts[cut]) was_cut_[edge] = true;
  }
}

/// Searches on the overlay of all plans so far, if that is much smaller than the instance. A
/// directed network has none.
Priced Tournament::recombine(Priced better, const Priced& worse, std::uint64_t steps) {
  if (instance_.network.is_directed())
    return cross_by_components(instance_, arrivals_, std::move(better), worse, steps, other_steps_);
  if (is_on_overlay_) return better;
  remember(better);
  remember(worse);
  const Overlay overlay(instance_, was_cut_);
  const Instance& small = overlay.instance();
  other_steps_ += tuning::detour_overhead(instance_.size());
  steps = tuning::overlay_steps(steps, small.size(), instance_.size());
  if (steps == 0) return better;

  Tournament inner(small, arrivals_, Random(random_.bits()), run_.silent());
  inner.is_on_overlay_ = true;
  const auto left = [&] { return steps - std::min(steps, inner.steps_so_far()); };
  Priced plan = price(small, arrivals_, overlay.project(better));
  plan = inner.search(std::move(plan), left() / 2);
  plan = inner.oscillate(std::move(plan), left());
  other_steps_ += inner.steps_so_far();
  return cheaper(better, price(instance_, arrivals_, overlay.lift(plan)));
}

/// Recombines, and with the steps that are left tries children by crossover.
Priced Tournament::absorb(Priced better, const Priced& worse, std::uint64_t steps) {
  if (steps == 0 || run_.stopped()) return better;
  const std::uint64_t deadline = other_steps_ + steps;
  better = recombine(std::move(better), worse, steps);
  const std::uint64_t child_steps = tuning::rounds_per_child * round_steps_;
  while (other_steps_ + (2 * child_steps) <= deadline && !run_.stopped()) {
    std::vector<Priced> children(tuning::children(steps, child_steps));
    std::vector<std::uint64_t> spent(children.size());
    const Random random(random_.bits());
    run_.for_each(children.size(), [&](std::size_t child, unsigned worker) {
      BestResponse& response = crossers_[worker];
      const std::uint64_t before = response.steps();
      children[child] = cross(response, better, worse, 2 * child_steps, random.fork(child));
      spent[child] = response.steps() - before;
    });
    other_steps_ += std::accumulate(spent.begin(), spent.end(), std::uint64_t{0});
    for (Priced& child : children) {
      if (child.beats(better.cost)) better = std::move(child);
    }
    report(better);
  }
  return better;
}

/// Searches as if all masses were `scale` times as large, which is a power of two.
Priced Tournament::detour(const Priced& plan, double scale, std::uint64_t steps) {
  Instance scaled = instance_;
  for (Demand& pair : scaled.pairs) pair.weight *= scale;
  Tournament other(scaled, arrivals_, Random(random_.bits()), run_.silent());
  other.round_steps_ = round_steps_;
  Priced found = other.search(price(scaled, arrivals_, plan), steps);
  other_steps_ += other.steps_so_far() + tuning::detour_overhead(instance_.size());
  remember(found);
  return price(instance_, arrivals_, std::move(found));
}

Priced Tournament::anneal_whole(const Priced& plan, std::uint64_t steps) {
  std::array<Priced, 2> results;
  std::array<std::uint64_t, 2> spent{};
  const Random random(random_.bits());
  run_.for_each(results.size(), [&](std::size_t at, unsigned worker) {
    BestResponse& response = crossers_[worker];
    const std::uint64_t before = response.steps();
    Random own = random.fork(at);
    results.at(at) = anneal(response, plan, steps / results.size(), own);
    spent.at(at) = response.steps() - before;
  });
  other_steps_ += spent[0] + spent[1];
  return cheaper(results[0], results[1]);
}

Priced Tournament::oscillate(Priced champion, std::uint64_t steps) {
  begin(champion, steps);
  const std::uint64_t end = steps_so_far() + steps;
  const std::uint64_t cycles = tuning::oscillations(steps, instance_.size());
  bool fewer = true;
  for (std::uint64_t cycle = 0; cycle < cycles && steps_so_far() < end && !run_.stopped();
       ++cycle) {
    const std::uint64_t own = (end - steps_so_far()) / (cycles - cycle);
    const std::uint64_t deadline = steps_so_far() + own;
    const auto left = [&] { return deadline - std::min(deadline, steps_so_far()); };
    const double factor = cycle % (fewer ? 2 : 3) == 0 ? 4 : 2;
    Priced trial = detour(champion, fewer ? 1 / factor : factor, own / tuning::opening_part);
    if (round_steps_ * tuning::rounds_to_anneal < own) {
      trial = search(std::move(trial), left() / 3);
      trial = anneal_whole(trial, left() - (left() / 5));
    } else {
      trial = search(std::move(trial), is_on_overlay_ ? left() : left() / 2);
    }
    if (trial.cost >= champion.cost * (1 - tuning::least_oscillation_gain)) fewer = !fewer;
    if (trial.beats(champion.cost)) std::swap(trial, champion);
    champion = absorb(std::move(champion), trial, left() - (left() / 4));
    if (left() > 0) champion = search(std::move(champion), left());
    report(champion);
  }
  return champion;
}

std::optional<Priced> Tournament::relax_on_overlay(Priced champion, std::uint64_t steps) {
  if (steps == 0 || instance_.network.is_directed() || run_.stopped()) return std::nullopt;
  begin(champion, steps);
  const std::uint64_t end = steps_so_far() + steps;
  const auto left = [&] { return end - std::min(end, steps_so_far()); };
  remember(champion);
  const Overlay overlay(instance_, was_cut_);
  const Instance& small = overlay.instance();
  const std::uint64_t relaxing = tuning::overlay_relaxation_steps(steps, small);
  if (relaxing == 0) return std::nullopt;

  Tournament inner(small, arrivals_, Random(random_.bits()), run_.silent());
  inner.is_on_overlay_ = true;
  other_steps_ += tuning::relaxation_charge(relaxing);
  Priced plan =
      inner.search(round_relaxation(small, arrivals_, relaxing, run_.silent()), left() / 2);
  other_steps_ += inner.steps_so_far();
  plan = search(price(instance_, arrivals_, overlay.lift(plan)), left() / 2);
  if (plan.beats(champion.cost)) std::swap(plan, champion);
  return absorb(std::move(champion), plan, left());
}

Priced Tournament::improve(Priced champion, std::uint64_t steps) {
  begin(champion, steps);
  return search(std::move(champion), steps);
}

Priced Tournament::challenge(Priced champion, std::span<const Priced> starts, std::uint64_t steps) {
  begin(champion, steps);
  const std::size_t size = tuning::entrant_count(steps, instance_.size());
  const std::uint64_t entry_steps = tuning::entry_steps(steps);
  const std::uint64_t round_steps =
      (steps - entry_steps) / static_cast<std::uint64_t>(std::bit_width(size) - 1);
  std::vector<Priced> entrants;
  for (std::size_t entry = 0; entry < size && !run_.stopped(); ++entry) {
    const Priced& start = starts[entry % starts.size()];
    const double scale = tuning::entrant_scales.at(entry);
    entrants.push_back(scale == 1 ? search(start, entry_steps / size)
                                  : detour(start, scale, entry_steps / size));
  }
  entrants.push_back(std::move(champion));
  while (true) {
    std::ranges::stable_sort(entrants, {}, &Priced::cost);
    if (entrants.size() == 1 || run_.stopped()) return std::move(entrants.front());
    const std::size_t winners = entrants.size() / 2;
    for (std::size_t at = 0; at < winners; ++at) {
      const std::uint64_t deadline = steps_so_far() + (round_steps / winners);
      entrants[at] =
          absorb(std::move(entrants[at]), entrants[at + winners], round_steps / winners / 2);
      entrants[at] = search(std::move(entrants[at]), deadline - std::min(deadline, steps_so_far()));
    }
    entrants.resize(winners);
  }
}

}  // namespace blindcut::multicut
