#include "blindcut/multicut/detail/start/cut_pool.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/model/cut_oracle.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"
#include "blindcut/multicut/detail/tuning.hpp"
#include "blindcut/setcover/set_system.hpp"

namespace blindcut::multicut {
namespace {

/// A flow between one end and its first partners, and what it finds.
struct PoolFlow {
  Way way;
  Index end;
  std::size_t partner_count;
  std::vector<Index> cut{};
  std::vector<Index> separated{};
};

/// For each end, flows to all its partners, to the heavier half, and so on.
std::vector<PoolFlow> pool_flows(const Partners& partners, Index node_count) {
  std::vector<PoolFlow> flows;
  for (const Way way : partners.ways()) {
    for (Index end = 0; end < node_count; ++end) {
      for (std::size_t count = partners.of(end, way).size(); count > 1; count /= 2)
        flows.push_back({way, end, count});
    }
  }
  return flows;
}

void find_cut(PoolFlow& task, const Instance& instance, const Partners& partners, MinCut& flow) {
  const auto all = partners.of(task.end, task.way);
  std::vector<Partner> heaviest(all.begin(), all.end());
  std::ranges::stable_sort(heaviest, {},
                           [&](Partner one) { return -instance.pairs[one.pair].weight; });
  std::vector<Index> others;
  for (const Partner& partner : std::span(heaviest).first(task.partner_count))
    others.push_back(partner.node);
  sort_unique(others);
  const double amount = task.way == forwards ? uncuttable : -uncuttable;
  std::vector<Supply> supplies{{task.end, amount}};
  for (const Index node : others) supplies.push_back({node, -amount});
  flow.solve(
      supplies, [&](Index edge) { return instance.network.cost(edge); },
      tuning::response_tolerance);

  task.cut = flow.cut();
  for (const Index node : flow.side()) {
    for (const auto [pair, other] :
         partners.of(node, flow.side_holds_sources() ? forwards : backwards)) {
      if (!flow.on_side(other)) task.separated.push_back(pair);
    }
  }
}

}  // namespace

Priced through_cut_pool(const Job& job) {
  const Instance& instance = job.instance;
  const std::vector<double> costs = instance.network.costs();
  const CutOracle::Cuts own =
      CutOracle::of(instance, job.run)
          ->cuts(costs, tuning::response_tolerance, job.budget.pool_steps / 2);
  std::map<std::vector<Index>, std::vector<Index>> pool;
  for (Index pair = 0; pair < own.cut_of.size(); ++pair) {
    const auto cut = own.cuts[own.cut_of[pair]];
    pool[{cut.begin(), cut.end()}].push_back(pair);
  }

  const Partners partners(instance);
  std::vector<PoolFlow> flows = pool_flows(partners, instance.network.node_count());
  PerWorker<MinCut> workers(job.run, instance.network);
  job.run.for_each(flows.size(), [&](std::size_t at, unsigned worker) {
    workers[worker].limit_steps(job.budget.pool_steps / 2 / flows.size());
    if (!job.run.stopped()) find_cut(flows[at], instance, partners, workers[worker]);
  });
  for (const PoolFlow& flow : flows) {
    if (flow.cut.empty()) continue;
    std::vector<Index>& pairs = pool[flow.cut];
    pairs.insert(pairs.end(), flow.separated.begin(), flow.separated.end());
  }

  Lists cuts;
  std::vector<setcover::Set> sets;
  for (auto& [cut, pairs] : pool) {
    cuts.add(cut);
    sets.push_back({0, std::move(pairs)});
    for (const Index edge : cut) sets.back().cost += costs[edge];
    sets.back().cost = std::min(sets.back().cost, limits::cost);
  }
  Priced best = price(instance, job.arrivals, {own.cuts, own.cut_of});
  const auto keep_if_best = [&](const Mapping& mapping) {
    best = cheaper(best, price(instance, job.arrivals, used_cuts(mapping, cuts)));
    return !job.run.stopped();
  };
  sweep_mappings(setcover::SetSystem(instance.pairs.size(), sets), job.forecast(), keep_if_best,
                 job.budget.threshold_growth);
  return job.trimmed(best);
}

}  // namespace blindcut::multicut
