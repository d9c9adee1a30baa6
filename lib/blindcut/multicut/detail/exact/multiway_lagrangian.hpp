#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/min_cut.hpp"

namespace blindcut::multicut {

/// The Lagrangian bound for multiway cut. Relax the rule that each node lies in exactly one region,
/// with a price on each node. Each terminal then takes the region for which half the boundary, less
/// the prices inside, is least: one minimum cut. Whatever the prices, a multiway cut costs their
/// sum plus that amount for its own regions, so the least amounts add up to a lower bound.
class MultiwayLagrangian {
 public:
  struct Relaxed {
    double bound = 0;
    Lists regions;  ///< By terminal. Some are missing, and the bound is 0, if the run was stopped.
  };

  MultiwayLagrangian(const Network& network, std::span<const Index> terminals, Run run);

  /// Lifts all restrictions.
  void reset();

  void force(Index node, Index label) { forced_[node] = label; }
  void ban(Index node, Index label) { banned_[label].push_back(node); }

  Relaxed relax(std::span<const double> prices);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  const Network& network_;
  std::span<const Index> terminals_;
  Run run_;
  MinCut flow_;
  std::vector<Index> forced_;               // by node
  std::vector<std::vector<Index>> banned_;  // by label
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
