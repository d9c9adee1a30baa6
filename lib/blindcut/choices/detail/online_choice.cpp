#include "blindcut/choices/detail/online_choice.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>

#include "blindcut/universal/detail/pool.hpp"
#include "blindcut/universal/detail/tuning.hpp"

namespace blindcut {

Index buy_set(detail::Outlook& outlook, const Links& links, std::span<const Index> sets,
              Index element, Index scheduled, std::uint64_t request) {
  if (std::ranges::any_of(sets, [&](Index set) { return outlook.is_bought(set); })) return no_index;
  const auto unserved = [&](Index set) {
    std::vector<Index> elements;
    links.each_element(set, [&](Index other, double) {
      if (!outlook.is_served(other)) elements.push_back(other);
    });
    return elements;
  };
  Index chosen =
      std::ranges::min(sets, {}, [&](Index set) { return std::pair(links.costs[set], set); });
  if (outlook.pool().rule == OnlineRule::looking_ahead) {
    outlook.look_from(request);
    std::vector<std::pair<double, Index>> by_rate;
    for (const Index set : sets) {
      double mass = 1e-200;
      links.each_element(set, [&](Index other, double) {
        mass += outlook.is_served(other) ? 0 : outlook.pool().probabilities[other];
      });
      by_rate.emplace_back(links.costs[set] / mass, set);
    }
    std::ranges::sort(by_rate);
    by_rate.resize(std::min(by_rate.size(), universal::tuning::weighed_sets));
    std::vector<Index> weighed{chosen, scheduled};
    if (element != no_index)
      std::ranges::copy(outlook.planned_choices(element), std::back_inserter(weighed));
    for (const auto& [rate, set] : by_rate) weighed.push_back(set);
    sort_unique(weighed);
    double least = INFINITY;
    for (const Index set : weighed) {
      const double cost =
          outlook.net_cost(std::array{set}, unserved(set), universal::tuning::choice_trust);
      if (cost < least) std::tie(least, chosen) = std::pair(cost, set);
    }
  }
  if (!outlook.admits(std::array{chosen}, 0, std::array{scheduled}, 0)) chosen = scheduled;
  outlook.buy(std::array{chosen}, unserved(chosen));
  return chosen;
}

}  // namespace blindcut
