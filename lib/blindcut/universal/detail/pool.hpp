#pragma once

#include <cstdint>
#include <functional>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/options.hpp"
#include "blindcut/universal/detail/item_plan.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut {

inline Effort effort_below(Effort effort) {
  return by_effort(effort, Effort::fast, Effort::fast, Effort::normal);
}

enum class OnlineRule : std::uint8_t { looking_ahead, scheduled, greedy };

namespace detail {

/// The plans for rising k, and how they are to be used.
struct PlanPool {
  struct Entry {
    std::uint64_t k;
    Mapping mapping;
  };

  OnlineRule rule = OnlineRule::looking_ahead;
  std::optional<std::uint64_t> k;
  std::vector<Entry> plans;
  Lists items;                        ///< By choice.
  std::vector<double> costs;          ///< By item.
  std::vector<double> probabilities;  ///< By element.
};

}  // namespace detail

/// The online schedule over a problem's own plans, and in `outlook` the fresh view of them. A pool
/// has ten to twenty, so each gets the effort below the one that is asked for. Each plan's choices
/// must include those of the plans before. If the run stops, the pool is what there is by then.
OnlineSchedule schedule_of_plans(
    const std::vector<double>& weights, const OnlineOptions& options, const Run& run,
    const std::function<ItemPlan(const PlanOptions&, const Run&)>& plan, detail::Outlook& outlook);

}  // namespace blindcut
