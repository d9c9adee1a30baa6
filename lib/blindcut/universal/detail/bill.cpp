#include "blindcut/universal/detail/bill.hpp"

#include <array>
#include <utility>

namespace blindcut {

Bill Bill::of_choices(Mapping mapping, std::span<const double> costs, std::vector<double> fees) {
  Bill bill{std::move(mapping), {}, {costs.begin(), costs.end()}, std::move(fees)};
  for (Index choice = 0; choice < costs.size(); ++choice) bill.items.add(std::array{choice});
  return bill;
}

double expected_total(std::span<const Charge> charges, const Arrivals& arrivals) {
  double total = 0;
  for (const auto [cost, mass] : charges) total += cost * arrivals.chance(mass);
  return total;
}

std::vector<double> Bill::item_loads(const Forecast& forecast) const {
  const std::vector<double> choice_load = forecast.loads(mapping, items.size());
  std::vector<double> load(costs.size());
  for (Index choice = 0; choice < items.size(); ++choice) {
    for (const Index item : items[choice]) load[item] += choice_load[choice];
  }
  return load;
}

std::vector<Charge> Bill::charges(const Forecast& forecast) const {
  const std::vector<double> load = item_loads(forecast);
  std::vector<Charge> list;
  for (std::size_t item = 0; item < costs.size(); ++item) {
    if (load[item] > 0) list.push_back({costs[item], load[item]});
  }
  for (std::size_t element = 0; element < fees.size(); ++element)
    list.push_back({fees[element], forecast.masses()[element]});
  return list;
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
