#include "blindcut/multicut/detail/refine/refine.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "blindcut/multicut/detail/refine/fixed_cut.hpp"
#include "blindcut/multicut/detail/refine/single_responses.hpp"
#include "blindcut/multicut/detail/refine/tournament.hpp"
#include "blindcut/multicut/detail/start/relaxed_start.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

Priced refine(Job& job, std::span<const Start> starts) {
  Priced plan = std::ranges::min_element(starts, {}, [](const Start& start) {
                  return start.plan.cost;
                })->plan;
  if (starts.back().is_optimal || job.run.stopped()) return plan;

  Tournament tournament(job.instance, job.arrivals, job.random.fork(no_index), job.run);
  plan = tournament.improve(std::move(plan), job.budget.search_steps);
  if (job.run.stopped()) return plan;
  if (auto fixed = within_fixed_cut(job, plan))
    plan = tournament.improve(std::move(*fixed), job.budget.steps_after_rounding);
  plan = job.trimmed(plan);
  if (job.budget.tournament_steps.empty() || job.run.stopped()) return plan;

  const auto polished = [&](Priced rough) {
    if (!job.instance.network.is_directed() || job.run.stopped()) return rough;
    return respond_singly(job, std::move(rough),
                          tuning::polishing_steps(job.budget.tournament_steps.front()));
  };
  std::vector<Priced> entrants;
  for (const Start& start : starts) {
    entrants.push_back(start.in_full ? start.in_full() : start.plan);
    plan = cheaper(plan, entrants.back());
  }
  for (std::uint64_t steps : job.budget.tournament_steps) {
    if (job.run.stopped()) break;
    const std::uint64_t relaxing = tuning::relaxation_steps(steps, job.instance);
    std::uint64_t overlay_stage = 0;
    if (relaxing > 0 && entrants.size() == starts.size()) {
      entrants.insert(entrants.begin(),
                      round_relaxation(job.instance, job.arrivals, relaxing, job.run));
      steps -= tuning::relaxation_charge(relaxing);
    } else {
      overlay_stage = tuning::overlay_stage_steps(steps);
    }
    plan = tournament.challenge(std::move(plan), entrants, tuning::challenge_steps(steps));
    steps -= tuning::challenge_steps(steps);
    if (auto relaxed = tournament.relax_on_overlay(plan, overlay_stage)) {
      plan = std::move(*relaxed);
      steps -= overlay_stage;
    }
    plan = polished(job.trimmed(tournament.oscillate(std::move(plan), steps)));
  }
  return plan;
}

}  // namespace blindcut::multicut
