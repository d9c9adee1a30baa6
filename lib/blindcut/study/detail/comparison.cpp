#include "blindcut/study/detail/comparison.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <chrono>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/study/detail/sampling.hpp"
#include "blindcut/study/detail/tuning.hpp"
#include "blindcut/universal/detail/pool.hpp"

namespace blindcut {
namespace {

class Stopwatch {
 public:
  /// The seconds since the last lap.
  double lap() {
    const auto now = std::chrono::steady_clock::now();
    return std::chrono::duration<double>(now - std::exchange(start_, now)).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// A ratio of two means over the same scenarios, with the half-width of its 95% interval.
struct PairedRatio {
  PairedRatio(std::span<const double> above, std::span<const double> below) {
    const Estimate ratio = paired_ratio(above, below);
    const boost::math::students_t spread(std::max(1.0, static_cast<double>(above.size()) - 1));
    value = ratio.mean;
    margin = quantile(spread, 0.975) * ratio.standard_error;
  }

  double value = 1;
  double margin = 0;
};

class PairedEstimator {
 public:
  PairedEstimator(const ItemPlan& best, const Forecast& forecast, const Scenarios& scenarios,
                  std::span<const Solution> solutions)
      : best_cost_(best.expected_cost(forecast)) {
    SparseSet bought(best.costs.size());
    std::vector<double> bounds;
    for (std::size_t number = 0; number < solutions.size(); ++number) {
      planned_.push_back(best.cost_of(scenarios[number].elements, bought));
      optima_.push_back(solutions[number].cost);
      bounds.push_back(solutions[number].lower_bound);
    }
    unproved_ = 1 / std::max(PairedRatio(bounds, optima_).value, 1e-3);
  }

  [[nodiscard]] double hindsight() const {
    return best_cost_ * PairedRatio(optima_, planned_).value;
  }

  [[nodiscard]] Standing exact(std::string_view method, double cost, double seconds) const {
    const PairedRatio noise(planned_, optima_);
    return standing(method, cost, noise.margin / noise.value, seconds);
  }

  /// From the first scenarios, as many as there are `costs`.
  [[nodiscard]] Standing sampled(std::string_view method, std::span<const double> costs,
                                 double seconds) const {
    const PairedRatio ratio(costs, std::span(optima_).first(costs.size()));
    return standing(method, ratio.value * hindsight(), ratio.margin / ratio.value, seconds);
  }

 private:
  [[nodiscard]] Standing standing(std::string_view method, double cost, double error,
                                  double seconds) const {
    const double ratio = hindsight() > 0 ? cost / hindsight() : 1;
    return {std::string(method),
            cost,
            ratio,
            ratio * std::max(0.0, 1 - error),
            ratio * (1 + error) * unproved_,
            seconds};
  }

  double best_cost_;
  std::vector<double> planned_;
  std::vector<double> optima_;
  double unproved_ = 1;
};

/// What all rounds share.
struct Prepared {
  CostByLength fixed;
  double fixed_seconds = 0;
  struct Stream {
    std::string_view method;
    StudiedProblem::Replay replay;
    double seconds;
  };
  std::vector<Stream> streams;
};

std::pair<Round, ItemPlan> play_round(const StudiedProblem& problem, const Prepared& prepared,
                                      std::uint64_t k, const EvaluateOptions& options,
                                      const Run& run) {
  const Forecast forecast(problem.weights, Arrivals::draws(k));
  Stopwatch watch;
  const auto planned = [&](Method method) {
    StudiedProblem::Planned plan =
        problem.plan({.k = k, .method = method, .effort = options.effort, .seed = options.seed},
                     run.for_share_of_time(tuning::method_time_share));
    return std::pair(std::move(plan), watch.lap());
  };
  const auto [separate, separate_seconds] = planned(Method::cheapest);
  const auto [paper, paper_seconds] = planned(Method::paper);
  const auto [best, best_seconds] = planned(Method::best);
  const double best_cost = best.items.expected_cost(forecast);
  // The bound would else take longer than all the methods together.
  const Effort below = effort_below(options.effort);
  const double bound = problem.bound
                           ? problem.bound(forecast, best_cost, below,
                                           run.for_share_of_time(tuning::method_time_share))
                           : 0;
  const double bound_seconds = watch.lap();
  const Scenarios scenarios(forecast, options.seed);
  const std::vector<Solution> solutions =
      solve_scenarios(scenarios, best.items, problem.solver, options,
                      run.for_share_of_time(tuning::hindsight_time_share));
  const PairedEstimator estimator(best.items, forecast, scenarios, solutions);
  const double hindsight_seconds = watch.lap();

  Round round{k, {}, solutions.size(), summarize_hindsight(solutions).exact, paper.congestion};
  auto& rows = round.standings;
  rows.push_back(estimator.exact(problem.separately, separate.items.expected_cost(forecast),
                                 separate_seconds));
  if (prepared.fixed)
    rows.push_back(estimator.exact("fixed", prepared.fixed(k), prepared.fixed_seconds));
  if (paper.cost_on_trees)
    rows.push_back(estimator.exact("paper-on-trees", *paper.cost_on_trees, paper_seconds));
  rows.push_back(estimator.exact("paper", paper.items.expected_cost(forecast), paper_seconds));
  rows.push_back(estimator.exact("best", best_cost, best_seconds));
  for (const Prepared::Stream& stream : prepared.streams) {
    std::vector<double> costs(solutions.size());
    run.for_each(costs.size(), [&](std::size_t number, unsigned) {
      const bool is_skipped = number >= tuning::fewest_replays && run.stopped();
      costs[number] = is_skipped ? -1 : stream.replay(scenarios[number]);
    });
    costs.erase(std::ranges::find(costs, -1), costs.end());
    rows.push_back(estimator.sampled(
        stream.method, costs, stream.seconds + (watch.lap() / static_cast<double>(costs.size()))));
  }
  if (problem.bound) rows.push_back(estimator.exact("bound", bound, bound_seconds));
  rows.push_back(estimator.exact("hindsight", estimator.hindsight(), hindsight_seconds));
  return {round, best.items};
}

}  // namespace

const Standing& Round::of(std::string_view method) const {
  const auto found = std::ranges::find(standings, method, &Standing::method);
  require(found != standings.end(), "the round has no method '{}'", method);
  return *found;
}

Comparison<ItemPlan> compare(const StudiedProblem& problem, const CompareOptions& options,
                             const Run& run) {
  const std::vector<std::uint64_t> lengths =
      options.lengths.empty() ? tuning::usual_lengths(problem.weights.size()) : options.lengths;
  const auto count = static_cast<double>(lengths.size());
  const auto share = [&](double of_a_round) {
    return run.for_share_of_time(of_a_round / (count + 1)).control();
  };
  Prepared prepared;
  Stopwatch watch;
  run.report("preparing the comparison", 0);
  if (problem.fixed && !run.stopped()) {
    prepared.fixed = problem.fixed({.effort = options.effort,
                                    .seed = options.seed,
                                    .control = share(tuning::fixed_time_share)});
  }
  prepared.fixed_seconds = watch.lap();
  for (const Method method : {Method::cheapest, Method::best}) {
    if (!problem.online || run.stopped()) break;
    auto replay = problem.online({.method = method,
                                  .effort = options.effort,
                                  .seed = options.seed,
                                  .control = share(1 - tuning::fixed_time_share)});
    prepared.streams.push_back(
        {method == Method::best ? "online" : "greedy", std::move(replay), watch.lap()});
  }
  Comparison<ItemPlan> result;
  for (const std::uint64_t k : lengths) {
    if (!result.rounds.empty() && run.stopped()) break;
    const Run own = run.for_share_of_time(1 / (count - static_cast<double>(result.rounds.size())));
    auto [round, best] =
        play_round(problem, prepared, k, {options.samples, options.effort, options.seed},
                   own.labelled(fmt::format("k = {}", k)));
    result.rounds.push_back(std::move(round));
    result.plans.push_back(std::move(best));
  }
  result.stopped = run.was_cut_short();
  return result;
}

}  // namespace blindcut
