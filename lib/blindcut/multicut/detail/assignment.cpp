#include "blindcut/multicut/detail/assignment.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/hash_slots.hpp"
#include "blindcut/core/detail/random.hpp"

namespace blindcut::multicut {

Priced price(const Instance& instance, const Arrivals& arrivals, Assignment assignment) {
  Priced priced{std::move(assignment), {}, std::vector<double>(instance.network.edge_count()), 0};
  priced.cut_mass.resize(priced.cuts.size());
  for (std::size_t pair = 0; pair < instance.pairs.size(); ++pair) {
    priced.cut_mass[priced.cut_of[pair]] += instance.pairs[pair].weight;
  }
  for (Index cut = 0; cut < priced.cuts.size(); ++cut) {
    for (const Index edge : priced.cuts[cut]) priced.load[edge] += priced.cut_mass[cut];
  }
  for (Index edge = 0; edge < priced.load.size(); ++edge) {
    const double load = priced.load[edge];
    if (load > 0) priced.cost += instance.network.cost(edge) * arrivals.chance(load);
  }
  return priced;
}

Assignment merge_equal_cuts(const Assignment& assignment) {
  const Lists& cuts = assignment.cuts;
  std::vector<Index> slots(std::bit_ceil((std::size_t{2} * cuts.size()) + 1), no_index);
  std::vector<Index> first_equal;
  for (Index cut = 0; cut < cuts.size(); ++cut) {
    std::uint64_t hash = 0;
    for (const Index edge : cuts[cut]) hash = scramble(hash + edge + 1);
    Index& slot = slots[find_slot(
        slots, hash, [&](Index other) { return std::ranges::equal(cuts[cut], cuts[other]); })];
    if (slot == no_index) slot = cut;
    first_equal.push_back(slot);
  }
  Mapping mapping = assignment.cut_of;
  for (Index& cut : mapping) cut = first_equal[cut];
  return used_cuts(std::move(mapping), cuts);
}

Assignment region_cuts(const Instance& instance, const std::vector<Index>& region_of) {
  const Network& network = instance.network;
  const Lists boundary = Lists::gather(label_count(region_of), [&](auto put) {
    for (Index edge = 0; edge < network.edge_count(); ++edge) {
      const Index a = region_of[network.edge(edge).source];
      const Index b = region_of[network.edge(edge).target];
      if (a == b) continue;
      put(a, edge);
      put(b, edge);
    }
  });
  std::vector<double> costs(boundary.size());
  for (Index region = 0; region < boundary.size(); ++region) {
    for (const Index edge : boundary[region]) costs[region] += network.cost(edge);
  }
  Mapping chosen;
  chosen.reserve(instance.pairs.size());
  for (const Demand& pair : instance.pairs) {
    const Index a = region_of[pair.source];
    const Index b = region_of[pair.target];
    chosen.push_back(costs[a] <= costs[b] ? a : b);
  }
  return used_cuts(std::move(chosen), boundary);
}

}  // namespace blindcut::multicut
