#include "blindcut/multicut/detail/pipeline.hpp"

#include "blindcut/core/detail/require.hpp"
#include "blindcut/multicut/detail/any_pair.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/refine/refine.hpp"
#include "blindcut/multicut/detail/start/starts.hpp"
#include "blindcut/universal/detail/arrivals_of.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::multicut {

Plan plan(const Graph& graph, const Demands& demands, const PlanOptions& options) {
  const Run run(options.control);
  return answering_any_pair(graph, plan_within(graph, demands, options, run), options, run);
}

Plan plan_within(const Graph& graph, const Demands& demands, const PlanOptions& options,
                 const Run& run) {
  require(options.method != Method::exact_cover && options.method != Method::nets,
          "multicut does not have that method");
  const Arrivals arrivals = arrivals_of(options);
  const std::vector<double> masses = exact_masses(Forecast(demands.weights(), arrivals));

  const Reduction reduction = reduce(graph, demands.pairs(), masses);
  const Instance& instance = reduction.instance;
  Job job{instance, arrivals, Budget::for_plan(instance, options), Random(options.seed), run};
  job.findings.origin = {options.method, options.effort, options.seed};
  if (instance.pairs.empty()) return reduction.lift(graph, demands, arrivals, {}, job.findings);

  const std::vector<Start> starts = make_starts(job, options.method);
  const Priced best = options.method == Method::best ? refine(job, starts) : starts.front().plan;
  job.findings.stopped = run.stopped();
  return reduction.lift(graph, demands, arrivals, best, job.findings);
}

}  // namespace blindcut::multicut
