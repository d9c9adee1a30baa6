#include <utility>

#include "blindcut/multicut/detail/responder.hpp"
#include "blindcut/multicut/detail/tree_route.hpp"
#include "blindcut/multicut/detail/trim.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/trees/detail/racke.hpp"
#include "blindcut/universal/detail/arrivals_of.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::multicut {
namespace {

Priced paper_route(const Instance& instance, const Arrivals& arrivals, std::size_t tree_count,
                   const Random& random, const Run& run, Findings& findings) {
  const Decomposition trees = racke_trees(instance.network, tree_count, random, run);
  try {
    run.throw_if_stopped();
    TreePlan result = plan_on_trees(instance, arrivals, trees.trees, run);
    findings.cost_on_trees = result.cost_on_trees;
    findings.congestion = trees.congestion;
    findings.tree_count = trees.trees.size();
    return std::move(result.plan);
  } catch (const Stopped&) {
    return price(instance, arrivals, star_cuts(instance));
  }
}

Priced search(const Instance& instance, const Arrivals& arrivals, const PlanOptions& options,
              const Run& run, Findings& findings) {
  const Random random(options.seed);
  if (options.method == Method::paper) {
    return paper_route(instance, arrivals, by_effort<std::size_t>(options.effort, 8, 32, 128),
                       random, run, findings);
  }
  Responder responder(instance, arrivals, run);
  Priced separate = responder.min_cuts();
  if (responder.complete()) findings.min_cuts_cost = separate.cost;
  if (options.method == Method::min_cuts) return separate;
  Priced a = responder.descend(paper_route(instance, arrivals, 8, random, run, findings), 1e-6);
  Priced b = responder.descend(std::move(separate), 1e-6);
  return a.beats(b) ? a : b;
}

Plan expand(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
            const Shrunk& shrunk, const Assignment& assignment, const Findings& findings) {
  std::vector<std::vector<EdgeId>> cuts;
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
  const Run run(options.control);
  const Arrivals arrivals = arrivals_of(options);
  const Shrunk shrunk =
      shrink(graph, demands.pairs(), exact_masses(Forecast(demands.weights(), arrivals)));
  Findings findings;
  Assignment best;
  if (!shrunk.instance.pairs.empty()) {
    best = trim(shrunk.instance, search(shrunk.instance, arrivals, options, run, findings), run);
    findings.stopped = run.stopped();
  }
  Plan result = expand(graph, demands, arrivals, shrunk, best, findings);
  verify(graph, result);
  return result;
}

}  // namespace blindcut::multicut
