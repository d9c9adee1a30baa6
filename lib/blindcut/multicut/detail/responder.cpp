#include "blindcut/multicut/detail/responder.hpp"

#include <utility>

#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {

Responder::Responder(const Instance& instance, const Arrivals& arrivals, const Run& run)
    : instance_(instance),
      arrivals_(arrivals),
      run_(run),
      trees_(instance.network, instance.terminals(), run) {}

Priced Responder::assign(std::span<const double> prices, double tolerance,
                         std::uint64_t step_limit) {
  const Tree tree = trees_.build(prices, tolerance, step_limit);
  steps_ += round_steps();
  return price(instance_, arrivals_,
               used_cuts(cheapest_separators(tree, instance_.pairs),
                         boundaries(tree, instance_.network.edges())));
}

Priced Responder::min_cuts(std::uint64_t step_limit) {
  return assign(instance_.network.costs(), MinCut::exact, step_limit);
}

Priced Responder::respond(std::span<const double> prices, std::uint64_t step_limit) {
  return assign(prices, 1e-4, step_limit);
}

std::vector<double> Responder::marginal_prices(std::span<const double> load) const {
  // Where a cut is all but certain its slope is 0, and pairs would stay on needless edges. A trace
  // of the average cost draws them to the edges with the most load.
  constexpr double trace = 1e-5;
  std::vector<double> prices = instance_.network.costs();
  const double unused = arrivals_.slope(0);
  for (std::size_t edge = 0; edge < prices.size(); ++edge) {
    const double mass = load[edge];
    prices[edge] *= mass == 0 ? unused : arrivals_.slope(mass) + (trace / (mass + (1 / unused)));
  }
  return prices;
}

Priced Responder::descend(Priced plan, double least_gain, std::uint64_t step_limit) {
  const std::uint64_t deadline = steps_ + step_limit;
  while (steps_ < deadline && !run_.stopped()) {
    Priced next = respond(marginal_prices(plan.load), deadline - steps_);
    if (!next.beats(plan)) break;
    const bool slow = next.cost > plan.cost * (1 - least_gain);
    plan = std::move(next);
    if (slow) break;
  }
  return plan;
}

}  // namespace blindcut::multicut
