// Set cover, facility location and disc cover under evaluation and comparison.

#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/facility/detail/facility_search.hpp"
#include "blindcut/facility/online.hpp"
#include "blindcut/setcover/detail/planning.hpp"
#include "blindcut/setcover/online.hpp"
#include "blindcut/study/detail/comparison.hpp"
#include "blindcut/study/detail/sampling.hpp"
#include "blindcut/study/detail/tuning.hpp"

namespace blindcut {
namespace {

/// Refers to `problem`.
template <class Online, class Problem>
StudiedProblem studied_sibling(const Problem& problem, const std::vector<double>& weights) {
  const auto sibling = std::make_shared<Sibling>(sibling_of(problem));
  const auto plan = [=](const PlanOptions& options, const Run& run) {
    return StudiedProblem::Planned{
        sibling->links().item_plan(sibling->plan(weights, options, run).mapping)};
  };
  const auto fixed = [=](const SolveOptions& options) {
    const Links& links = sibling->links();
    const auto& chosen =
        sibling->solution(options.effort, options.seed, Run(options.control)).chosen;
    double opening = 0;
    for (const Index choice : chosen) opening += links.costs[choice];
    ItemPlan connections = links.item_plan(links.nearest(chosen));
    std::ranges::fill(connections.costs, 0);
    return [opening, fees = connections.cost_by_length(weights)](std::uint64_t k) {
      return opening + fees(k);
    };
  };
  const auto online = [&problem, weights](const OnlineOptions& options) {
    return replay_on(Online(problem, weights, options),
                     [](Online& copy, Index element) { return copy.request(element).cost; });
  };
  const auto bound = [=](const Forecast& forecast, double cost, Effort effort, const Run& run) {
    return sibling->plan_lower_bound(forecast, cost, effort, run);
  };
  return {weights, "cheapest", sibling->scenario_solver(), plan, fixed, online, bound};
}

template <class Online, class Problem>
Comparison<ChoicePlan> compare_sibling(const Problem& problem, const std::vector<double>& weights,
                                       const CompareOptions& options) {
  const Comparison<ItemPlan> found =
      compare(studied_sibling<Online>(problem, weights), options, Run(options.control));
  Comparison<ChoicePlan> result{.rounds = found.rounds, .plans = {}, .stopped = found.stopped};
  for (const ItemPlan& best : found.plans) {
    const Forecast forecast(weights, Arrivals::draws(found.rounds[result.plans.size()].k));
    result.plans.push_back({forecast, best.mapping, best.expected_cost(forecast)});
  }
  return result;
}

/// What the clients save by going to the nearest facility that the plan has opened.
Estimate saving_by_reconnecting(const facility::LinkMatrix& matrix, const ItemPlan& items,
                                const Scenarios& scenarios) {
  std::vector<double> savings(tuning::cost_samples(4 * scenarios.length()));
  SparseSet open(matrix.costs.size());
  for (std::size_t number = 0; number < savings.size(); ++number) {
    const Scenario scenario = scenarios[number];
    items.cost_of(scenario.elements, open);
    for (const Index client : scenario.elements) {
      std::size_t nearest = 0;
      while (!open.contains(matrix.facilities[client][nearest])) ++nearest;
      savings[number] += items.fees[client] - matrix.facility_fees[client][nearest];
    }
  }
  return estimate(savings);
}

}  // namespace

Evaluation setcover::evaluate(const SetSystem& system, const ChoicePlan& plan,
                              const EvaluateOptions& options) {
  const ItemPlan items = SystemAccess::matrix(system).links().item_plan(plan.mapping);
  return evaluate(studied_sibling<Online>(system, {}), items, plan.forecast, options,
                  Run(options.control));
}

Evaluation facility::evaluate(const Facilities& facilities, const ChoicePlan& plan,
                              const EvaluateOptions& options) {
  const Run run(options.control);
  const LinkMatrix& matrix = FacilityAccess::all(facilities);
  const ItemPlan items = matrix.links().item_plan(plan.mapping);
  Evaluation result =
      evaluate(studied_sibling<Online>(facilities, {}), items, plan.forecast, options, run);
  const Estimate saving =
      saving_by_reconnecting(matrix, items, Scenarios(plan.forecast, options.seed));
  result.reconnected = {result.expected_cost - saving.mean, saving.standard_error};
  return result;
}

/// The plan is for the points, which need not agree within a cell; solver and bound work on cells.
Evaluation discs::evaluate(const DiscCover& cover, const ChoicePlan& plan,
                           const EvaluateOptions& options) {
  const Run run(options.control);
  const Cells& cells = CoverData::of(cover).cells();
  require_weights(plan.mapping.size(), cover.points().size());
  for (Index point = 0; point < plan.mapping.size(); ++point) {
    if (cover.stations().covers(plan.mapping[point], cover.points()[point])) continue;
    throw CheckError(fmt::format("station {} does not cover point {}", plan.mapping[point], point));
  }
  const StudiedProblem on_cells = studied_sibling<setcover::Online>(cells.system, {});
  StudiedProblem on_points = on_cells;
  on_points.solver.solve = [&](auto points, auto bought, std::uint64_t steps, const Random& random,
                               const Run& nested) {
    std::vector<Index> requested;
    for (const Index point : points) requested.push_back(cells.cell_of[point]);
    sort_unique(requested);
    return on_cells.solver.solve(requested, bought, steps, random, nested);
  };
  on_points.bound = [&](const Forecast& forecast, double cost, Effort effort, const Run& within) {
    const std::vector weights(forecast.probabilities().begin(), forecast.probabilities().end());
    return on_cells.bound({cells.weights(weights, forecast.arrivals()), forecast.arrivals()}, cost,
                          effort, within);
  };
  return evaluate(on_points, ItemPlan::of_choices(plan.mapping, cells.system.costs()),
                  plan.forecast, options, run);
}

Comparison<ChoicePlan> setcover::compare(const SetSystem& system,
                                         const std::vector<double>& weights,
                                         const CompareOptions& options) {
  return compare_sibling<Online>(system, weights, options);
}

Comparison<ChoicePlan> facility::compare(const Facilities& facilities,
                                         const std::vector<double>& weights,
                                         const CompareOptions& options) {
  return compare_sibling<Online>(facilities, weights, options);
}

Comparison<ChoicePlan> discs::compare(const DiscCover& cover, const std::vector<double>& weights,
                                      const CompareOptions& options) {
  const Cells& cells = CoverData::of(cover).cells();
  Comparison<ChoicePlan> result =
      setcover::compare(cells.system, cells.weights(weights, Arrivals::draws(1)), options);
  for (ChoicePlan& plan : result.plans) {
    plan.forecast = Forecast(weights, plan.forecast.arrivals());
    plan.mapping = cells.spread(plan.mapping);
  }
  return result;
}

}  // namespace blindcut
