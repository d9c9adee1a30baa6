#include "blindcut/choices/detail/best_group.hpp"

#include <algorithm>

namespace blindcut {

BestGroup best_group(std::vector<Bidder>& bidders, double cost, const Arrivals& arrivals,
                     LoadRange range) {
  double nets = 0;
  double mass = 0;
  double least_net = std::numeric_limits<double>::infinity();
  double least_rate = least_net;
  double least_chance = 1;
  for (const Bidder& bidder : bidders) {
    nets += bidder.net;
    mass += bidder.mass;
    least_net = std::min(least_net, bidder.net);
    least_rate = std::min(least_rate, bidder.rate);
    least_chance = std::min(least_chance, bidder.chance);
  }
  const double floor = range.low > 0 ? arrivals.chance(range.low) : 0;
  BestGroup best{-cost * floor, 0, floor};
  double chance = std::max(floor, least_chance);  // at most that of any group from here on
  if (nets - (cost * chance) <= best.gain) return {best.gain * (1 - 1e-13), 0, floor};

  const auto offer = [&](double net, double load) {
    if (net - (cost * chance) <= best.gain) return;
    if (load > range.low && chance < 1) chance = arrivals.chance(load);
    if (net - (cost * chance) > best.gain) best = {net - (cost * chance), load, chance};
  };
  // If even the best rate lies below the chord of the cost, no group gains.
  bool sorted = false;
  const double most = std::min(mass, range.high);
  const double full = chance == 1 ? 1 : std::max(floor, arrivals.chance(most));
  if (mass <= range.high && cost * (full - chance) <= least_net) {
    offer(nets, mass);
  } else if (range.low > 0 || most >= least_rate * cost * full) {
    chance = floor;
    sorted = true;
    std::ranges::sort(bidders, [](const Bidder& a, const Bidder& b) {
      return a.rate != b.rate ? a.rate < b.rate : a.element < b.element;
    });
    double net = 0;
    double load = 0;
    for (const Bidder& bidder : bidders) {
      for (const double end : {range.low, range.high}) {
        if (load < end && end < load + bidder.mass)
          offer(net + (bidder.net * (end - load) / bidder.mass), end);
      }
      net += bidder.net;
      load += bidder.mass;
      if (load > range.high) break;
      offer(net, load);
    }
  }
  best.gain += 1e-13 * (nets + (cost * best.chance));
  best.steps = sorted ? 4 + (2 * bidders.size()) : 2;
  return best;
}

}  // namespace blindcut
