#include "blindcut/choices/detail/sibling.hpp"

#include <algorithm>

#include "blindcut/choices/detail/price_bound.hpp"
#include "blindcut/choices/detail/reassignment.hpp"
#include "blindcut/choices/detail/tuning.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/universal/detail/arrivals_of.hpp"
#include "blindcut/universal/detail/pool.hpp"

namespace blindcut {
namespace {

/// The search hardly sees an element of weight 0, so such an element now goes to a choice in use if
/// that is cheaper under the marginal prices. An unused choice is no such gain: the elements would
/// each take their own, where the search has let them share.
void settle_weightless(const Links& links, ChoicePlan& plan) {
  const Arrivals& arrivals = plan.forecast.arrivals();
  const std::vector<double> load = plan.forecast.loads(plan.mapping, links.choice_count());
  const auto price = [&](Index choice, double fee) {
    return (links.costs[choice] * arrivals.slope(load[choice])) + (fee * arrivals.slope(0));
  };
  for (Index element = 0; element < links.element_count(); ++element) {
    if (plan.forecast.masses()[element] > 0) continue;
    Index& own = plan.mapping[element];
    double least = price(own, links.fee(element, own).value());
    links.each_choice(element, [&](Index choice, double fee) {
      if (load[choice] == 0 || price(choice, fee) >= least) return;
      least = price(choice, fee);
      own = choice;
    });
  }
}

/// The expected cost, over that of all the choices in use.
double share_bought(const Links& links, const ChoicePlan& plan) {
  Mapping used = plan.mapping;
  sort_unique(used);
  double cost = 0;
  for (const Index choice : used) cost += links.costs[choice];
  return cost > 0 ? plan.expected_cost / cost : 1;
}

}  // namespace

void require_weights(std::size_t weight_count, std::size_t element_count) {
  require(weight_count == element_count, "there are {} weights for {} elements", weight_count,
          element_count);
}

const Solution& Sibling::solution(Effort effort, std::uint64_t seed, const Run& run) {
  auto& kept = solutions_.at(static_cast<std::size_t>(effort));
  if (!kept) kept = solve_all_(effort, Random(seed), run);
  return *kept;
}

void Sibling::offer(ChoicePlan& plan, const Mapping& mapping) const {
  const double cost = links_.item_plan(mapping).expected_cost(plan.forecast);
  if (!plan.mapping.empty() && cost >= plan.expected_cost) return;
  plan.mapping = mapping;
  plan.expected_cost = cost;
}

/// One search goes on from the plan, and one starts from the solution for all elements.
void Sibling::refine(ChoicePlan& plan, Effort effort, std::uint64_t seed, const Run& run) {
  const std::uint64_t steps = choices::tuning::refinement_steps(effort, links_.size());
  const auto phases = choices::tuning::phases(steps);
  const Run solving = run.for_share_of_time(choices::tuning::solution_share_of_time);
  std::vector<Mapping> starts{plan.mapping};
  if (choices::tuning::starts_from_solution(links_.size(), share_bought(links_, plan)))
    starts.push_back(links_.nearest(solution(effort, seed, solving).chosen));
  run.report_cost(plan.expected_cost);
  run.report("refining the plan", 0);
  run.for_each(starts.size(), [&](std::size_t start, unsigned) {
    Reassignment search(links_, plan.forecast, starts.at(start), Random(seed).fork(steps + start),
                        run);
    search.descend(phases.first_descent);
    search.shake(phases.perturbation);
    search.descend(phases.last_descent);
    starts.at(start) = search.mapping();
  });
  for (const Mapping& mapping : starts) offer(plan, mapping);
}

ChoicePlan Sibling::plan(const std::vector<double>& weights, const PlanOptions& options,
                         const Run& run) {
  require_weights(weights.size(), links_.element_count());
  require(options.method != Method::exact_cover && options.method != Method::nets,
          "this problem does not have that method");
  ChoicePlan plan{Forecast(weights, arrivals_of(options)), {}};
  if (weights.empty()) return plan;
  const bool best = options.method == Method::best;
  // The sweep begins with each element's cheapest choice, which is optimal for one request.
  const bool sweeps = options.method == Method::paper || (best && options.k != 1);
  run.report("mapping the elements", 0);
  sweep_(
      plan.forecast,
      [&](const Mapping& mapping) {
        offer(plan, mapping);
        return sweeps && !run.stopped();
      },
      best ? choices::tuning::threshold_growth(links_.size()) : 1);
  for (const Effort effort : {Effort::fast, Effort::normal, Effort::thorough}) {
    if (best && sweeps && effort <= options.effort && !run.stopped())
      refine(plan, effort, options.seed, run);
  }
  if (best) settle_weightless(links_, plan);
  plan.stopped = run.was_cut_short();
  return plan;
}

OnlineSchedule Sibling::schedule(const std::vector<double>& weights, const OnlineOptions& options,
                                 detail::Outlook& outlook) {
  const auto planned = [&](const PlanOptions& each, const Run& silent) {
    return links_.item_plan(plan(weights, each, silent).mapping);
  };
  return schedule_of_plans(weights, options, Run(options.control), planned, outlook);
}

double Sibling::plan_lower_bound(const Forecast& forecast, double cost, Effort effort,
                                 const Run& run) const {
  const std::uint64_t steps = choices::tuning::bound_steps(effort);
  return std::min(cost, own_bound_ ? own_bound_(forecast, cost, steps, run)
                                   : branched_price_bound(links_, forecast, cost, steps, run));
}

}  // namespace blindcut
