#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "blindcut/core/detail/run.hpp"

// Every number by which facility location trades time for quality. None affects whether a solution
// is valid or a bound true. `size` counts the links between clients and facilities.

namespace blindcut::facility::tuning {

using Steps = std::uint64_t;

/// Links that are worked out from places. A plan takes about 200 bytes for each.
inline constexpr std::size_t most_place_links = 5'000'000;

// The bound where links were left out

/// Multipliers from a selection may overpay the sites that it lacks. Unless they keep most of their
/// bound, these shares of what they add to the nearest link are tried, for as long as that helps.
inline constexpr std::array multiplier_shares{1.0, 0.97, 0.93, 0.87, 0.75, 0.5};
inline constexpr double kept_bound = 0.97;

/// A solution's bound should add little to the time of its search.
inline Steps place_bound_steps(Steps of_search) { return of_search / 4; }

/// Under a time limit, multipliers prove nothing unless time is left to value them with all links.
inline constexpr double selection_share_of_time = 0.5;

// Efforts

/// Tiny instances end at once, and large ones get a fixed sum and a hundred passes over the links.
inline Steps facility_steps(Effort effort, Steps size) {
  const Steps normal = std::min(40 * size * size, 100'000'000 + (100 * size));
  return by_effort(effort, normal / 10, normal, 10 * normal);
}

/// A scenario's two searches share what it is offered, and need no more than a normal solve.
inline Steps scenario_steps(Steps offered, Steps size) {
  return std::min(offered / 2, facility_steps(Effort::normal, size));
}

// Rounds. `fast` is the steps of a fast solve, and the constant terms are for when those are few.

/// The first is short, so that an easy instance is proved early. They grow for the hard ones, but
/// only so far, so that the two searches keep exchanging their best.
inline Steps round_steps(Steps size, Steps fast, Steps round) {
  return std::min((100 + std::min(50 * size, fast / 2)) * round * round, 100 + fast);
}

/// The iterated local search gets less than a round, so that the tabu search need not wait for it.
inline Steps descent_steps(Steps of_round) { return of_round / 2; }
inline Steps perturbation_steps(Steps of_round) { return of_round / 4; }

/// Spent once, after the first round has given a cost to aim at. A proof saves all later rounds.
inline Steps multiplier_steps(Steps fast) { return (2 * fast) + 10'000; }

/// By then the multipliers and the solution should rule out many links, and Cbc gets one short try.
inline constexpr Steps branching_round = 2;
inline Steps branching_steps(Steps fast) { return fast + 100'000; }

// Tabu search

/// Random draws of a facility to open. They miss about half, which varies the search, and the cap
/// keeps a move's time from growing with the instance.
inline std::size_t candidate_draws(std::size_t facilities) {
  return (std::min<std::size_t>(facilities, 400) * 2 / 3) + 1;
}

/// A tabu tenure is drawn below these: long enough not to cycle, and for an opened facility short
/// enough that most of the open ones may still close.
inline std::size_t tenure_after_opening(std::size_t open) {
  return 1 + std::min<std::size_t>(open / 4, 8);
}
inline constexpr std::size_t tenure_after_closing = 10;

}  // namespace blindcut::facility::tuning
