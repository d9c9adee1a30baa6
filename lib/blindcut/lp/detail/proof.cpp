#include "blindcut/lp/detail/proof.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace blindcut {
namespace {

/// The share of the objective that a simplex method resolves with room to spare.
constexpr double simplex_resolution = 1e-8;

/// The greatest whole number of which each cost times `scale` is a multiple, but for the rounding
/// of decimals; 0 if there is none. `fmod` is exact, so the costs may be of any size.
double common_divisor(std::span<const double> costs, double scale) {
  double divisor = 0;
  for (const double cost : costs) {
    double whole = std::round(cost * scale);
    if (whole > 1e13 && scale > 1 && cost == std::floor(cost)) {
      whole = scale;
    } else if (const double off = std::abs((cost * scale) - whole);
               whole > 1e13 ? scale > 1 || off > 0
                            : off > std::clamp(1e-7, 1e-15 * whole, 1e-13 * whole)) {
      return 0;
    }
    while (whole > 0 && divisor != 1) divisor = std::exchange(whole, std::fmod(divisor, whole));
  }
  return divisor;
}

/// Rules out just this choice of the integer columns.
void add_no_good_cut(lp::Model& model, std::span<const double> values) {
  std::vector<lp::Term> terms;
  double least = 1;
  for (Index column = 0; column < values.size(); ++column) {
    if (!model.is_integer[column]) continue;
    terms.push_back({column, values[column] > 0.5 ? -1.0 : 1.0});
    least += std::min(0.0, terms.back().factor);
  }
  model.add_row(terms, least, lp::unbounded);
}

}  // namespace

Proof::Proof(std::span<const double> costs) {
  for (double scale = 1; scale <= 1e12 && unit_ == 0; scale *= 10) {
    unit_ = common_divisor(costs, scale) / scale;
    is_fine_unit_ = scale > 1e6;
  }
  for (const double cost : costs) {
    if (cost > 0 && (least_ == 0 || cost < least_)) least_ = cost;
  }
}

bool Proof::has_unit_at(double cost) const {
  return unit_ > (is_fine_unit_ ? simplex_resolution * cost : 0);
}

double Proof::cutoff(double cost) const {
  const double gap = has_unit_at(cost) ? unit_ : std::min(1e-9 * cost, 1e-3 * least_);
  // The part that is held back covers the rounding in bounds and in sums of decimals.
  const double held_back = std::max(0.01 * gap, std::min(0.5 * gap, 1e-13 * cost));
  return std::min(cost - (gap - held_back), std::nextafter(cost, 0));
}

bool Proof::is_delicate(double cost) const {
  return has_unit_at(cost) ? unit_ <= simplex_resolution * cost : 1e-3 * least_ < 1e-9 * cost;
}

double Proof::safe_cutoff(double cost) const {
  return is_delicate(cost) ? cost * (1 + simplex_resolution) : cutoff(cost);
}

double Proof::sharpened(double bound, double cost) const {
  if (holds(bound, cost)) return has_unit_at(cost) ? cost : cutoff(cost);
  if (bound <= 0) return 0;
  return has_unit_at(cost) && !is_delicate(cost) ? std::ceil((bound / unit_) - 0.011) * unit_
                                                 : bound;
}

double Proof::bound_by_search(lp::Model model, double cost, std::uint64_t steps, const Run& run,
                              const std::function<double(const lp::IntegerResult&)>& offer) const {
  constexpr int most_near_ties = 100;
  double bound = 0;
  for (int ties = 0; ties < most_near_ties; ++ties) {
    const double limit = safe_cutoff(cost);
    const lp::IntegerResult result = lp::solve_integer(model, limit, steps, run);
    if (result.finished && result.values.empty()) return cost;
    // The tolerances were fitted to the limit, so they are too coarse for a far lower cost.
    const bool was_delicate = is_delicate(cost);
    if (!result.values.empty()) cost = offer(result);
    const bool is_resolved = !was_delicate && cost > limit / 2;
    if (is_resolved && (result.finished || has_unit_at(cost))) return std::max(bound, result.bound);
    bound = std::max(bound, std::min(result.bound, cost) - (simplex_resolution * limit));
    if (!result.finished) break;
    add_no_good_cut(model, result.values);
    if (steps != UINT64_MAX) steps -= steps / 4;
  }
  return bound;
}

}  // namespace blindcut
