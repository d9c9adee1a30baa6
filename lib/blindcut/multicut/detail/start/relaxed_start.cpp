#include "blindcut/multicut/detail/start/relaxed_start.hpp"

#include <vector>

#include "blindcut/multicut/detail/bound/fair_multiflow.hpp"
#include "blindcut/multicut/detail/model/best_response.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

Priced round_relaxation(const Instance& instance, const Arrivals& arrivals, std::uint64_t steps,
                        const Run& run) {
  FairMultiflow flows(instance, arrivals, run);
  while (flows.steps() < steps && !run.stopped()) flows.round(steps);
  std::vector<double> prices = instance.network.costs();
  for (Index edge = 0; edge < prices.size(); ++edge) prices[edge] *= flows.tolls().discount(edge);
  BestResponse response(instance, arrivals, run.silent());
  return response.descend(response.respond(prices, steps), tuning::least_round_gain, steps / 4);
}

}  // namespace blindcut::multicut
