#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/min_cut.hpp"

namespace blindcut::multicut {

/// The Lagrangian bound for multiway cut. Put a price on each node, and let each terminal buy the
/// region that it likes best: it pays half the region's boundary, and is paid the region's price.
/// That is one minimum cut. Whatever the prices, a multiway cut costs their sum plus what its
/// regions cost their terminals, so the terminals' best deals add up to a lower bound.
class RegionMarket {
 public:
  struct Deals {
    double bound = 0;
    Lists regions;  ///< By terminal. Some are missing, and the bound is 0, if the run was stopped.
  };

  RegionMarket(const Network& network, std::span<const Index> terminals, Run run);

  /// Lifts all restrictions.
  void reset();

  /// False if the node must go to another terminal already.
  bool force(Index node, Index label);
  void ban(Index node, Index label) { banned_[label].push_back(node); }

  Deals trade(std::span<const double> prices);

  /// A subgradient step: raises the prices of the nodes that nobody bought, and lowers those that
  /// several did, so far as would close `gap` if the bound were linear.
  void adjust(std::vector<double>& prices, const Deals& deals, double gap);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  const Network& network_;
  std::span<const Index> terminals_;
  Run run_;
  MinCut flow_;
  std::vector<Index> forced_;               // by node
  std::vector<std::vector<Index>> banned_;  // by label
  std::vector<double> direction_;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
