#include "blindcut/discs/plan.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/discs/detail/nets.hpp"
#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::discs {

ChoicePlan plan(const DiscCover& cover, const std::vector<double>& weights,
                const PlanOptions& options) {
  const Cells& cells = CoverData::of(cover).cells();
  const Arrivals arrivals =
      options.independent
          ? Arrivals::independent()
          : Arrivals::draws(options.k.value_or(std::max<std::size_t>(weights.size(), 1)));
  ChoicePlan result = setcover::plan_sets(cells.system, cells.weights(weights, arrivals), options,
                                          Run(options.control), net_partial_cover(options.seed));
  result.forecast = Forecast(weights, arrivals);
  result.mapping = cells.spread(result.mapping);
  result.expected_cost = cells.system.expected_cost(result.mapping, result.forecast);
  return result;
}

Evaluation evaluate(const DiscCover& cover, const ChoicePlan& plan,
                    const EvaluateOptions& options) {
  const Run run(options.control);
  const Cells& cells = CoverData::of(cover).cells();
  require_weights(plan.mapping.size(), cover.points().size());
  for (Index point = 0; point < plan.mapping.size(); ++point) {
    if (cover.stations().covers(plan.mapping[point], cover.points()[point])) continue;
    throw CheckError(fmt::format("station {} does not cover point {}", plan.mapping[point], point));
  }
  const Sibling sibling = setcover::sibling_of(cells.system);
  const ScenarioSolver& on_cells = sibling.scenario_solver();
  const auto solve = [&](auto points, auto bought, std::uint64_t steps, const Random& random,
                         const Run& nested) {
    std::vector<Index> requested;
    for (const Index point : points) requested.push_back(cells.cell_of[point]);
    sort_unique(requested);
    return on_cells.solve(requested, bought, steps, random, nested);
  };
  const Arrivals& arrivals = plan.forecast.arrivals();
  const auto probabilities = plan.forecast.probabilities();
  const Forecast of_cells(cells.weights({probabilities.begin(), probabilities.end()}, arrivals),
                          arrivals);
  const Bill bill = Bill::of_choices(plan.mapping, cells.system.costs());
  const double bound = sibling.plan_lower_bound(of_cells, bill.expected_cost(plan.forecast),
                                                options.effort, run.for_share_of_time(0.5));
  Evaluation result =
      evaluate_by_sampling(bill, plan.forecast, {on_cells.size, solve}, options, run);
  result.plan_lower_bound = bound;
  return result;
}

Locator::Locator(DiscCover cover, const Forecast& forecast, Mapping mapping)
    : cover_(std::move(cover)),
      mapping_(std::move(mapping)),
      extra_cost_(forecast.loads(mapping_, cover_.stations().all().size())) {
  require_weights(mapping_.size(), cover_.points().size());
  for (std::size_t station = 0; station < extra_cost_.size(); ++station) {
    extra_cost_[station] = cover_.stations().all()[station].cost *
                           (1 - forecast.arrivals().chance(extra_cost_[station]));
  }
}

Index Locator::station(Position position) const {
  const Stations& stations = cover_.stations();
  require(std::isfinite(position.x + position.y), "a coordinate is not a finite number");
  const auto point = CoverData::of(cover_).find(position);
  if (point && stations.covers(mapping_[*point], position)) return mapping_[*point];
  const std::vector<Index> covering = stations.covering(position);
  require(!covering.empty(), "no station covers this position");
  return std::ranges::min(covering, {}, [&](Index station) {
    return std::pair(extra_cost_[station], -stations.all()[station].radius);
  });
}

}  // namespace blindcut::discs
