#include "blindcut/multicut/detail/bound/cost_shares.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace blindcut::multicut {

void CostShares::project(std::span<double> rates, double cost, const Curve& curve, bool fill) {
  order_.clear();
  for (Index pair = 0; pair < rates.size(); ++pair) {
    if (fill || rates[pair] != 0) order_.emplace_back(-std::abs(rates[pair]), pair);
  }
  std::sort(order_.begin(), order_.end());

  pools_.clear();
  double mass = 0;
  double allowed = cost * curve(0);
  for (Index at = 0; at < order_.size(); ++at) {
    const double own = masses_[order_[at].second];
    mass += own;
    const double before = std::exchange(allowed, cost * curve(mass));
    Pool pool{(-order_[at].first * own) - (allowed - before), own, at + 1};
    for (; !pools_.empty() && pools_.back().excess * pool.mass <= pool.excess * pools_.back().mass;
         pools_.pop_back()) {
      pool = {pool.excess + pools_.back().excess, pool.mass + pools_.back().mass, pool.end};
    }
    pools_.push_back(pool);
  }
  Index at = 0;
  for (const Pool& pool : pools_) {
    if (pool.excess <= 0 && !fill) return;
    for (; at < pool.end; ++at) {
      double& rate = rates[order_[at].second];
      const double size = std::max(0.0, std::abs(rate) - (pool.excess / pool.mass));
      rate = fill ? size : std::copysign(size, rate);
    }
  }
}

}  // namespace blindcut::multicut
