#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/core/detail/run.hpp"

namespace blindcut {

struct PriceBound {
  double bound = 0;
  std::vector<double> prices;  ///< The Lagrangian multipliers, by element.
};

/// A lower bound on the expected cost of every mapping, by Lagrangian relaxation.
///
/// The rule that each element has one choice gives way to a multiplier on each element. A choice's
/// subproblem is then to serve the group with the most gain: its multipliers, less its fees and the
/// choice's expected cost. No mapping costs less than all multipliers less all gains. Subgradient
/// optimisation runs for about `steps`, aims at the cost `known` of some mapping, and stops above
/// `enough`.
PriceBound price_bound(const Links& links, const Forecast& forecast, double known, double enough,
                       std::uint64_t steps, const Run& run);

/// The same, and then branch and bound with the steps that are left.
///
/// The relaxation lets a choice serve a large group part of the time, which is cheaper than a small
/// one all the time. So the weakest branch is divided at one choice's load: below it the choice
/// serves no more, and above it pays no less. Every mapping lies in some branch, and each branch's
/// bound is the value of its own multipliers, so the least of them holds whenever it stops.
double branched_price_bound(const Links& links, const Forecast& forecast, double known,
                            std::uint64_t steps, const Run& run);

}  // namespace blindcut
