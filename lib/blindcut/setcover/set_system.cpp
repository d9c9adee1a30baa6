#include "blindcut/setcover/set_system.hpp"

#include <limits>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::setcover {

SetSystem::SetSystem(std::size_t element_count, std::span<const Set> sets) {
  CoverMatrix data;
  std::vector<Index> distinct;
  for (const Set& set : sets) {
    require(set.cost >= 0 && set.cost <= limits::cost, "set {} costs {}; a cost is 0 to {}",
            data.costs.size(), set.cost, limits::cost);
    distinct = set.elements;
    sort_unique(distinct);
    if (!distinct.empty()) require_index(distinct.back(), element_count, "element");
    data.costs.push_back(set.cost);
    data.elements.add(distinct);
  }
  data.sets_with = transpose(data.elements, element_count);
  for (Index element = 0; element < element_count; ++element) {
    require(!data.sets_with[element].empty(), "no set covers element {}", element);
  }
  data_ = std::make_shared<const CoverMatrix>(std::move(data));
}

std::size_t SetSystem::element_count() const { return data_->sets_with.size(); }

std::span<const double> SetSystem::costs() const { return data_->costs; }

std::span<const Index> SetSystem::elements(Index set) const {
  require_index(set, choice_count(), "set");
  return data_->elements[set];
}

std::span<const Index> SetSystem::sets_with(Index element) const {
  require_index(element, element_count(), "element");
  return data_->sets_with[element];
}

Offer SetSystem::cheapest(Index element) const {
  Offer offer;
  for (const Index set : sets_with(element)) {
    if (data_->costs[set] < offer.cost) offer = {set, data_->costs[set]};
  }
  return offer;
}

SetSystem::Pass SetSystem::start(std::span<const double> masses, const Forecast&) const {
  require(masses.size() == element_count(), "the forecast has {} elements, and the sets have {}",
          masses.size(), element_count());
  return {*this, masses};
}

double SetSystem::expected_cost(const Mapping& mapping, const Forecast& forecast) const {
  return forecast.expected_cost(mapping, costs());
}

SetSystem::Pass::Pass(const SetSystem& system, std::span<const double> masses)
    : system_(&system),
      element_mass_(masses.begin(), masses.end()),
      set_mass_(system.choice_count()) {
  for (Index set = 0; set < set_mass_.size(); ++set) {
    for (const Index element : system.data_->elements[set]) set_mass_[set] += masses[element];
  }
}

double SetSystem::Pass::ratio(Index set) const {
  require_index(set, set_mass_.size(), "set");
  return set_mass_[set] > 0 ? system_->data_->costs[set] / set_mass_[set]
                            : std::numeric_limits<double>::infinity();
}

std::vector<Index> SetSystem::Pass::members(Index set) const {
  std::vector<Index> members;
  for (const Index element : system_->elements(set)) {
    if (element_mass_[element] > 0) members.push_back(element);
  }
  return members;
}

void SetSystem::Pass::remove(Index element) {
  const auto sets = system_->sets_with(element);
  const double mass = std::exchange(element_mass_[element], 0);
  for (const Index set : sets) set_mass_[set] -= mass;
}

}  // namespace blindcut::setcover
