#include <utility>

#include "blindcut/multicut/detail/methods.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/detail/arrivals_of.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::multicut {
namespace {

Plan expand(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
            const Shrunk& shrunk, const Assignment& assignment, const Findings& findings) {
  std::vector<std::vector<EdgeId>> cuts;
  cuts.reserve(assignment.cuts.size() + 1);
  for (Index cut = 0; cut < assignment.cuts.size(); ++cut) {
    cuts.push_back(shrunk.expand(assignment.cuts[cut]));
  }
  const Index empty_cut = count_of(cuts);
  if (shrunk.instance.pairs.size() < demands.size()) cuts.emplace_back();
  Mapping mapping = shrunk.pair_of;
  for (Index& pair : mapping) pair = pair == no_index ? empty_cut : assignment.cut_of[pair];
  return {graph, demands, arrivals, std::move(cuts), std::move(mapping), findings};
}

}  // namespace

Plan plan(const Graph& graph, const Demands& demands, const PlanOptions& options) {
  return plan_within(graph, demands, options, Run(options.control));
}

Plan plan_within(const Graph& graph, const Demands& demands, const PlanOptions& options,
                 const Run& run) {
  require(options.method != Method::exact_cover && options.method != Method::nets,
          "multicut does not have that method");
  const Arrivals arrivals = arrivals_of(options);
  const Shrunk shrunk =
      shrink(graph, demands.pairs(), exact_masses(Forecast(demands.weights(), arrivals)));
  Findings findings;
  Assignment best;
  if (!shrunk.instance.pairs.empty()) {
    best = Methods(shrunk.instance, arrivals, options, run, findings).run();
    findings.stopped = run.stopped();
  }
  Plan result = expand(graph, demands, arrivals, shrunk, best, findings);
  verify(graph, result);
  return result;
}

}  // namespace blindcut::multicut
