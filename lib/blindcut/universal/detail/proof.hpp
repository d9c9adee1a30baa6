#pragma once

#include <cmath>
#include <cstdint>
#include <numeric>
#include <span>

namespace blindcut {

/// When a lower bound proves a solution optimal.
///
/// If all costs are multiples of one unit, so is the optimum, and a bound may be rounded up to the
/// next multiple. Otherwise "optimal" means to nine digits, which is what doubles and a simplex
/// method can vouch for.
class Proof {
 public:
  explicit Proof(std::span<const double> costs) {
    for (double scale = 1; scale <= 1e6 && unit_ == 0; scale *= 10) {
      std::uint64_t divisor = 0;
      for (const double cost : costs) {
        const double whole = std::round(cost * scale);
        if (whole > 1e12 || std::abs((cost * scale) - whole) > 1e-13 * whole) {
          divisor = 0;
          break;
        }
        divisor = std::gcd(divisor, static_cast<std::uint64_t>(whole));
      }
      unit_ = static_cast<double>(divisor) / scale;
    }
  }

  /// A bound above this shows that nothing is cheaper than `cost`.
  [[nodiscard]] double cutoff(double cost) const {
    return unit_ > 1e-8 * cost ? cost - (0.99 * unit_) : cost * (1 - 1e-9);
  }

  [[nodiscard]] bool holds(double bound, double cost) const {
    return cost == 0 || bound > cutoff(cost);
  }

  /// The best bound that follows from this one, given a solution of this cost.
  [[nodiscard]] double sharpened(double bound, double cost) const {
    if (holds(bound, cost)) return cost;
    if (bound <= 0) return 0;
    return unit_ > 1e-8 * cost ? std::ceil((bound / unit_) - 0.011) * unit_ : bound;
  }

 private:
  double unit_ = 0;
};

}  // namespace blindcut
