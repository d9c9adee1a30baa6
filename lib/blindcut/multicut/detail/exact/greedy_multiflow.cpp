#include "blindcut/multicut/detail/exact/greedy_multiflow.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "blindcut/graph/detail/multiflow.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

class RegionalFlows {
 public:
  RegionalFlows(const Network& network, std::span<const Index> regions)
      : flows(network), network_(network), regions_(regions), piece_(network.node_count()) {
    if (regions.empty()) return;
    for (const Edge& edge : network.edges()) border_left_[border(edge)] += edge.cost;
  }

  void send_within_regions(const Demand& pair, std::uint64_t step_limit) {
    if (regions_.empty()) return;
    const auto room = border_left_.find(border(pair));
    if (room == border_left_.end() || room->second <= 0) return;
    const auto inside = [&](Index node) {
      return regions_[node] == regions_[pair.source] || regions_[node] == regions_[pair.target];
    };
    flows.send(pair, step_limit, [&](Index edge) {
      return inside(network_.edge(edge).source) && inside(network_.edge(edge).target)
                 ? flows.left[edge]
                 : 0;
    });
    flows.last.for_each_flow([&](Index edge, double amount) {
      if (border(network_.edge(edge)) == room->first) room->second -= amount;
    });
  }

  /// A flow that gets to its end has filled a cut, and no later pair need try to cross that.
  void send_anywhere(const Demand& pair, std::uint64_t step_limit) {
    if (piece_[pair.source] != piece_[pair.target]) return;
    flows.send(pair, step_limit, [&](Index edge) { return flows.left[edge]; });
    if (network_.is_directed()) return;
    ++last_piece_;
    for (const Index node : flows.last.side()) piece_[node] = last_piece_;
  }

  Multiflow flows;

 private:
  template <class Ends>
  [[nodiscard]] std::uint64_t border(const Ends& ends) const {
    return pair_key(regions_[ends.source], regions_[ends.target]);
  }

  const Network& network_;
  std::span<const Index> regions_;

  std::unordered_map<std::uint64_t, double> border_left_;
  std::vector<Index> piece_;
  Index last_piece_ = 0;
};

}  // namespace

/// Two nodes are near each other if they are about equally far from each of a few landmarks.
GreedyMultiflow::GreedyMultiflow(const Instance& instance)
    : instance_(instance), nearest_first_(all_indices(instance.pairs.size())) {
  using tuning::landmarks;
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
  sort_by(nearest_first_, [&](Index pair) { return spread[pair]; });
}

double GreedyMultiflow::bound(std::span<const Index> regions, std::uint64_t steps,
                              const Run& run) const {
  RegionalFlows sender(instance_.network, regions);
  const Multiflow& flows = sender.flows;
  for (const auto& [send, deadline] :
       {std::pair(&RegionalFlows::send_within_regions, steps * 2 / 3),
        std::pair(&RegionalFlows::send_anywhere, steps)}) {
    std::vector<std::uint64_t> reaches{deadline};
    for (std::uint64_t reach = tuning::most_reach(steps / nearest_first_.size());
         reach >= tuning::least_reach; reach /= 3)
      reaches.insert(reaches.begin(), reach);
    for (const std::uint64_t reach : reaches) {
      for (const Index pair : nearest_first_) {
        if (flows.steps >= deadline || run.stopped()) break;
        (sender.*send)(instance_.pairs[pair], std::min(reach, deadline - flows.steps));
      }
    }
  }
  return flows.value();
}

}  // namespace blindcut::multicut
