#include "blindcut/multicut/detail/tree_route.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <optional>
#include <utility>

#include "blindcut/multicut/detail/tree_pool.hpp"
#include "blindcut/multicut/detail/trim.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {
namespace {

Forecast forecast_of(const Instance& instance, const Arrivals& arrivals) {
  std::vector<double> weights;
  weights.reserve(instance.pairs.size());
  for (const Demand& pair : instance.pairs) {
    weights.push_back(arrivals.k() ? pair.weight : arrivals.chance(pair.weight));
  }
  return {std::move(weights), arrivals};
}

/// From the pairs' own masses: the forecast is scaled up where pairs needed no cut.
double cost_on_trees(const Instance& instance, const Arrivals& arrivals, const Priced& plan) {
  double total = 0;
  for (Index cut = 0; cut < plan.cuts.size(); ++cut) {
    double cost = 0;
    for (const Index edge : plan.cuts[cut]) cost += instance.network.cost(edge);
    total += cost * arrivals.chance(plan.cut_mass[cut]);
  }
  return total;
}

}  // namespace

TreePlan plan_on_trees(const Instance& instance, const Arrivals& arrivals,
                       std::span<const Tree> trees, Sweep sweep, const Run& run) {
  const Forecast forecast = forecast_of(instance, arrivals);
  std::vector<std::optional<TreeSystem>> reduced(trees.size());
  std::vector<Lists> boundary(trees.size());
  run.for_each(trees.size(), [&](std::size_t tree, unsigned) {
    run.throw_if_stopped();
    reduced[tree].emplace(trees[tree], instance.pairs);
    boundary[tree] = boundaries(trees[tree], instance.network.edges());
  });
  std::vector<TreeSystem> systems;
  systems.reserve(trees.size());
  for (const auto& system : reduced) systems.push_back(system.value());

  // The pool takes as long as all the trees together, so it goes first.
  const std::size_t pools = sweep == Sweep::full && trees.size() > 1 ? 1 : 0;
  const std::size_t sweeps = pools + trees.size();
  std::vector<TreePlan> results(sweeps, {{{}, {}, {}, uncuttable}, uncuttable});
  std::atomic<int> done = 0;
  run.for_each(sweeps, [&](std::size_t task, unsigned) {
    if (run.stopped()) return;
    const std::size_t first = task < pools ? 0 : task - pools;
    const TreePool pool(std::span{systems}.subspan(first, task < pools ? trees.size() : 1));
    const auto map_back = [&](Index choice) {
      const auto [tree, cluster] = pool.locate(choice);
      return boundary[first + tree][cluster];
    };
    TreePlan& best = results[task];
    sweep_mappings(
        pool, forecast,
        [&](const Mapping& mapping) {
          Priced plan =
              price(instance, arrivals, used_cuts(mapping, pool.choice_count(), map_back));
          best.cost_on_trees =
              std::min(best.cost_on_trees, cost_on_trees(instance, arrivals, plan));
          if (plan.beats(best.plan)) best.plan = std::move(plan);
          return !run.stopped();
        },
        sweep == Sweep::full ? 1 : 3.9);
    run.report("mapping pairs to clusters", ++done / static_cast<double>(sweeps));
  });

  const auto cost = [](const TreePlan& result) { return result.plan.cost; };
  const Priced& cheapest = std::ranges::min_element(results, {}, cost)->plan;
  if (std::isinf(cheapest.cost)) throw Stopped();
  return {price(instance, arrivals, trim(instance, cheapest, run)),
          std::ranges::min_element(results, {}, &TreePlan::cost_on_trees)->cost_on_trees};
}

}  // namespace blindcut::multicut
