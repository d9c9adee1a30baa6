#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

#include "blindcut/core/control.hpp"

namespace blindcut {

struct EvaluateOptions {
  /// How many scenarios to solve with hindsight; by default up to 100, and fewer if they are large
  /// or far from proved.
  std::optional<std::size_t> samples{};
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};
};

/// A mean from samples.
struct Estimate {
  double mean = 0;
  double standard_error = 0;
};

/// The expected cost of serving the requests optimally once they are known, from sampled scenarios.
/// The means are the plan's exact cost times the scenarios' ratio to it, so luck in the draw
/// cancels, unless plain means are more precise. They are never above the plan's cost.
struct Hindsight {
  std::size_t samples = 0;  ///< Fewer than were asked for if the call was stopped.
  double mean = 0;          ///< Of the best solutions found.
  double standard_error = 0;
  double mean_lower_bound = 0;  ///< The scenarios' true mean lies between this and `mean`.
  bool exact = false;           ///< Every scenario was proved optimal.
};

/// How far a plan can be trusted.
struct Evaluation {
  double expected_cost = 0;     ///< Exact.
  double median = 0;            ///< Of the cost, by sampling.
  double percentile_95 = 0;     ///< Likewise.
  double plan_lower_bound = 0;  ///< Proved: no plan has a lower expected cost.
  Hindsight hindsight;

  /// Facilities only: the expected cost if each client goes to the nearest facility that is open.
  std::optional<Estimate> reconnected{};

  bool stopped = false;  ///< The time limit or the caller ended the work early.

  /// No proof: at 95% confidence no plan costs less. It is the higher of `plan_lower_bound` and
  /// what the scenarios' lower bounds say of hindsight, which no plan beats.
  double confident_lower_bound = 0;
};

}  // namespace blindcut
