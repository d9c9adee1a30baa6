#pragma once

namespace blindcut {

/// On the globe, distances are metres along a sphere of radius 6,371,008.8 m.
enum class Surface { plane, globe };

/// A place in the plane, or on the globe a longitude `x` and a latitude `y` in degrees.
struct Position {
  double x = 0;
  double y = 0;

  friend bool operator==(const Position&, const Position&) = default;
};

}  // namespace blindcut
