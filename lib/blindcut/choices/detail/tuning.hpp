#pragma once

#include <algorithm>
#include <climits>
#include <cstddef>
#include <cstdint>

#include "blindcut/core/detail/run.hpp"

// Every number by which the siblings' shared planning trades time for quality. None affects whether
// a plan is valid or a bound true. `size` counts the links between elements and choices.

namespace blindcut::choices::tuning {

using Steps = std::uint64_t;

// The mapper

/// Where local search follows, a large instance gets the coarsest sweep that keeps the guarantee.
inline double threshold_growth(Steps size) { return size > 100'000 ? 3.9 : 1; }

// Iterated local search

/// Small instances get many passes over their links, and large ones a fixed sum and ten passes.
inline Steps refinement_steps(Effort effort, Steps size) {
  const Steps normal = std::min(5000 * size, 40'000'000 + (10 * size));
  return by_effort(effort, normal / 10, normal, 10 * normal);
}

/// Under a time limit, the solution for all elements must leave time for the search from it.
inline constexpr double solution_share_of_time = 0.6;

/// On a large instance solving takes most of the time, and where requests buy little of a plan, the
/// solution for all elements is far from a good one.
inline bool starts_from_solution(Steps size, double share_bought) {
  return size < 500'000 || share_bought > 0.1;
}

struct Phases {
  Steps first_descent;
  Steps perturbation;
  Steps last_descent;
};

/// A descent ends early at a local optimum. The last one finds what perturbations left behind,
/// since they look only near themselves.
inline Phases phases(Steps steps) { return {steps / 2, steps / 2, steps / 4}; }

/// Of a moved element's choices, this many are looked at again: all would flood the queue.
inline constexpr std::size_t requeued_choices = 8;

/// The share of perturbations that close a choice. The others open one, and so bring in new ones.
inline constexpr double closing_chance = 0.3;

/// Reading the clock costs many steps, and this many still pass in a moment.
inline constexpr Steps steps_between_polls = 20'000;

// The Lagrangian bound

/// The same for every size, so that a large instance gets a weaker bound in the same time.
inline Steps bound_steps(Effort effort) {
  return by_effort<Steps>(effort, 1, 20, 200) * 15'000'000;
}

/// Lets a multiplier move although it starts near 0: up to this share of the known cost is spread
/// over the elements and added to their scales.
inline constexpr double least_scale = 0.1;

/// The step size halves after `patience` passes without progress. Sooner would stall below the best
/// bound, and later would circle round it.
struct Pace {
  double step_size;
  int patience;
  int passes;
};
inline constexpr Pace first_pace{1, 25, INT_MAX};

/// A branch starts from its parent's multipliers, and many rough bounds beat a few exact ones.
inline constexpr Pace branch_pace{0.6, 5, 30};

/// Branching ends within a thousandth of the known cost, on a tiny instance soon, and after a tenth
/// of the steps unless it has closed a twentieth of the gap. The bounds are shares of that cost.
inline bool branches_on(Steps size, Steps spent, Steps allowed, double first, double bound) {
  return bound < 0.999 && spent / size < 500 * size &&
         (spent < allowed / 10 || bound - first > 0.05 * (1 - first));
}

/// Closing less than this share of the gap is not progress, or tiny gains would keep steps long.
inline constexpr double least_progress = 1e-4;

/// Below this the multipliers hardly move.
inline constexpr double least_step_size = 1e-4;

/// The direction mixes the last one with the new subgradient, which damps zigzag but lags.
inline constexpr double old_direction_weight = 0.7;
inline constexpr double subgradient_weight = 0.3;

}  // namespace blindcut::choices::tuning
