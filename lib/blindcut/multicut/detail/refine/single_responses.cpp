#include "blindcut/multicut/detail/refine/single_responses.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/refine/change.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

Change single_response(const Job& job, const Priced& plan, Index pair, MinCut& flow) {
  const auto [source, target, mass] = job.instance.pairs[pair];
  const auto own = plan.cuts[plan.cut_of[pair]];
  const double alone = job.arrivals.chance(mass);
  const MinCut::Capacity price = [&, own_mass = mass](Index edge) {
    double load = plan.load[edge];
    if (load > 0 && std::ranges::binary_search(own, edge)) load -= own_mass;
    return job.instance.network.cost(edge) *
           (load == 0 ? alone : job.arrivals.chance(load + own_mass) - job.arrivals.chance(load));
  };
  Change change;
  change.promised_gain = -flow.solve(source, target, price, tuning::directed_tolerance);
  change.steps = flow.steps() + tuning::flow_overhead;
  for (const Index edge : own) change.promised_gain += price(edge);
  if (!flow.side().empty() && change.promised_gain > 1e-12 * plan.cost)
    change.moves.push_back({pair, change.cuts.add(flow.cut())});
  return change;
}

}  // namespace

Priced respond_singly(const Job& job, Priced plan, std::uint64_t steps) {
  PerWorker<MinCut> flows(job.run, job.instance.network);
  std::vector<Change> changes(job.instance.pairs.size());
  for (std::uint64_t spent = 0; spent < steps && !job.run.stopped();) {
    job.run.for_each(changes.size(), [&](std::size_t pair, unsigned worker) {
      flows[worker].limit_steps(steps / changes.size());
      changes[pair] = job.run.stopped()
                          ? Change()
                          : single_response(job, plan, static_cast<Index>(pair), flows[worker]);
    });
    for (const Change& change : changes) spent += change.steps;
    const double before = plan.cost;
    plan = apply_changes(job.instance, job.arrivals, std::move(plan), changes);
    if (!plan.beats(before)) break;
  }
  return job.trimmed(plan);
}

}  // namespace blindcut::multicut
