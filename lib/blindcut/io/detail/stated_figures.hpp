#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "blindcut/core/error.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut {

inline bool nearly_equal(double a, double b) {
  return std::abs(a - b) <= 1e-7 * std::min(std::abs(a), std::abs(b));
}

/// Throws `CheckError` unless a saved plan's own numbers agree with each other.
inline void check_stated_figures(std::span<const double> probabilities, const Arrivals& arrivals,
                                 double stated_cost, double true_cost) {
  const double total = std::accumulate(probabilities.begin(), probabilities.end(), 0.0);
  if (arrivals.k() && !probabilities.empty() && !nearly_equal(total, 1)) {
    throw CheckError(fmt::format("the plan's probabilities add up to {}, not to 1", total));
  }
  if (!nearly_equal(stated_cost, true_cost)) {
    throw CheckError(fmt::format("the plan states an expected cost of {}, but it is {}",
                                 stated_cost, true_cost));
  }
}

}  // namespace blindcut
