#pragma once

namespace blindcut {

/// A place in the plane, or on the globe a longitude `x` and a latitude `y` in degrees.
struct Position {
  double x = 0;
  double y = 0;

  friend bool operator==(const Position&, const Position&) = default;
};

}  // namespace blindcut
