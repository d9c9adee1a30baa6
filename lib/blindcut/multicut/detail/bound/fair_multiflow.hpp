#pragma once

#include <cstdint>
#include <functional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/bound/path_pricing.hpp"

namespace blindcut::multicut {

/// The convex relaxation of planning, from its dual side. Each pair sends a flow along a few paths,
/// and its share of an edge's cost is what it sends there. `Tolls` steer the flows towards the
/// greatest fair ones, `PathPricing` finds paths, and `proved_by` has the last word.
///
/// Only paths that carry flow are kept, up to a total length that is linear in the instance.
class FairMultiflow {
 public:
  FairMultiflow(const Instance& instance, const Arrivals& arrivals, const Run& run);

  /// New paths, then a sweep over all pairs, then new multipliers. The last steps before `end` are
  /// for sweeps alone.
  void round(std::uint64_t end);

  /// No plan costs less.
  [[nodiscard]] double proved(const Run& run) const;

  [[nodiscard]] const Tolls& tolls() const { return tolls_; }
  [[nodiscard]] std::uint64_t steps() const { return own_steps_ + balancer_.steps(); }

 private:
  using Turn = std::pair<double, Index>;

  [[nodiscard]] double wait(Index pair) const;
  void add_paths();
  double add(Index pair, std::span<FlowPath> paths);
  void take(Index pair, PathOffer& offer);
  void sweep();

  const Instance& instance_;
  Arrivals arrivals_;
  Run run_;
  Tolls tolls_;
  Lists starting_;
  PerWorker<PathPricing> pricing_;
  PathBalancer balancer_;
  std::vector<PathFlow> flows_;
  std::vector<Index> order_;
  std::vector<double> promise_;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> turns_;
  Random random_{1};
  double hops_;
  double mean_yield_ = 0;   // of recent searches, for each step
  std::size_t length_ = 0;  // of all paths
  std::uint64_t searches_ = 0;
  std::uint64_t own_steps_ = 0;
  std::uint64_t sweep_steps_ = 0;
};

}  // namespace blindcut::multicut
