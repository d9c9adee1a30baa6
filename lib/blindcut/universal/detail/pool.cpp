#include "blindcut/universal/detail/pool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace blindcut {

OnlineSchedule schedule_of_plans(
    const std::vector<double>& weights, const OnlineOptions& options, const Run& run,
    const std::function<ItemPlan(const PlanOptions&, const Run&)>& plan, detail::Outlook& outlook) {
  const auto pool = std::make_shared<detail::PlanPool>();
  pool->k = options.k;
  if (options.method == Method::paper) pool->rule = OnlineRule::scheduled;
  if (options.method == Method::min_cuts || options.method == Method::cheapest)
    pool->rule = OnlineRule::greedy;
  const double likely_size = std::log2(16.0 * static_cast<double>(weights.size() + 1));
  const auto plan_for = [&](std::uint64_t k) -> std::optional<OnlineSchedule::Candidate> {
    if (!pool->plans.empty() && (pool->rule == OnlineRule::greedy || run.stopped()))
      return std::nullopt;
    run.report(fmt::format("planning for k = {}", k),
               std::min(1.0, std::log2(static_cast<double>(k)) / likely_size));
    const Effort effort = k == options.k ? options.effort : effort_below(options.effort);
    ItemPlan items = plan(
        {.k = k, .method = options.method, .effort = effort, .seed = options.seed}, run.silent());
    CostByLength cost = items.cost_by_length(weights);
    pool->plans.push_back({k, items.mapping});
    pool->items = std::move(items.items);
    pool->costs = std::move(items.costs);
    return OnlineSchedule::Candidate{std::move(items.mapping), std::move(cost)};
  };
  OnlineSchedule schedule(plan_for, options.k.value_or(1));
  const Forecast forecast(weights, Arrivals::draws(1));
  pool->probabilities.assign(forecast.probabilities().begin(), forecast.probabilities().end());
  outlook = detail::Outlook(pool);
  return schedule;
}

}  // namespace blindcut
