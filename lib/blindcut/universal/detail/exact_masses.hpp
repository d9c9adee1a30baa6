#pragma once

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include "blindcut/universal/forecast.hpp"

namespace blindcut {

/// Rounds a mass up to a positive multiple of about 2^-50 of the `total`. Doubles add and subtract
/// such masses without error, so a load that a search has changed a million times is still exact,
/// and is 0 exactly when nothing is left on it.
inline double on_grid(double mass, double total) {
  const double unit = std::ldexp(1.0, std::ilogb(std::max(total, 1e-200)) - 50);
  return std::max(1.0, std::ceil(mass / unit)) * unit;
}

inline std::vector<double> exact_masses(const Forecast& forecast) {
  std::vector<double> masses(forecast.masses().begin(), forecast.masses().end());
  const double total = std::accumulate(masses.begin(), masses.end(), 0.0);
  for (double& mass : masses) mass = on_grid(mass, total);
  return masses;
}

}  // namespace blindcut
