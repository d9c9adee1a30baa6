#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "blindcut/core/detail/run.hpp"

// Every number by which set cover and disc cover trade time for quality. None affects whether a
// cover is valid or a bound true. `size` counts the memberships of elements in sets.

namespace blindcut::setcover::tuning {

using Steps = std::uint64_t;

// Efforts

/// Small systems get many passes over their memberships, and large ones a fixed sum and twenty.
inline Steps cover_steps(Effort effort, Steps size) {
  const Steps normal = std::min(3000 * size, 70'000'000 + (20 * size));
  return by_effort(effort, normal / 10, normal, 10 * normal);
}

/// A scenario's two searches share what it is offered, and need no more than a normal solve.
inline Steps scenario_steps(Steps offered, Steps size) {
  return std::min(offered / 2, cover_steps(Effort::normal, size));
}

// Rounds

/// Short, so that an easy system is proved early and even a fast solve tries several cores.
inline Steps first_round_steps(Steps size) { return cover_steps(Effort::fast, size) / 6; }

/// Rounds grow for the hard systems, but only so far, so that restarts go on.
inline Steps round_steps(Steps first, Steps round) {
  return first * std::min<Steps>({round * round, 8 + (2 * round), 60});
}

/// The sets kept for each element. A small core is quick to search, and a large one is likelier to
/// hold an optimum, so they take turns.
inline std::size_t search_core_depth(Steps round) {
  return std::array<std::size_t, 3>{8, 4, 16}.at(round % 3);
}

/// Row weighting that has fallen behind may only have lacked time.
inline bool retries_row_weighting(Steps round) { return round % 4 == 0; }

/// Once each core has had a round, the cover should rule out many sets, and Cbc gets one short try.
inline constexpr Steps branching_round = 3;
inline Steps branching_steps(Steps first_round) { return 100'000 + (8 * first_round); }

/// With more sets left, that try takes seconds and ends without a proof.
inline constexpr std::size_t most_branching_sets = 4000;

// The LP

/// As much as a fast solve: cores, dives and the bound all rest on the multipliers.
inline Steps multiplier_steps(Steps first_round) { return 8 * first_round; }

/// The columns that each row adds to the core. More dilute the steps of those that matter.
inline constexpr std::size_t pricing_core_depth = 2;

/// A column stays in the core while its reduced cost is within this share of its cost, so that it
/// does not leave and return by turns.
inline constexpr double core_slack = 0.01;

/// Pricing all columns is the costly part, but a stale core misleads. For the bound the cores last
/// longer and longer, since they change less and less.
inline constexpr int iterations_per_core = 30;
inline int ascent_iterations(int core) { return std::min(iterations_per_core + (3 * core), 300); }

/// The ascent ends after this many cores that raise the bound by less than this share.
inline constexpr int ascent_patience = 12;
inline constexpr double least_progress = 1e-5;

/// The duals' steps beside the primal ones. Duals start near their end, and primal values do not.
inline constexpr double dual_weight = 0.08;

/// No optimum has a value above 1, but stopping there would take away the push on the duals.
inline constexpr double highest_value = 2;

// Dives

/// With fewer steps, a dive through the whole system must fix too many sets at a time.
inline Steps least_dive_steps(Steps size) { return 12 * size; }

/// On a large system one careful dive gains more than any search after it. It is no longer at
/// `thorough`, which thereby continues `normal`.
inline Steps first_dive_steps(Steps all, Steps size) {
  return std::min(std::min(all, cover_steps(Effort::normal, size)) * 2 / 3, 30 * size);
}

/// The first stage starts without primal values.
inline constexpr int first_stage_cores = 3;

/// The share of the LP's sets that a stage fixes. Stages shrink by that share, so all that follow
/// take about this one over the share; twice that, since large sets outlast their elements.
inline double fixed_share(double stage_steps, double steps_left) {
  return std::clamp(2 * stage_steps / std::max(steps_left, 1.0), 0.03, 0.4);
}

/// Sets of such a value are fixed besides, which saves stages and seldom errs.
inline constexpr double sure_value = 0.9;

/// The least factor on a value when the highest are chosen, so that dives differ.
inline constexpr double least_value_noise = 0.7;

/// The sets that are taken out of a cover. Small holes are filled again as they were, and the cap
/// keeps a dive's time from growing with the system.
inline double largest_hole(std::size_t cover) {
  return std::clamp(0.7 * static_cast<double>(cover), 2.0, 100.0);
}
inline double smallest_hole(std::size_t cover) { return std::max(2.0, 0.35 * largest_hole(cover)); }

/// Walks for each set of a hole. Most end in the hole itself, and a small component has no more.
inline constexpr std::size_t walks_per_set = 8;

// Greedy

/// The sets kept for each element.
inline constexpr std::size_t greedy_core_depth = 5;

/// Factors on the multipliers: enough to vary greedy's covers, and too little to lose their advice.
inline constexpr double least_noise = 0.95;
inline constexpr double most_noise = 1.05;

// Row weighting

/// The set to drop is the best of this many, so that a step's time does not grow with the cover.
inline constexpr std::size_t removal_sample = 250;

/// A move is too short to read the clock for each.
inline constexpr Steps moves_between_polls = 256;

// Partial covers

/// Branch and bound is exponential at worst, so only the highest effort waits for every proof.
inline Steps partial_cover_steps(Effort effort) {
  return by_effort<Steps>(effort, 10'000'000, 100'000'000, UINT64_MAX);
}

/// The points in the LP of a net of discs. More estimate the coverage better, and slow the LP; each
/// disc of the budget needs some.
inline std::size_t net_sample(std::size_t budget) { return 2000 + (4 * budget); }

}  // namespace blindcut::setcover::tuning
