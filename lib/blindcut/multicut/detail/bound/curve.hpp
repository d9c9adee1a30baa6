#pragma once

#include <cstdint>
#include <limits>

#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// The chance that an edge is cut, for plans that give it a load from `low` to `high`. Outside that
/// range any value would be sound, so it follows the tangents, the highest that keep it concave.
class Curve {
 public:
  explicit Curve(const Arrivals& arrivals) : arrivals_(arrivals) {}

  [[nodiscard]] double operator()(double load) const {
    return follow(load, [&] { return arrivals_.chance(load); });
  }

  /// Several times quicker, and good to about twelve places, so it may steer but not prove.
  [[nodiscard]] double roughly(double load) const {
    return follow(load, [&] {
      const std::uint64_t k = arrivals_.k().value_or(UINT64_MAX);
      if (k > 10'000 || load >= 1) return arrivals_.chance(load);
      double spared = 1;
      double power = 1 - load;
      for (std::uint64_t bits = k; bits > 0 && power > 1e-100; bits /= 2, power *= power) {
        if (bits % 2 == 1) spared *= power;
        if (bits == 1) return 1 - spared;
      }
      return 1.0;
    });
  }

  [[nodiscard]] bool has_inside(double load) const { return low_.load < load && load < high_.load; }

  [[nodiscard]] Curve up_to(double load) const {
    Curve part = *this;
    part.high_ = tangent_at(load);
    return part;
  }

  [[nodiscard]] Curve from(double load) const {
    Curve part = *this;
    part.low_ = tangent_at(load);
    return part;
  }

 private:
  struct Tangent {
    double load = 0;
    double chance = 0;
    double slope = 0;
  };

  [[nodiscard]] Tangent tangent_at(double load) const {
    return {load, arrivals_.chance(load), arrivals_.slope(load)};
  }

  template <class Inside>
  [[nodiscard]] double follow(double load, Inside inside) const {
    if (has_inside(load)) return inside();
    const Tangent& end = load <= low_.load ? low_ : high_;
    return end.chance + (end.slope * (load - end.load));
  }

  Arrivals arrivals_;
  Tangent low_;
  Tangent high_{std::numeric_limits<double>::infinity()};
};

}  // namespace blindcut::multicut
