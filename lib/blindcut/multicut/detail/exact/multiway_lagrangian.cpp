#include "blindcut/multicut/detail/exact/multiway_lagrangian.hpp"

#include <algorithm>
#include <utility>

namespace blindcut::multicut {

MultiwayLagrangian::MultiwayLagrangian(const Network& network, std::span<const Index> terminals,
                                       Run run)
    : network_(network), terminals_(terminals), run_(std::move(run)), flow_(network) {
  reset();
}

void MultiwayLagrangian::reset() {
  forced_.assign(network_.node_count(), no_index);
  for (Index label = 0; label < terminals_.size(); ++label) forced_[terminals_[label]] = label;
  banned_.assign(terminals_.size(), {});
}

MultiwayLagrangian::Relaxed MultiwayLagrangian::relax(std::span<const double> prices) {
  Relaxed relaxed;
  for (Index node = 0; node < network_.node_count(); ++node)
    relaxed.bound +=
        forced_[node] == no_index ? prices[node] - (1e-14 * std::abs(prices[node])) : 0;
  std::vector<Supply> supplies(network_.node_count());
  std::vector<Index> region;
  for (Index label = 0; label < terminals_.size(); ++label) {
    if (run_.stopped()) return {};
    for (Index node = 0; node < supplies.size(); ++node) {
      const double settled = forced_[node] == label ? uncuttable : -uncuttable;
      supplies[node] = {node, forced_[node] == no_index ? prices[node] : settled};
    }
    for (const Index node : banned_[label]) supplies[node].amount = -uncuttable;
    for (const auto [node, amount] : supplies)
      relaxed.bound -= amount > 0 && amount < uncuttable ? amount * (1 + 1e-14) : 0;
    relaxed.bound +=
        flow_.solve(supplies, [&](Index edge) { return network_.cost(edge) / 2; }, 1e-13);
    steps_ += flow_.steps() + supplies.size();
    region.clear();
    for (Index node = 0; node < supplies.size(); ++node) {
      if (flow_.on_side(node) == flow_.side_holds_sources()) region.push_back(node);
    }
    relaxed.regions.add(region);
  }
  return relaxed;
}

}  // namespace blindcut::multicut
