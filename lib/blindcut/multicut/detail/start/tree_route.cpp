#include "blindcut/multicut/detail/start/tree_route.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <optional>
#include <tuple>
#include <utility>

#include "blindcut/multicut/detail/start/tree_pool.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {
namespace {

/// From the pairs' own masses: the forecast is scaled up where pairs needed no cut.
double cost_on_trees(const Instance& instance, const Arrivals& arrivals, const Priced& plan) {
  return Ledger::expected_cost(arrivals, plan.choice_mass, [&](Index cut) {
    double cost = 0;
    for (const Index edge : plan.cuts[cut]) cost += instance.network.cost(edge);
    return cost;
  });
}

}  // namespace

TreeSystems::TreeSystems(const Instance& instance, std::span<const Tree> trees, const Run& run)
    : boundaries_(trees.size()) {
  run.throw_if_stopped();
  std::vector<std::optional<TreeSystem>> reduced(trees.size());
  run.for_each(trees.size(), [&](std::size_t tree, unsigned) {
    run.throw_if_stopped();
    reduced[tree].emplace(trees[tree], instance.pairs);
    boundaries_[tree] = boundaries(trees[tree], instance.network.edges());
  });
  for (const auto& system : reduced) {
    systems_.push_back(system.value());
    firsts_.push_back(firsts_.back() + count_of(system->costs()));
  }
}

std::span<const Index> TreeSystems::boundary(Index cluster) const {
  const auto first = std::ranges::upper_bound(firsts_, cluster) - 1;
  return boundaries_[static_cast<std::size_t>(first - firsts_.begin())][cluster - *first];
}

TreeMapping map_pairs(const Job& job, const TreeSystems& trees) {
  const Forecast forecast = job.forecast();
  const auto systems = trees.systems();
  // The pool takes as long as all the trees together, so it goes first.
  const std::size_t pools = job.budget.pools_trees && systems.size() > 1 ? 1 : 0;
  std::vector<TreeMapping> mappings(pools + systems.size());
  std::vector<double> costs(mappings.size(), uncuttable);
  std::atomic<int> done = 0;
  job.run.for_each(mappings.size(), [&](std::size_t task, unsigned) {
    if (job.run.stopped()) return;
    const std::size_t tree = task < pools ? 0 : task - pools;
    const TreePool pool(systems.subspan(tree, task < pools ? systems.size() : 1));
    const Index first = trees.first_cluster(tree);
    const auto boundary = [&](Index choice) { return trees.boundary(first + choice); };
    TreeMapping& best = mappings[task];
    const auto keep_if_best = [&](const Mapping& mapping) {
      const Priced plan =
          price(job.instance, job.arrivals, used_cuts(mapping, pool.choice_count(), boundary));
      best.cost_on_trees =
          std::min(best.cost_on_trees, cost_on_trees(job.instance, job.arrivals, plan));
      if (plan.beats(costs[task]))
        std::tie(costs[task], best.clusters) = std::tie(plan.cost, mapping);
      return !job.run.stopped();
    };
    sweep_mappings(pool, forecast, keep_if_best, job.budget.threshold_growth);
    for (Index& cluster : best.clusters) cluster += first;
    job.run.report("mapping pairs to clusters", ++done / static_cast<double>(mappings.size()));
  });
  const auto cheapest = std::ranges::min_element(costs);
  if (std::isinf(*cheapest)) throw Stopped();
  return {std::move(mappings[static_cast<std::size_t>(cheapest - costs.begin())].clusters),
          std::ranges::min_element(mappings, {}, &TreeMapping::cost_on_trees)->cost_on_trees};
}

}  // namespace blindcut::multicut
