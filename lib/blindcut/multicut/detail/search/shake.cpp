#include "blindcut/multicut/detail/search/shake.hpp"

#include <cmath>
#include <utility>

#include "blindcut/multicut/detail/search/distortion.hpp"

namespace blindcut::multicut {
namespace {

/// The descent gives up when two more rounds like the last would not get back to `plan`.
Priced try_distortion(Responder& responder, const Priced& plan, Random& random) {
  const Distortion distortion(responder.instance().network, plan, random);
  Priced trial = responder.respond(distortion.prices(responder.arrivals(), plan.load));
  if (trial.load != plan.load && random.chance(0.5)) {
    trial = responder.respond(distortion.prices(responder.arrivals(), trial.load));
  }
  for (int round = 0; round < 10 && trial.load != plan.load; ++round) {
    Priced next = responder.respond(responder.marginal_prices(trial.load));
    if (!next.beats(trial)) break;
    const double gain = trial.cost - next.cost;
    trial = std::move(next);
    if (trial.cost - (2 * gain) > plan.cost) break;
  }
  return trial;
}

}  // namespace

Priced shake(Responder& responder, Priced plan, std::uint64_t steps, Random& random) {
  constexpr double temperature = 0.004;
  const std::uint64_t deadline = responder.steps() + steps;
  plan = responder.descend(std::move(plan), 1e-6, 4 * steps);
  Priced best = plan;
  while (responder.steps() < deadline && !responder.stopped()) {
    Priced trial = try_distortion(responder, plan, random);
    const double slack = -temperature * std::log(1 - random.uniform());
    if (trial.cost <= plan.cost * (1 + slack)) plan = std::move(trial);
    if (plan.cost <= best.cost) best = plan;
  }
  return best;
}

}  // namespace blindcut::multicut
