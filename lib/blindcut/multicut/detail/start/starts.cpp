#include "blindcut/multicut/detail/start/starts.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "blindcut/multicut/detail/model/best_response.hpp"
#include "blindcut/multicut/detail/start/cut_pool.hpp"
#include "blindcut/multicut/detail/start/tree_route.hpp"
#include "blindcut/multicut/detail/tuning.hpp"
#include "blindcut/trees/detail/racke.hpp"

namespace blindcut::multicut {
namespace {

struct StartMethod {
  Method alone;
  Start (*make)(Job&);
};

constexpr std::array start_methods{StartMethod{Method::min_cuts, separate_min_cuts},
                                   StartMethod{Method::paper, papers_route}};

/// Throws `Stopped` if it is stopped before its first mapping.
Priced through_trees(Job& job, std::size_t tree_count) {
  job.run.throw_if_stopped();
  const Decomposition trees = decompose(job.instance.network, tree_count, job.random, job.run);
  const TreeSystems systems(job.instance, trees.trees, job.run);
  const TreeMapping mapping = map_pairs(job, systems);
  Priced plan = map_back(job, mapping.clusters, systems.cluster_count(),
                         [&](Index cluster) { return systems.boundary(cluster); });

  Findings& findings = job.findings;
  findings.cost_on_trees =
      std::min(mapping.cost_on_trees, findings.cost_on_trees.value_or(uncuttable));
  findings.congestion = trees.congestion;
  findings.tree_count = trees.trees.size();
  return plan;
}

Priced min_cuts_within(Job& job, std::uint64_t steps) {
  BestResponse response(job.instance, job.arrivals, job.run);
  Priced plan = job.trimmed(response.min_cuts(steps));
  if (response.complete()) job.findings.min_cuts_cost = plan.cost;
  return plan;
}

}  // namespace

Start papers_route(Job& job) {
  if (job.instance.network.is_directed()) return {through_cut_pool(job)};
  std::optional<Priced> best;
  try {
    for (const std::size_t tree_count : job.budget.tree_counts) {
      const Priced plan = through_trees(job, tree_count);
      best = best ? cheaper(*best, plan) : plan;
    }
  } catch (const Stopped&) {
    // Single nodes make a poor plan, but an immediate one.
    const std::vector<Index> alone = all_indices(job.instance.network.node_count());
    if (!best) best = price(job.instance, job.arrivals, region_cuts(job.instance, alone));
  }
  return {std::move(*best)};
}

Start separate_min_cuts(Job& job) {
  Start start{min_cuts_within(job, job.budget.min_cut_steps)};
  const bool is_complete = job.findings.min_cuts_cost.has_value();
  start.is_optimal = is_complete && job.arrivals.k() == 1;
  const std::uint64_t most = tuning::most_min_cut_steps(job.instance.size());
  if (!is_complete && job.budget.min_cut_steps < most)
    start.in_full = [&job, most] { return min_cuts_within(job, most); };
  return start;
}

std::vector<Start> make_starts(Job& job, Method method) {
  if (method == Method::cheapest) method = Method::min_cuts;
  std::vector<Start> starts;
  for (const auto& [alone, make] : start_methods) {
    if (method != Method::best && method != alone) continue;
    starts.push_back(make(job));
    if (starts.back().is_optimal || job.run.stopped()) break;
    if (starts.size() == 1) job.run.report_cost(starts.front().plan.cost);
  }
  return starts;
}

}  // namespace blindcut::multicut
