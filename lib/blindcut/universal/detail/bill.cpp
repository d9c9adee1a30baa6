#include "blindcut/universal/detail/bill.hpp"

#include <array>
#include <utility>

namespace blindcut {

Bill Bill::of_choices(Mapping mapping, std::span<const double> costs, std::vector<double> fees) {
  Bill bill{std::move(mapping), {}, {costs.begin(), costs.end()}, std::move(fees)};
  for (Index choice = 0; choice < costs.size(); ++choice) bill.items.add(std::array{choice});
  return bill;
}

double Bill::expected_cost(const Forecast& forecast) const {
  const std::vector<double> choice_load = forecast.loads(mapping, items.size());
  std::vector<double> load(costs.size());
  for (Index choice = 0; choice < items.size(); ++choice) {
    for (const Index item : items[choice]) load[item] += choice_load[choice];
  }
  double total = 0;
  for (std::size_t item = 0; item < costs.size(); ++item) {
    if (load[item] > 0) total += costs[item] * forecast.arrivals().chance(load[item]);
  }
  for (std::size_t element = 0; element < fees.size(); ++element) {
    total += fees[element] * forecast.arrivals().chance(forecast.masses()[element]);
  }
  return total;
}

double Bill::cost_of(std::span<const Index> elements, SparseSet& bought) const {
  bought.clear();
  double total = 0;
  for (const Index element : elements) {
    for (const Index item : items[mapping[element]]) total += bought.insert(item) ? costs[item] : 0;
    if (!fees.empty()) total += fees[element];
  }
  return total;
}

}  // namespace blindcut
