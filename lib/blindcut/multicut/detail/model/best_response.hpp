#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/multicut/detail/model/cut_oracle.hpp"

namespace blindcut::multicut {

/// What a little more mass costs on an edge of cost 1 that has this load.
double marginal_rate(const Arrivals& arrivals, double load);

/// Best response for all pairs at once.
///
/// Price each edge at its marginal expected cost, and give every pair its minimum cut under those
/// prices. The expected cost is concave in the loads, so it lies below its
/// tangent, and the new plan costs no more than the old although every pair moved at the same time.
class BestResponse {
 public:
  BestResponse(const Instance& instance, const Arrivals& arrivals, const Run& run);

  /// Separate minimum cuts, exactly, if `complete()` says so afterwards.
  Priced min_cuts(std::uint64_t step_limit = CutOracle::unlimited);

  /// Each pair's cheapest cut under these prices, but for a small tolerance.
  Priced respond(std::span<const double> prices, std::uint64_t step_limit = CutOracle::unlimited);

  /// Responds to marginal prices until a round gains less than the share `least_gain`, or the
  /// steps are used up.
  Priced descend(Priced plan, double least_gain, std::uint64_t step_limit);

  [[nodiscard]] std::vector<double> marginal_prices(std::span<const double> load) const;

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Arrivals& arrivals() const { return arrivals_; }
  [[nodiscard]] bool stopped() const { return run_.stopped(); }
  [[nodiscard]] bool complete() const { return complete_; }

  /// The work of the last round.
  [[nodiscard]] std::uint64_t round_steps() const { return round_steps_; }

  /// All the work so far.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  Priced assign(std::span<const double> prices, double tolerance, std::uint64_t step_limit);

  const Instance& instance_;
  Arrivals arrivals_;
  Run run_;
  std::unique_ptr<CutOracle> oracle_;
  bool complete_ = true;
  std::uint64_t round_steps_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
