#include "blindcut/multicut/detail/bound/cost_shares.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace blindcut::multicut {
namespace {

/// By insertion, until that proves slower than sorting afresh.
void sort_by_size(std::span<Share> shares) {
  const auto before = [](const Share& a, const Share& b) {
    return std::abs(a.rate) > std::abs(b.rate);
  };
  std::size_t moves = 0;
  for (std::size_t next = 1; next < shares.size(); ++next) {
    const Share share = shares[next];
    std::size_t at = next;
    for (; at > 0 && before(share, shares[at - 1]); --at) shares[at] = shares[at - 1];
    shares[at] = share;
    moves += next - at;
    if (moves > 40 * shares.size()) return std::stable_sort(shares.begin(), shares.end(), before);
  }
}

}  // namespace

void CostShares::project(std::span<Share> shares, double cost, const Curve& curve, bool fill) {
  sort_by_size(shares);
  pools_.clear();
  double mass = 0;
  double allowed = cost * curve(0);
  for (Index at = 0; at < shares.size() && (fill || shares[at].rate != 0); ++at) {
    const double own = pairs_[shares[at].pair].weight;
    mass += own;
    const double before = std::exchange(allowed, cost * (fill ? curve(mass) : curve.roughly(mass)));
    Pool pool{(std::abs(shares[at].rate) * own) - (allowed - before), own, at + 1};
    for (; !pools_.empty() && pools_.back().excess * pool.mass <= pool.excess * pools_.back().mass;
         pools_.pop_back()) {
      pool = {pool.excess + pools_.back().excess, pool.mass + pools_.back().mass, pool.end};
    }
    pools_.push_back(pool);
  }
  Index at = 0;
  for (const Pool& pool : pools_) {
    if (pool.excess <= 0 && !fill) return;
    for (const double cut = pool.excess / pool.mass; at < pool.end; ++at) {
      double& rate = shares[at].rate;
      const double size = std::max(0.0, std::abs(rate) - cut);
      rate = fill ? size : std::copysign(size, rate);
    }
  }
}

}  // namespace blindcut::multicut
