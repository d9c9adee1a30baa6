#include "blindcut/multicut/detail/refine/snapshot.hpp"

#include <algorithm>

namespace blindcut::multicut {

SearchIndex::SearchIndex(const Instance& of_instance, const Arrivals& with_arrivals)
    : instance(of_instance),
      arrivals(with_arrivals),
      space(instance.network.is_directed() ? CutSpace(Network()) : CutSpace(instance.network)),
      terminals(instance.terminals()),
      partners(instance) {}

Snapshot::Snapshot(const SearchIndex& index, const Priced& of_plan)
    : plan(of_plan),
      members(positions_by_value(plan.cut_of, plan.cuts.size())),
      cuts_at(transpose(plan.cuts, plan.load.size())) {
  double total = 0;
  for (Index edge = 0; edge < plan.load.size(); ++edge) {
    if (plan.load[edge] == 0) continue;
    total += index.instance.network.cost(edge) * index.arrivals.chance(plan.load[edge]);
    used_edges_.push_back(edge);
    running_cost_.push_back(total);
  }
}

Index Snapshot::costly_edge(Random& random) const {
  const auto drawn =
      std::ranges::lower_bound(running_cost_, random.uniform() * running_cost_.back());
  return used_edges_[static_cast<std::size_t>(drawn - running_cost_.begin())];
}

std::uint64_t grow_ball(const Network& network, SparseSet& ball, Index size, Random& random) {
  std::uint64_t steps = 0;
  for (Index next = 0; next < ball.size() && ball.size() < size; ++next) {
    const auto arcs = network.arcs(ball.keys()[next]);
    const Index start = random.below(arcs.size());
    for (std::size_t at = 0; at < arcs.size() && ball.size() < size; ++at, ++steps) {
      ball.insert(arcs[at < start ? at + arcs.size() - start : at - start].head);
    }
  }
  return steps;
}

}  // namespace blindcut::multicut
