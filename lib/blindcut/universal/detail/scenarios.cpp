#include "blindcut/universal/detail/scenarios.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "blindcut/core/detail/lists.hpp"

namespace blindcut {

Scenarios::Scenarios(const Forecast& forecast, std::uint64_t seed)
    : forecast_(forecast), random_(seed), running_total_(forecast.size()) {
  std::partial_sum(forecast.probabilities().begin(), forecast.probabilities().end(),
                   running_total_.begin());
}

std::size_t Scenarios::length() const {
  return std::min<std::uint64_t>(forecast_.arrivals().k().value_or(UINT64_MAX), forecast_.size());
}

Scenario Scenarios::operator[](std::size_t number) const {
  Random random = random_.fork(number);
  if (const auto k = forecast_.arrivals().k()) {
    return *k < forecast_.size() ? draw_each(*k, random) : skip_repeats(*k, random);
  }
  Scenario scenario;
  for (Index element = 0; element < forecast_.size(); ++element) {
    if (!random.chance(forecast_.probabilities()[element])) continue;
    scenario.times.push_back(scenario.elements.size());
    scenario.elements.push_back(element);
  }
  return scenario;
}

Scenario Scenarios::draw_each(std::uint64_t k, Random random) const {
  Scenario scenario;
  std::unordered_set<Index> seen;
  for (std::uint64_t time = 0; time < k; ++time) {
    const auto drawn = std::upper_bound(running_total_.begin(), running_total_.end() - 1,
                                        random.uniform() * running_total_.back());
    const auto element = static_cast<Index>(drawn - running_total_.begin());
    if (!seen.insert(element).second) continue;
    scenario.elements.push_back(element);
    scenario.times.push_back(time);
  }
  return scenario;
}

/// Elements first appear in the order of exponential clocks, and the repeats before the next new
/// one are geometric in the probability that is still unseen.
Scenario Scenarios::skip_repeats(std::uint64_t k, Random random) const {
  const auto probabilities = forecast_.probabilities();
  const auto exponential = [&] { return -std::log(1 - random.uniform()); };
  std::vector<Index> order = all_indices(probabilities.size());
  std::erase_if(order, [&](Index element) { return probabilities[element] == 0; });
  std::vector<double> clock(probabilities.size());
  for (const Index element : order) clock[element] = exponential() / probabilities[element];
  sort_by(order, [&](Index element) { return clock[element]; });
  std::vector<double> unseen(order.size() + 1);
  for (std::size_t at = order.size(); at-- > 0;)
    unseen[at] = unseen[at + 1] + probabilities[order[at]];

  Scenario scenario;
  double time = -1;
  for (std::size_t at = 0; at < order.size(); ++at) {
    time +=
        1 + (at == 0 || unseen[at] >= 1 ? 0 : std::floor(exponential() / -std::log1p(-unseen[at])));
    if (time >= static_cast<double>(k)) break;
    scenario.elements.push_back(order[at]);
    scenario.times.push_back(static_cast<std::uint64_t>(time));
  }
  return scenario;
}

}  // namespace blindcut
