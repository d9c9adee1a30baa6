#pragma once

#include <array>
#include <functional>
#include <optional>

#include "blindcut/choices/choice_plan.hpp"
#include "blindcut/choices/detail/links.hpp"
#include "blindcut/core/options.hpp"
#include "blindcut/universal/detail/scenarios.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut {

/// Planning, going online and bounding, for any problem that gives each element one choice. The
/// problem brings its links, its passes of the mapper, and a solver for known requests.
class Sibling {
 public:
  using Solver = std::function<Solution(Effort, const Random&, const Run&)>;
  using Bound =
      std::function<double(const Forecast&, double known, std::uint64_t steps, const Run&)>;

  /// Refers to `problem`, whose mappings use only `links`.
  template <CoveringProblem Problem>
  Sibling(const Problem& problem, const Links& links, Solver solve_all, ScenarioSolver solve_some)
      : links_(links),
        sweep_([&problem](const Forecast& forecast, const Visit& visit, double growth) {
          sweep_mappings(problem, forecast, visit, growth);
        }),
        solve_all_(std::move(solve_all)),
        solve_some_(std::move(solve_some)) {}

  [[nodiscard]] const Links& links() const { return links_; }
  [[nodiscard]] const ScenarioSolver& scenario_solver() const { return solve_some_; }

  /// By the methods that every sibling has: `best`, `paper` and `cheapest`.
  ChoicePlan plan(const std::vector<double>& weights, const PlanOptions& options, const Run& run);

  OnlineSchedule schedule(const std::vector<double>& weights, const OnlineOptions& options,
                          detail::Outlook& outlook);

  /// For all elements. It is kept, since each plan of a pool or a comparison starts from it.
  const Solution& solution(Effort effort, std::uint64_t seed, const Run& run);

  /// For a problem that has further links, so that no bound on these holds for it.
  void bound_plans_by(Bound bound) { own_bound_ = std::move(bound); }

  [[nodiscard]] double plan_lower_bound(const Forecast& forecast, double cost, Effort effort,
                                        const Run& run) const;

 private:
  using Visit = std::function<bool(const Mapping&)>;

  void offer(ChoicePlan& plan, const Mapping& mapping) const;
  void refine(ChoicePlan& plan, Effort effort, std::uint64_t seed, const Run& run);

  Links links_;
  std::function<void(const Forecast&, const Visit&, double)> sweep_;
  Bound own_bound_;
  Solver solve_all_;
  ScenarioSolver solve_some_;
  std::array<std::optional<Solution>, 3> solutions_;  // by effort
};

/// Throws `ArgumentError` unless there is one weight for each element.
void require_weights(std::size_t weight_count, std::size_t element_count);

}  // namespace blindcut
