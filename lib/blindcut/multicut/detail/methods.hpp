#pragma once

#include <cstddef>
#include <cstdint>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/assignment.hpp"
#include "blindcut/multicut/detail/search/tournament.hpp"
#include "blindcut/multicut/detail/tree_route.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

/// The three methods of planning, and how much work each effort gives them. All return trimmed
/// cuts, and a valid plan whenever they are stopped. The instance has at least one pair.
class Methods {
 public:
  Methods(const Instance& instance, const Arrivals& arrivals, const PlanOptions& options,
          const Run& run, Findings& findings);

  /// The method that the options name.
  Priced run();

  /// The search of `Method::best` alone, from cuts that need not be trimmed.
  Priced refined(const Assignment& assignment);

 private:
  Priced min_cuts(std::uint64_t step_limit);
  Priced paper(std::size_t tree_count, Sweep sweep = Sweep::full);
  Priced best();
  /// The search of `Effort::fast`.
  Priced polished(Tournament& tournament, const Priced& start) const;
  /// What the efforts above `Effort::fast` add.
  Priced contested(Tournament& tournament, Priced plan, std::span<const Priced> starts) const;
  [[nodiscard]] Priced trimmed(const Assignment& assignment) const;

  const Instance& instance_;
  Arrivals arrivals_;
  const PlanOptions& options_;
  Run run_;
  Findings& findings_;
  Random random_;
};

/// `plan`, within a run.
Plan plan_within(const Graph& graph, const Demands& demands, const PlanOptions& options,
                 const Run& run);

}  // namespace blindcut::multicut
