#include "blindcut/multicut/detail/bound/bounds.hpp"

#include <algorithm>
#include <array>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/bound/multiflow_bound.hpp"
#include "blindcut/multicut/detail/bound/shared_bound.hpp"
#include "blindcut/multicut/detail/bound/tuning.hpp"
#include "blindcut/multicut/detail/model/cut_oracle.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"

namespace blindcut::multicut {
namespace {

/// Shares in proportion to the masses alone, which is exact for one request.
double proportional_bound(const BoundTask& task, const Run& run) {
  const Instance& instance = task.instance;
  const CutOracle::Cuts cheapest = CutOracle::of(instance, run.for_share_of_time(0.5))
                                       ->cuts(instance.network.costs(), MinCut::exact, task.steps);
  if (!cheapest.is_complete) return 0;
  double mass = 0;
  double cost = 0;
  for (std::size_t at = 0; at < instance.pairs.size(); ++at) {
    mass += instance.pairs[at].weight;
    cost += instance.pairs[at].weight * cheapest.flows[at];
  }
  return cost / mass * task.arrivals.chance(mass) * (1 - 1e-12);
}

}  // namespace

std::span<const PlanBound> plan_bounds() {
  static constexpr std::array<PlanBound, 3> bounds{proportional_bound, multiflow_bound,
                                                   shared_cost_bound};
  return bounds;
}

double plan_lower_bound(const Graph& graph, const Demands& demands, const Forecast& forecast,
                        double cost, Effort effort, const Run& run) {
  Instance instance = reduce(graph, demands.pairs(), forecast.masses()).instance;
  instance.reversed.clear();
  std::erase_if(instance.pairs, [](const Demand& pair) { return pair.weight < 1e-100; });
  const BoundTask task{instance, forecast.arrivals(), cost, tuning::bound_steps(effort)};
  double best = 0;
  for (const PlanBound bound : plan_bounds()) {
    if (!instance.pairs.empty() && best < cost * (1 - 1e-10))
      best = std::max(best, bound(task, run));
  }
  return std::min(best, cost);
}

}  // namespace blindcut::multicut
