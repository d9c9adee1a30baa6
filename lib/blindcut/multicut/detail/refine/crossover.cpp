#include "blindcut/multicut/detail/refine/crossover.hpp"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/multicut/detail/refine/change.hpp"
#include "blindcut/multicut/detail/refine/snapshot.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

Priced cross(BestResponse& response, const Priced& base, const Priced& donor, std::uint64_t steps,
             Random random) {
  const Network& network = response.instance().network;
  SparseSet ball(network.node_count());
  ball.insert(random.pick(response.instance().pairs).source);
  const double size = network.node_count() * random.scale_in(tuning::donor_share);
  grow_ball(network, ball, static_cast<Index>(size), random);
  std::vector<double> load = base.load;
  for (const Index node : ball.keys()) {
    for (const Arc& arc : network.arcs(node)) load[arc.edge()] = donor.load[arc.edge()];
  }
  return response.descend(response.respond(response.marginal_prices(load), steps),
                          tuning::least_round_gain, steps);
}

Priced cross_by_components(const Instance& instance, const Arrivals& arrivals, Priced base,
                           const Priced& donor, std::uint64_t steps, std::uint64_t& spent) {
  const Network& network = instance.network;
  const auto parents = [&](Index pair) { return std::pair(base.cut_of[pair], donor.cut_of[pair]); };
  std::vector<Index> order = all_indices(instance.pairs.size());
  sort_by(order, parents);
  const std::uint64_t deadline = spent + steps;
  spent += tuning::partition_overhead(instance.size());

  DisjointSets components(network.edge_count());
  std::vector<Index> differs_in(order.size(), no_index);
  std::vector<Index> difference;
  for (std::size_t at = 0; at < order.size(); ++at) {
    if (at == 0 || parents(order[at]) != parents(order[at - 1])) {
      const auto ours = base.cuts[base.cut_of[order[at]]];
      const auto theirs = donor.cuts[donor.cut_of[order[at]]];
      spent += ours.size() + theirs.size();
      if (spent > deadline) return base;
      difference.clear();
      std::ranges::set_symmetric_difference(ours, theirs, std::back_inserter(difference));
      for (const Index edge : difference) components.unite(difference.front(), edge);
    }
    if (!difference.empty()) differs_in[order[at]] = difference.front();
  }

  std::vector<double> gains(network.edge_count());
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (base.load[edge] == donor.load[edge]) continue;
    gains[components.find(edge)] +=
        network.cost(edge) * (arrivals.chance(base.load[edge]) - arrivals.chance(donor.load[edge]));
  }
  Change change;
  change.cuts = donor.cuts;
  for (Index pair = 0; pair < differs_in.size(); ++pair) {
    if (differs_in[pair] != no_index &&
        gains[components.find(differs_in[pair])] > 1e-12 * base.cost)
      change.moves.push_back({pair, donor.cut_of[pair]});
  }
  return apply_changes(instance, arrivals, std::move(base), {&change, 1});
}

}  // namespace blindcut::multicut
