#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut::universal::tuning {
struct Trust;
}

namespace blindcut::detail {

struct PlanPool;

/// What an online algorithm has bought, and what its pool of plans expects it to buy later.
///
/// The number of requests to come is unknown, so it averages over some *horizons*. For each it
/// takes the plan for that many requests in all, without the elements that are served already.
/// Copies share the pool, and go on independently.
class Outlook {
 public:
  Outlook() = default;
  explicit Outlook(std::shared_ptr<const PlanPool> pool);

  /// Sets the horizons for the request of this number, counted from 1. At most linear time.
  void look_from(std::uint64_t request);

  /// The choice of each horizon's plan.
  [[nodiscard]] std::vector<Index> planned_choices(Index element) const;

  /// That a later request would buy the item.
  [[nodiscard]] double chance(Index item) const;

  /// What new items cost, less what they are expected to save later: by being there, and by serving
  /// these new elements. The items are sorted.
  [[nodiscard]] double net_cost(std::span<const Index> items, std::span<const Index> elements,
                                const universal::tuning::Trust& trust) const;

  /// The budget rule, for a request that is not yet served. It says whether these new items and
  /// their fee may replace the schedule's, and if so charges them: what goes beyond the schedule's
  /// own purchases may never cost more than those do.
  bool admits(std::span<const Index> items, double fee, std::span<const Index> scheduled,
              double scheduled_fee);

  /// Records new items and the new elements that they serve.
  void buy(std::span<const Index> items, std::span<const Index> elements);

  [[nodiscard]] bool is_bought(Index item) const { return bought_[item]; }
  [[nodiscard]] bool is_served(Index element) const { return served_[element]; }
  [[nodiscard]] const PlanPool& pool() const { return *pool_; }

 private:
  struct Horizon {
    Index plan;
    double requests;
  };

  std::shared_ptr<const PlanPool> pool_;
  std::vector<Horizon> horizons_;
  std::vector<std::vector<double>> loads_;  // by plan and item; empty unless a horizon has the plan
  std::vector<bool> bought_;
  std::vector<bool> served_;
  std::vector<bool> scheduled_;
  double budget_ = 0;
};

}  // namespace blindcut::detail
