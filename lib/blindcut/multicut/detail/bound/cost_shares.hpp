#pragma once

#include <span>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/multicut/detail/bound/curve.hpp"

namespace blindcut::multicut {

/// A pair's share of an edge's cost is its mass times this rate.
struct Share {
  Index pair;
  double rate;
};

/// Shares one edge's cost among the pairs fairly: no group is charged more than the cost times the
/// chance that one of its pairs is requested. What the curve has at load 0 is not shared. The fair
/// shares form a polymatroid.
///
/// The chance is concave in the mass, so it is enough to check the groups of the highest rates, and
/// the nearest fair rates follow from one sort and one pass of pooling adjacent violators. Both
/// members leave the shares in falling order of size, and are quickest if they come nearly so.
class CostShares {
 public:
  /// The masses are positive.
  explicit CostShares(std::span<const Demand> pairs) : pairs_(pairs) {}

  /// Lowers the sizes of the rates as little as possible, about, and keeps their signs.
  void make_fair(std::span<Share> shares, double cost, const Curve& curve) {
    project(shares, cost, curve, false);
  }

  /// Makes the rates fair and not negative, and raises them until nothing is left to share.
  void share_out(std::span<Share> shares, double cost, const Curve& curve) {
    project(shares, cost, curve, true);
  }

 private:
  struct Pool {
    double excess;
    double mass;
    Index end;
  };

  void project(std::span<Share> shares, double cost, const Curve& curve, bool fill);

  std::span<const Demand> pairs_;
  std::vector<Pool> pools_;
};

}  // namespace blindcut::multicut
