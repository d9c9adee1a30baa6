#pragma once

#include <algorithm>
#include <limits>

#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// The chance that an edge is cut, for plans that give it a load from `low` to `high`. Outside that
/// range any value would be sound, so it follows the tangents, the highest that keep it concave.
struct Curve {
  Arrivals arrivals;
  double low = 0;
  double high = std::numeric_limits<double>::infinity();

  [[nodiscard]] double operator()(double load) const {
    const double nearest = std::clamp(load, low, high);
    return arrivals.chance(nearest) +
           (nearest == load ? 0 : arrivals.slope(nearest) * (load - nearest));
  }

  [[nodiscard]] Curve up_to(double load) const { return {arrivals, low, load}; }
  [[nodiscard]] Curve from(double load) const { return {arrivals, load, high}; }
};

}  // namespace blindcut::multicut
