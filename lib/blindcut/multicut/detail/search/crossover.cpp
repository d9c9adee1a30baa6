#include "blindcut/multicut/detail/search/crossover.hpp"

#include <vector>

#include "blindcut/multicut/detail/search/snapshot.hpp"

namespace blindcut::multicut {

Priced cross(Responder& responder, const Priced& base, const Priced& donor, std::uint64_t steps,
             Random random) {
  const Network& network = responder.instance().network;
  SparseSet ball(network.node_count());
  ball.insert(random.pick(responder.instance().pairs).source);
  const double size = network.node_count() * random.scale_between(0.03, 0.6);
  grow_ball(network, ball, static_cast<Index>(size), random);
  std::vector<double> load = base.load;
  for (const Index node : ball.keys()) {
    for (const Arc& arc : network.arcs(node)) load[arc.edge()] = donor.load[arc.edge()];
  }
  return responder.descend(responder.respond(responder.marginal_prices(load), steps), 1e-3, steps);
}

}  // namespace blindcut::multicut
