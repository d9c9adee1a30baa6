#include "blindcut/multicut/detail/assignment.hpp"

#include <algorithm>
#include <bit>
#include <utility>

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

Assignment star_cuts(const Instance& instance) {
  const Network& network = instance.network;
  std::vector<double> degree(network.node_count());
  for (const Edge& edge : network.edges()) {
    degree[edge.source] += edge.cost;
    degree[edge.target] += edge.cost;
  }
  Mapping centre;
  for (const Demand& pair : instance.pairs) {
    centre.push_back(degree[pair.source] <= degree[pair.target] ? pair.source : pair.target);
  }
  return used_cuts(std::move(centre), network.node_count(), [&](Index node) {
    std::vector<Index> star;
    for (const Arc& arc : network.arcs(node)) star.push_back(arc.edge());
    return star;
  });
}

}  // namespace blindcut::multicut
