#include "blindcut/universal/detail/pool.hpp"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace blindcut {

OnlineSchedule schedule_of_plans(const std::vector<double>& weights, const OnlineOptions& options,
                                 const Run& run,
                                 const std::function<Bill(const PlanOptions&, const Run&)>& plan) {
  const Forecast forecast(weights, Arrivals::draws(1));
  const Effort effort = effort_below(options.effort);
  const double likely_size = std::log2(16.0 * static_cast<double>(weights.size() + 1));
  return OnlineSchedule([&](std::uint64_t k) -> std::optional<OnlineSchedule::Candidate> {
    if (k > 1 && run.stopped()) return std::nullopt;
    run.report(fmt::format("planning for k = {}", k),
               std::log2(static_cast<double>(k)) / likely_size);
    Bill bill = plan({.k = k, .method = options.method, .effort = effort, .seed = options.seed},
                     run.silent());
    auto cost = [charges = bill.charges(forecast)](std::uint64_t length) {
      return expected_total(charges, Arrivals::draws(length));
    };
    return OnlineSchedule::Candidate{std::move(bill.mapping), std::move(cost)};
  });
}

}  // namespace blindcut
