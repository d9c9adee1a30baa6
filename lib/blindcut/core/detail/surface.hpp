#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/position.hpp"

namespace blindcut {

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

using Spot = std::array<double, 3>;

/// Both surfaces lie in space, where the poles and the date line need no care. Nearer on the
/// surface is nearer in space.
inline Spot in_space(Surface surface, Position point) {
  require(is_on(surface, point), "{}",
          surface == Surface::globe ? "a latitude is -90 to 90, and a longitude -180 to 360"
                                    : "a coordinate is at most 1e100");
  if (surface == Surface::plane) return {point.x, point.y, 0};
  const double across = earth_radius * std::cos(point.y * degree);
  return {across * std::cos(point.x * degree), across * std::sin(point.x * degree),
          earth_radius * std::sin(point.y * degree)};
}

}  // namespace blindcut
