#include "blindcut/multicut/detail/bound/multiflow_bound.hpp"

#include <algorithm>

#include "blindcut/multicut/detail/bound/fair_multiflow.hpp"
#include "blindcut/multicut/detail/bound/tuning.hpp"

namespace blindcut::multicut {

double multiflow_bound(const BoundTask& task, const Run& run) {
  const std::uint64_t steps = tuning::multiflow_steps(task.steps, task.instance.size());
  const Run steering = run.for_share_of_time(tuning::steering_time_share);
  FairMultiflow flows(task.instance, task.arrivals, steering);
  double best = 0;
  std::size_t rounds = 0;
  for (std::uint64_t next_proof = steps / 16; flows.steps() < steps && !steering.stopped();) {
    for (; flows.steps() <= next_proof && !steering.stopped(); ++rounds) {
      flows.round(steps);
      run.report("bounding every plan",
                 std::min(1.0, static_cast<double>(flows.steps()) / static_cast<double>(steps)));
    }
    const double proved = flows.proved(run);
    const bool is_settled =
        rounds > tuning::first_rounds && proved < best * (1 + tuning::least_bound_gain);
    best = std::max(best, proved);
    if (is_settled || best >= task.plan_cost * (1 - 1e-10)) break;
    next_proof = std::min(2 * flows.steps(), steps);
  }
  return best;
}

}  // namespace blindcut::multicut
