#include "blindcut/multicut/detail/model/best_response.hpp"

#include <utility>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

double marginal_rate(const Arrivals& arrivals, double load) {
  const double unused = arrivals.slope(0);
  return load == 0 ? unused
                   : arrivals.slope(load) + (tuning::average_cost_trace / (load + (1 / unused)));
}

BestResponse::BestResponse(const Instance& instance, const Arrivals& arrivals, const Run& run)
    : instance_(instance), arrivals_(arrivals), run_(run), oracle_(CutOracle::of(instance, run)) {}

Priced BestResponse::assign(std::span<const double> prices, double tolerance,
                            std::uint64_t step_limit) {
  CutOracle::Cuts found = oracle_->cuts(prices, tolerance, step_limit);
  complete_ = found.is_complete;
  steps_ += round_steps_ = found.steps;
  return price(instance_, arrivals_, {std::move(found.cuts), std::move(found.cut_of)});
}

Priced BestResponse::min_cuts(std::uint64_t step_limit) {
  return assign(instance_.network.costs(), MinCut::exact, step_limit);
}

Priced BestResponse::respond(std::span<const double> prices, std::uint64_t step_limit) {
  return assign(prices, tuning::response_tolerance, step_limit);
}

std::vector<double> BestResponse::marginal_prices(std::span<const double> load) const {
  std::vector<double> prices = instance_.network.costs();
  for (std::size_t edge = 0; edge < prices.size(); ++edge)
    prices[edge] *= marginal_rate(arrivals_, load[edge]);
  return prices;
}

Priced BestResponse::descend(Priced plan, double least_gain, std::uint64_t step_limit) {
  const std::uint64_t deadline = steps_ + step_limit;
  while (steps_ < deadline && !run_.stopped()) {
    Priced next = respond(marginal_prices(plan.load), deadline - steps_);
    if (!next.beats(plan.cost)) break;
    const bool slow = next.cost > plan.cost * (1 - least_gain);
    plan = std::move(next);
    if (slow) break;
  }
  return plan;
}

}  // namespace blindcut::multicut
