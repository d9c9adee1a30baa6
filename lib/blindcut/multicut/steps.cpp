#include "blindcut/multicut/steps.hpp"

#include <array>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/detail/any_pair.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/refine/refine.hpp"
#include "blindcut/multicut/detail/start/tree_route.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::multicut {
namespace {

/// Runs one step of the pipeline between the user's graph and a plan for it.
template <class Step>
Plan run_step(const Graph& graph, const Demands& demands, const Forecast& forecast,
              const RefineOptions& options, Findings findings, Step step) {
  const Reduction reduction = without_uncuttable(graph, demands.pairs(), exact_masses(forecast));
  const Instance& instance = reduction.instance;
  Job job{instance, forecast.arrivals(), Budget::for_plan(instance, {.effort = options.effort}),
          Random(options.seed), Run(options.control)};
  const Priced plan = instance.pairs.empty() ? Priced() : step(job, reduction);
  findings.stopped = job.run.stopped();
  findings.origin.reset();
  return answering_any_pair(graph, reduction.lift(graph, demands, job.arrivals, plan, findings),
                            {.effort = options.effort}, job.run);
}

}  // namespace

Plan map_back(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
              const Tree& tree, const Mapping& mapping) {
  require(graph.is_plain(), "trees do not serve one-way links, removable nodes or groups");
  require(tree.homes().size() == graph.node_count(), "the tree has {} nodes, and the graph has {}",
          tree.homes().size(), graph.node_count());
  const Forecast forecast(demands.weights(), arrivals);
  const Findings findings{.cost_on_trees = forecast.expected_cost(mapping, tree.costs()),
                          .tree_count = 1};
  const Lists boundary = boundaries(tree, graph.edges());
  std::vector<bool> is_checked(tree.size());
  for (std::size_t at = 0; at < mapping.size(); ++at) {
    const auto& [source, target, weight] = demands.pairs()[at];
    const Index cluster = mapping[at];
    if (tree.contains(cluster, source) == tree.contains(cluster, target)) {
      throw ArgumentError(fmt::format("cluster {} does not separate {} and {}", cluster,
                                      cite(graph.name(source)), cite(graph.name(target))));
    }
    if (is_checked[cluster]) continue;
    is_checked[cluster] = true;
    for (const Index edge : boundary[cluster])
      require(graph.edges()[edge].cost != uncuttable, "edge {} leaves a cluster, but is uncuttable",
              edge);
  }
  const auto step = [&](const Job& job, const Reduction& reduction) {
    return map_back(job, reduction.project_mapping(mapping), tree.size(),
                    [&](Index cluster) { return reduction.project_cut(boundary[cluster]); });
  };
  return run_step(graph, demands, forecast, {.control = {.threads = 1}}, findings, step);
}

Plan refine(const Graph& graph, const Plan& plan, const RefineOptions& options) {
  verify(graph, plan);
  const auto step = [&](Job& job, const Reduction& reduction) {
    const Assignment given =
        used_cuts(reduction.project_mapping(plan.mapping()), plan.cuts().size(), [&](Index cut) {
          return reduction.project_cut(items_of(graph, plan.cuts()[cut], plan.node_cuts()[cut]));
        });
    // The search needs boundaries, so this trimming may not be stopped.
    const Assignment trimmed = trim(job.instance, given, Run().nested());
    return refine(job, std::array{Start{price(job.instance, job.arrivals, trimmed)}});
  };
  return run_step(graph, plan.demands(), plan.forecast(), options, plan.findings(), step);
}

}  // namespace blindcut::multicut
