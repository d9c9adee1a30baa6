#include "blindcut/multicut/detail/refine/fixed_cut.hpp"

#include <utility>

#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/model/best_response.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

std::optional<Priced> within_fixed_cut(const Job& job, const Priced& plan) {
  const Instance& instance = job.instance;
  const Arrivals& arrivals = job.arrivals;
  const Network& network = instance.network;
  std::vector<double> chances(network.edge_count());
  double whole_cost = 0;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    chances[edge] = arrivals.chance(plan.load[edge]);
    if (plan.load[edge] > 0) whole_cost += network.cost(edge);
  }
  if (plan.cost < whole_cost * tuning::saturated_share) return std::nullopt;

  Incumbent multicut(instance);
  multicut.offer(chances);
  Priced fixed = network.is_directed()
                     ? BestResponse(instance, arrivals, job.run)
                           .respond(multicut.discounted_costs(), job.budget.search_steps)
                     : price(instance, arrivals, region_cuts(instance, multicut.regions()));
  return fixed.beats(plan.cost) ? std::optional(std::move(fixed)) : std::nullopt;
}

}  // namespace blindcut::multicut
