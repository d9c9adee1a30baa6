#include "blindcut/universal/outlook.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "blindcut/universal/detail/pool.hpp"
#include "blindcut/universal/detail/tuning.hpp"

namespace blindcut::detail {
namespace {

/// As `Arrivals::chance`, for a number of requests that need not be whole.
double chance_within(double requests, double load) {
  if (load <= 0) return 0;
  return load >= 1 ? 1 : -std::expm1(requests * std::log1p(-load));
}

/// Calls `visit(item, mass)` for the items that these elements buy, once for each of their choices.
template <class Visit>
void each_load(const PlanPool& pool, Index plan, std::span<const Index> elements, Visit visit) {
  std::map<Index, double> masses;
  for (const Index element : elements)
    masses[pool.plans[plan].mapping[element]] += pool.probabilities[element];
  for (const auto& [choice, mass] : masses) {
    for (const Index item : pool.items[choice]) visit(item, mass);
  }
}

}  // namespace

Outlook::Outlook(std::shared_ptr<const PlanPool> pool)
    : pool_(std::move(pool)),
      loads_(pool_->plans.size()),
      bought_(pool_->costs.size()),
      served_(pool_->probabilities.size()),
      scheduled_(bought_) {}

void Outlook::look_from(std::uint64_t request) {
  if (pool_->rule != OnlineRule::looking_ahead) return;
  horizons_.clear();
  std::vector<std::vector<double>> kept(loads_.size());
  for (const double requests : universal::tuning::horizons(request, pool_->k)) {
    const auto mismatch = [&](const PlanPool::Entry& entry) {
      return std::abs(
          std::log(static_cast<double>(entry.k) / (static_cast<double>(request) + requests)));
    };
    const auto plan = static_cast<Index>(std::ranges::min_element(pool_->plans, {}, mismatch) -
                                         pool_->plans.begin());
    horizons_.push_back({plan, requests});
    if (kept[plan].empty()) kept[plan] = std::move(loads_[plan]);
    if (!kept[plan].empty()) continue;
    kept[plan].resize(bought_.size());
    std::vector<Index> waiting = all_indices(served_.size());
    std::erase_if(waiting, [&](Index element) { return served_[element]; });
    each_load(*pool_, plan, waiting, [&](Index item, double mass) { kept[plan][item] += mass; });
  }
  loads_ = std::move(kept);
}

std::vector<Index> Outlook::planned_choices(Index element) const {
  std::vector<Index> choices;
  choices.reserve(horizons_.size());
  for (const Horizon& horizon : horizons_)
    choices.push_back(pool_->plans[horizon.plan].mapping[element]);
  return choices;
}

double Outlook::chance(Index item) const {
  double sum = 0;
  for (const auto& [plan, requests] : horizons_) sum += chance_within(requests, loads_[plan][item]);
  return sum > 0 ? sum / static_cast<double>(horizons_.size()) : 0;
}

double Outlook::net_cost(std::span<const Index> items, std::span<const Index> elements,
                         const universal::tuning::Trust& trust) const {
  double cost = 0;
  for (const Index item : items)
    cost += pool_->costs[item] * (1 - universal::tuning::trusted_chance(chance(item), trust.items));
  for (const auto& [plan, requests] : horizons_) {
    std::map<Index, double> relief;
    each_load(*pool_, plan, elements, [&](Index item, double mass) {
      if (!bought_[item] && !std::ranges::binary_search(items, item)) relief[item] += mass;
    });
    for (const auto& [item, mass] : relief) {
      const double load = loads_[plan][item];
      cost -= trust.elements * pool_->costs[item] *
              (chance_within(requests, load) - chance_within(requests, load - mass)) /
              static_cast<double>(horizons_.size());
    }
  }
  return cost;
}

bool Outlook::admits(std::span<const Index> items, double fee, std::span<const Index> scheduled,
                     double scheduled_fee) {
  if (pool_->rule != OnlineRule::looking_ahead) return pool_->rule == OnlineRule::greedy;
  budget_ += scheduled_fee;
  for (const Index item : scheduled) {
    if (!scheduled_[item]) budget_ += pool_->costs[item];
    scheduled_[item] = true;
  }
  double beyond = std::max(0.0, fee - scheduled_fee);
  for (const Index item : items) beyond += scheduled_[item] ? 0 : pool_->costs[item];
  if (beyond > budget_) return false;
  budget_ -= beyond;
  return true;
}

void Outlook::buy(std::span<const Index> items, std::span<const Index> elements) {
  for (const Index item : items) bought_[item] = true;
  for (const Index element : elements) served_[element] = true;
  for (Index plan = 0; plan < loads_.size(); ++plan) {
    if (loads_[plan].empty()) continue;
    each_load(*pool_, plan, elements, [&](Index item, double mass) { loads_[plan][item] -= mass; });
  }
}

}  // namespace blindcut::detail
