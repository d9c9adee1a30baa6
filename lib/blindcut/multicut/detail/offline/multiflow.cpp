#include "blindcut/multicut/detail/offline/multiflow.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut::multicut {
namespace {

/// Two nodes are near each other if they are about equally far from each of a few landmarks.
std::vector<Index> nearest_first(const Instance& instance) {
  constexpr std::size_t landmarks = 8;
  const auto& pairs = instance.pairs;
  std::vector<double> spread(pairs.size());
  for (std::size_t landmark = 0; landmark < landmarks; ++landmark) {
    const std::vector<Index> hops =
        hops_from(instance.network, pairs[pairs.size() * landmark / landmarks].source);
    for (std::size_t at = 0; at < pairs.size(); ++at) {
      const double difference =
          static_cast<double>(hops[pairs[at].source]) - hops[pairs[at].target];
      spread[at] += difference * difference;
    }
  }
  std::vector<Index> order = all_indices(pairs.size());
  sort_by(order, [&](Index pair) { return spread[pair]; });
  return order;
}

class Multiflow {
 public:
  Multiflow(const Network& network, std::span<const Index> regions)
      : network_(network),
        regions_(regions),
        flow_(network),
        left_(network.costs()),
        piece_(network.node_count()) {
    for (const Edge& edge : network.edges()) border_left_[border(edge)] += edge.cost;
  }

  void send_within_regions(const Demand& pair, std::uint64_t step_limit) {
    const auto room = border_left_.find(border(pair));
    if (room == border_left_.end() || room->second <= 0) return;
    const auto inside = [&](Index node) {
      return regions_[node] == regions_[pair.source] || regions_[node] == regions_[pair.target];
    };
    send(pair, step_limit, [&](Index edge) {
      return inside(network_.edge(edge).source) && inside(network_.edge(edge).target) ? left_[edge]
                                                                                      : 0;
    });
    flow_.for_each_flow([&](Index edge, double amount) {
      if (border(network_.edge(edge)) == room->first) room->second -= amount;
    });
  }

  /// A flow that gets to its end has filled a cut, and no later pair need try to cross that.
  void send_anywhere(const Demand& pair, std::uint64_t step_limit) {
    if (piece_[pair.source] != piece_[pair.target]) return;
    send(pair, step_limit, [&](Index edge) { return left_[edge]; });
    ++last_piece_;
    for (const Index node : flow_.side()) piece_[node] = last_piece_;
  }

  double total = 0;
  std::uint64_t steps = 0;

 private:
  template <class Ends>
  [[nodiscard]] std::uint64_t border(const Ends& ends) const {
    return pair_key(regions_[ends.source], regions_[ends.target]);
  }

  void send(const Demand& pair, std::uint64_t step_limit, const MinCut::Capacity& capacity) {
    flow_.limit_steps(step_limit);
    total += flow_.solve(pair.source, pair.target, capacity, MinCut::exact);
    flow_.for_each_flow([&](Index edge, double amount) { left_[edge] -= amount; });
    steps += flow_.steps();
  }

  const Network& network_;
  std::span<const Index> regions_;
  MinCut flow_;
  std::vector<double> left_;
  std::unordered_map<std::uint64_t, double> border_left_;
  std::vector<Index> piece_;
  Index last_piece_ = 0;
};

}  // namespace

double greedy_multiflow(const Instance& instance, std::span<const Index> regions,
                        std::uint64_t steps, const Run& run) {
  const std::vector<Index> order = nearest_first(instance);
  Multiflow flows(instance.network, regions);
  for (const auto& [send, deadline] : {std::pair(&Multiflow::send_within_regions, steps * 2 / 3),
                                       std::pair(&Multiflow::send_anywhere, steps)}) {
    // The rounds of limited reach take about a third of the steps at most.
    std::vector<std::uint64_t> reaches{deadline};
    for (std::uint64_t reach = std::min<std::uint64_t>(2000, steps / 8 / order.size()); reach >= 30;
         reach /= 3)
      reaches.insert(reaches.begin(), reach);
    for (const std::uint64_t reach : reaches) {
      for (const Index pair : order) {
        if (flows.steps >= deadline || run.stopped()) break;
        (flows.*send)(instance.pairs[pair], std::min(reach, deadline - flows.steps));
      }
    }
  }
  return flows.total * (1 - 1e-12);
}

}  // namespace blindcut::multicut
