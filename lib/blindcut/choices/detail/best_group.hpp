#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "blindcut/universal/forecast.hpp"

namespace blindcut {

/// The loads that a choice may have in one branch of a search.
struct LoadRange {
  double low = 0;
  double high = std::numeric_limits<double>::infinity();
};

/// An element that a choice would gain by serving, were the choice itself free.
struct Bidder {
  Index element;
  double net;  ///< Its multiplier less its expected fee; positive.
  double mass;
  double chance;
  double rate = mass / net;
};

struct BestGroup {
  double gain = 0;  ///< The nets less the choice's expected cost, rounded up.
  double load = 0;
  double chance = 0;  ///< With which the choice is paid.
  std::uint64_t steps = 0;
};

/// A choice's subproblem in the Lagrangian: no group with a load in `range` gains more than this.
///
/// Let elements be served in part. For any load it is then best to serve them by falling net over
/// mass, and the cost is concave, so the gain is greatest after a whole element or at an end of the
/// range. It reorders `bidders` so that the group, of the returned load, comes first.
BestGroup best_group(std::vector<Bidder>& bidders, double cost, const Arrivals& arrivals,
                     LoadRange range = {});

}  // namespace blindcut
