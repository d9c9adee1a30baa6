#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/detail/min_cut.hpp"

namespace blindcut {

/// Flows that are sent one after another, each through what the earlier ones have left.
struct Multiflow {
  explicit Multiflow(const Network& network) : last(network), left(network.costs()) {}

  /// `capacity` gives no edge more than is `left` of it.
  void send(const Demand& pair, std::uint64_t step_limit, const MinCut::Capacity& capacity) {
    last.limit_steps(step_limit);
    sent += last.solve(pair.source, pair.target, capacity, MinCut::exact);
    last.for_each_flow([&](Index edge, double amount) { left[edge] -= amount; });
    steps += last.steps();
  }

  /// All that was sent, rounded against us.
  [[nodiscard]] double value() const { return sent * (1 - 1e-12); }

  MinCut last;
  std::vector<double> left;
  double sent = 0;
  std::uint64_t steps = 0;
};

}  // namespace blindcut
