#include "blindcut/study/detail/sampling.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <optional>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/study/detail/confidence.hpp"
#include "blindcut/study/detail/tuning.hpp"

namespace blindcut {

Estimate estimate(std::span<const double> samples) {
  const auto count = static_cast<double>(samples.size());
  const double mean = std::accumulate(samples.begin(), samples.end(), 0.0) / std::max(count, 1.0);
  double squares = 0;
  for (const double sample : samples) squares += (sample - mean) * (sample - mean);
  return {mean, count > 1 ? std::sqrt(squares / (count - 1) / count) : 0};
}

Estimate paired_ratio(std::span<const double> above, std::span<const double> below) {
  const double base = estimate(below).mean;
  if (base == 0) return {1, 0};
  const double ratio = estimate(above).mean / base;
  std::vector<double> residues(above.size());
  for (std::size_t at = 0; at < above.size(); ++at) residues[at] = above[at] - (ratio * below[at]);
  return {ratio, estimate(residues).standard_error / base};
}

std::vector<Solution> solve_scenarios(const Scenarios& scenarios, const ItemPlan& plan,
                                      const ScenarioSolver& solver, const EvaluateOptions& options,
                                      const Run& run) {
  const std::uint64_t steps = tuning::scenario_steps(options.effort, solver.size);
  const std::size_t count = options.samples.value_or(tuning::scenario_count(solver.size));
  require(count > 0 && count <= 10'000'000, "the number of samples is 1 to ten million, not {}",
          count);

  std::vector<std::optional<Solution>> results(count);
  const std::size_t item_count = plan.costs.size();
  PerWorker<SparseSet> bought(run, item_count);
  const Run nested = run.nested();
  std::atomic<int> done = 0;
  const auto solve = [&](std::size_t number, unsigned worker) {
    if (number > 0 && run.stopped()) return;
    const Scenario scenario = scenarios[number];
    const double planned = plan.cost_of(scenario.elements, bought[worker]);
    Solution solution{.chosen = {}, .optimal = true};
    if (planned > 0) {
      solution = solver.solve(scenario.elements, bought[worker].keys(), steps,
                              Random(options.seed).fork(~number), nested);
    }
    const double cost = std::min(solution.cost, planned);
    if (number == 0 || !run.stopped())
      results[number] = {{}, cost, std::min(solution.lower_bound, cost), solution.optimal};
    run.report("solving scenarios", ++done / static_cast<double>(count));
  };
  std::vector<Solution> solutions;
  const auto solve_up_to = [&](std::size_t end) {
    const std::size_t first = solutions.size();
    run.for_each(end - first, [&](std::size_t at, unsigned worker) { solve(first + at, worker); });
    while (solutions.size() < end && results[solutions.size()])
      solutions.push_back(*results[solutions.size()]);
  };

  solve_up_to(options.samples ? count : std::min<std::size_t>(count, tuning::trial_scenarios));
  const Hindsight trial = summarize_hindsight(solutions);
  const double unproved = trial.mean - trial.mean_lower_bound;
  if (!run.stopped() && unproved <= tuning::widest_useful_range(trial)) solve_up_to(count);
  return solutions;
}

Hindsight summarize_hindsight(std::span<const Solution> solutions) {
  std::vector<double> costs;
  std::vector<double> bounds;
  for (const Solution& solution : solutions) {
    costs.push_back(solution.cost);
    bounds.push_back(solution.lower_bound);
  }
  const auto [mean, standard_error] = estimate(costs);
  return {solutions.size(), mean, standard_error, estimate(bounds).mean,
          std::ranges::all_of(solutions, &Solution::optimal)};
}

Evaluation evaluate(const StudiedProblem& problem, const ItemPlan& plan, const Forecast& forecast,
                    const EvaluateOptions& options, const Run& run) {
  const double expected = plan.expected_cost(forecast);
  const double bound = problem.bound(forecast, expected, options.effort,
                                     run.for_share_of_time(tuning::bound_time_share));

  const Scenarios scenarios(forecast, options.seed);

  std::vector<double> costs(tuning::cost_samples(scenarios.length()), -1);
  const std::size_t item_count = plan.costs.size();
  PerWorker<SparseSet> bought(run, item_count);
  run.for_each(costs.size(), [&](std::size_t number, unsigned worker) {
    if (number >= tuning::fewest_cost_samples && run.stopped()) return;
    costs[number] = plan.cost_of(scenarios[number].elements, bought[worker]);
  });
  std::erase(costs, -1);
  std::sort(costs.begin(), costs.end());

  const std::vector<Solution> solutions =
      solve_scenarios(scenarios, plan, problem.solver, options, run);

  std::vector<double> planned;
  std::vector<double> optima;
  std::vector<double> bounds;
  for (std::size_t number = 0; number < solutions.size(); ++number) {
    planned.push_back(plan.cost_of(scenarios[number].elements, bought[0]));
    optima.push_back(solutions[number].cost);
    bounds.push_back(std::max(0.0, solutions[number].lower_bound));
  }
  Hindsight hindsight = summarize_hindsight(solutions);
  const Estimate ratio = paired_ratio(optima, planned);
  // Where the optimum hardly follows the plan's cost, the plain mean is the more precise.
  if (hindsight.mean > expected ||
      (hindsight.mean > 0 && expected * ratio.standard_error <= hindsight.standard_error)) {
    hindsight.mean_lower_bound =
        expected * ratio.mean * (hindsight.mean_lower_bound / hindsight.mean);
    hindsight.mean = expected * ratio.mean;
    hindsight.standard_error = expected * ratio.standard_error;
  }
  return {.expected_cost = expected,
          .median = costs[(costs.size() - 1) / 2],
          .percentile_95 = costs[((costs.size() * 95) - 1) / 100],
          .plan_lower_bound = bound,
          .hindsight = hindsight,
          .stopped = run.was_cut_short(),
          .confident_lower_bound = std::max(bound, std::min(confident_mean(bounds), expected))};
}

}  // namespace blindcut
