#include "blindcut/multicut/detail/bound/greedy_flows.hpp"

#include <algorithm>
#include <array>

#include "blindcut/graph/detail/min_cut.hpp"

namespace blindcut::multicut {
namespace {

double send_flows(const Instance& instance, double rate, double cap, std::uint64_t steps,
                  const Run& run) {
  const Network& network = instance.network;
  std::vector<Index> order = all_indices(instance.pairs.size());
  sort_by(order, [&](Index pair) { return -instance.pairs[pair].weight; });
  std::vector<double> left = network.costs();
  for (double& capacity : left) capacity *= cap;
  MinCut flow(network);
  double total = 0;
  std::uint64_t spent = 0;
  for (const Index id : order) {
    if (spent >= steps || run.stopped()) break;
    const Demand& pair = instance.pairs[id];
    flow.limit_steps(steps - spent);
    total += flow.solve(
        pair.source, pair.target,
        [&](Index edge) { return std::min(left[edge], rate * pair.weight * network.cost(edge)); },
        MinCut::exact);
    flow.for_each_flow([&](Index edge, double amount) { left[edge] -= amount; });
    spent += flow.steps();
  }
  return total * (1 - 1e-12);
}

}  // namespace

double greedy_plan_bound(const Instance& instance, const Arrivals& arrivals, std::uint64_t steps,
                         const Run& run) {
  constexpr std::array requests_at_chords_end{0.15, 0.5, 1.2, 3.0};
  std::array<double, requests_at_chords_end.size()> bounds{};
  run.for_each(bounds.size(), [&](std::size_t at, unsigned) {
    const double mass = requests_at_chords_end.at(at) / arrivals.slope(0);
    bounds.at(at) = send_flows(instance, arrivals.chance(mass) / mass, arrivals.chance(mass),
                               steps / bounds.size(), run);
  });
  return std::ranges::max(bounds);
}

}  // namespace blindcut::multicut
