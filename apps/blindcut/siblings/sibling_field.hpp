#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "blindcut/facility/detail/facility_search.hpp"
#include "blindcut/facility/online.hpp"
#include "blindcut/setcover/detail/planning.hpp"
#include "blindcut/setcover/online.hpp"
#include "blindcut/universal/detail/comparison.hpp"

namespace blindcut::app {

/// A sibling in a comparison. Refers to `problem`.
template <class Online, class Problem>
Field sibling_field(const Problem& problem, const std::vector<double>& weights) {
  const auto sibling = std::make_shared<Sibling>(sibling_of(problem));
  const auto plan = [=](const PlanOptions& options, const Run& run) {
    return Field::Planned{sibling->links().bill(sibling->plan(weights, options, run).mapping)};
  };
  const auto fixed = [=](const SolveOptions& options) {
    const Links& links = sibling->links();
    const auto& chosen =
        sibling->solution(options.effort, options.seed, Run(options.control)).chosen;
    Bill fees = links.bill(links.nearest(chosen));
    std::ranges::fill(fees.costs, 0);
    std::vector<Charge> charges = fees.charges(Forecast(weights, Arrivals::draws(1)));
    for (const Index choice : chosen) charges.push_back({links.costs[choice], 1});
    return charges;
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

}  // namespace blindcut::app
