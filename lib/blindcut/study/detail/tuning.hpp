#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/evaluation.hpp"

// Every number by which evaluations and comparisons trade time for precision.

namespace blindcut::tuning {

/// A fraction of a second for a small scenario, and some passes over a large one.
inline std::uint64_t scenario_steps(Effort effort, std::uint64_t size) {
  const std::uint64_t normal = 8'000'000 + (300 * size);
  return by_effort(effort, normal / 4, normal, 10 * normal);
}

/// A hundred give an error of about 1%; fewer keep the whole within a billion steps.
inline std::size_t scenario_count(std::uint64_t size) {
  return std::clamp<std::uint64_t>(1'000'000'000 / scenario_steps(Effort::normal, size), 8, 100);
}

/// After a trial, more samples tell nothing new if the unproved range dwarfs the standard error.
inline constexpr std::size_t trial_scenarios = 12;
inline double widest_useful_range(const Hindsight& trial) {
  return std::max(3 * trial.standard_error, 0.02 * trial.mean);
}

/// Pricing a scenario needs no solver, so there are many. It takes twenty to have a 95th
/// percentile.
inline constexpr std::size_t fewest_cost_samples = 20;
inline std::size_t cost_samples(std::size_t length) {
  return std::clamp<std::size_t>(4'000'000 / (1 + length), fewest_cost_samples, 10'000);
}

/// Hindsight leaves the rest of a round to the online rules, whose interval needs two streams.
inline constexpr double hindsight_time_share = 0.7;
inline constexpr std::size_t fewest_replays = 2;

/// From one request to about as many as there are demands, and fewer rounds where they are slow.
inline std::vector<std::uint64_t> usual_lengths(std::size_t demands) {
  if (demands >= 3000) return {1, 10, 100, 1000};
  std::vector<std::uint64_t> lengths{1, 3, 10, 30, 100, 300};
  std::erase_if(lengths, [&](std::uint64_t k) { return k > std::max<std::size_t>(10, demands); });
  return lengths;
}

// Shares of the time that is left under a limit. The scenarios come last and get the rest, since
// they can stop anywhere.

inline constexpr double bound_time_share = 0.5;    ///< In an evaluation.
inline constexpr double method_time_share = 0.3;   ///< Each plan and the bound, in a round.
inline constexpr double fixed_time_share = 0.3;    ///< Of one round's time; `online` has the rest.
inline constexpr double general_time_share = 0.8;  ///< The spanning tree is far quicker.

}  // namespace blindcut::tuning
