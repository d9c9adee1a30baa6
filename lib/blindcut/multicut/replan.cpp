#include "blindcut/multicut/replan.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/multicut/detail/any_pair.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/pipeline.hpp"
#include "blindcut/multicut/detail/refine/local_search.hpp"
#include "blindcut/multicut/detail/replan/old_plan.hpp"
#include "blindcut/multicut/detail/replan/repair.hpp"
#include "blindcut/multicut/detail/tuning.hpp"
#include "blindcut/universal/detail/arrivals_of.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::multicut {
namespace {

/// The cost of the pairs' cuts, each weighted by its mass.
double weighted_cost(const Network& network, const Priced& plan) {
  double total = 0;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (plan.load[edge] > 0) total += plan.load[edge] * network.cost(edge);
  }
  return total;
}

/// The share of `weighted_cost` that lies in edges which the same pair did not have `before`.
double churn(const Instance& instance, const Priced& plan, const Priced& before) {
  std::map<std::pair<Index, Index>, double> mass_between;
  for (std::size_t pair = 0; pair < instance.pairs.size(); ++pair)
    mass_between[{plan.cut_of[pair], before.cut_of[pair]}] += instance.pairs[pair].weight;
  double moved = 0;
  for (const auto& [cuts, mass] : mass_between)
    moved += mass * cost_beyond(instance.network, plan.cuts[cuts.first], before.cuts[cuts.second]);
  return moved > 0 ? moved / weighted_cost(instance.network, plan) : 0;
}

/// Local search in which a change must pay for its churn.
Priced refine_gently(const Job& job, Priced plan, Effort effort) {
  if (plan.cost == 0) return plan;
  const double friction = tuning::inertia * plan.cost / weighted_cost(job.instance.network, plan);
  const std::uint64_t steps = tuning::replan_steps(job.instance, effort);
  LocalSearch search(job.instance, job.arrivals, job.random, job.run, friction);
  return job.trimmed(search.improve(std::move(plan), steps, [&](const Priced& now) {
    job.run.report_cost(now.cost);
    job.run.report("refining", static_cast<double>(search.steps()) / static_cast<double>(steps));
  }));
}

Assignment projected(const Reduction& reduction, const Mapping& mapping, const Lists& cuts) {
  Assignment result{{}, reduction.project_mapping(mapping)};
  for (Index cut = 0; cut < cuts.size(); ++cut) result.cuts.add(reduction.project_cut(cuts[cut]));
  return result;
}

Plan repaired_plan(const Graph& graph, const Demands& demands, const OldPlan& old,
                   const Assignment& answers, const PlanOptions& options, const Run& run) {
  const Forecast forecast(demands.weights(), arrivals_of(options));
  const Reduction reduction = without_uncuttable(graph, demands.pairs(), exact_masses(forecast));
  const Instance& instance = reduction.instance;
  const Job job{instance, forecast.arrivals(),
                Budget::for_plan(instance, {.effort = options.effort}), Random(options.seed), run};
  if (instance.pairs.empty()) return reduction.lift(graph, demands, job.arrivals, {}, {});

  std::vector<bool> is_new(instance.network.edge_count());
  for (Index edge = 0; edge < is_new.size(); ++edge)
    is_new[edge] = std::ranges::all_of(reduction.items_behind[edge], [&](Index behind) {
      return behind < graph.edge_count() && old.is_new[behind];
    });
  const Assignment before = projected(reduction, answers.cut_of, answers.cuts);
  const double drift = old.drift(demands, forecast);
  const bool is_same =
      drift == 0 && !old.changes.any && std::ranges::count(before.cut_of, no_index) == 0;
  // A new pair of weight 0 may protect a node of an old cut.
  if (is_same && graph.is_plain())
    return reduction.lift(graph, demands, job.arrivals, used_cuts(before.cut_of, before.cuts), {});

  const Priced repaired = repair(job, before, is_new);
  Priced plan = repaired;
  if (options.method == Method::best && !is_same)
    plan = refine_gently(job, repaired, options.effort);
  if (drift > tuning::large_change && !run.stopped()) {
    const ItemPlan items = item_plan(graph, plan_within(graph, demands, options, run));
    const Priced fresh =
        price(instance, job.arrivals, projected(reduction, items.mapping, items.items));
    const auto burden = [&](const Priced& of) {
      return of.cost * (1 + (tuning::inertia * churn(instance, of, repaired)));
    };
    if (burden(fresh) < burden(plan)) plan = fresh;
  }
  return reduction.lift(graph, demands, job.arrivals, plan, {.stopped = run.stopped()});
}

}  // namespace

Replanned replan(const Graph& graph, const Demands& demands, const OldPlan& old,
                 const PlanOptions& options) {
  require(options.method != Method::exact_cover && options.method != Method::nets,
          "multicut does not have that method");
  const Run run(options.control);
  const OldPlan::Answers answers = old.answers(demands);
  Plan plan = repaired_plan(graph, demands, old, answers, options, run);

  const auto probabilities = plan.forecast().probabilities();
  const ItemPlan now = item_plan(graph, plan);
  std::size_t changed_pairs = 0;
  double changed = 0;
  std::map<std::pair<Index, Index>, bool> are_equal;
  for (std::size_t pair = 0; pair < demands.size(); ++pair) {
    const Index before = answers.cut_of[pair];
    const auto [entry, is_first] = are_equal.try_emplace({before, plan.mapping()[pair]});
    if (is_first && before != no_index && answers.is_whole[before])
      entry->second = std::ranges::equal(answers.cuts[before], now.items[plan.mapping()[pair]]);
    if (entry->second) continue;
    ++changed_pairs;
    changed += probabilities[pair];
  }
  if (changed > 0) changed /= std::accumulate(probabilities.begin(), probabilities.end(), 0.0);

  const auto& old_answers = PlanAccess::answers(old.plan);
  if (old_answers && graph.is_plain() && changed_pairs == 0 && !old.changes.any &&
      old.drift(demands, plan.forecast()) == 0)
    PlanAccess::answers(plan) = old_answers->renumbered(graph, old.old_node);
  return {answering_any_pair(graph, std::move(plan), options, run), old.changes, changed_pairs,
          changed};
}

Replanned replan(const Graph& graph, const Demands& demands, const Graph& old_graph,
                 const Plan& old_plan, const PlanOptions& options) {
  return replan(graph, demands, OldPlan(graph, old_graph, old_plan), options);
}

}  // namespace blindcut::multicut
