#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

#include "blindcut/discs/stations.hpp"

namespace blindcut::discs {

inline constexpr double earth_radius = 6'371'008.8;
inline constexpr double degree = std::numbers::pi / 180;

inline bool is_on(Surface surface, Position point) {
  if (surface == Surface::plane) return std::abs(point.x) <= 1e100 && std::abs(point.y) <= 1e100;
  return std::abs(point.y) <= 90 && point.x >= -180 && point.x <= 360;
}

inline double haversine(double angle) { return std::sin(angle / 2) * std::sin(angle / 2); }

inline double distance(Surface surface, Position a, Position b) {
  if (surface == Surface::plane) return std::hypot(a.x - b.x, a.y - b.y);
  const double part =
      haversine((a.y - b.y) * degree) +
      (std::cos(a.y * degree) * std::cos(b.y * degree) * haversine((a.x - b.x) * degree));
  return 2 * earth_radius * std::asin(std::sqrt(std::min(part, 1.0)));
}

}  // namespace blindcut::discs
