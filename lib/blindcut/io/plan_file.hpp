#pragma once

#include <filesystem>
#include <string>

#include "blindcut/io/recipe.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/multicut/replan.hpp"

namespace blindcut::multicut {

/// A plan as its file has it. It answers look-ups without the graph that it was made for.
struct SavedPlan {
  /// The whole network, or if the plan is listed-only the part that it mentions, with its
  /// directions and rules. `plan` uses these ids.
  Graph graph;
  Plan plan;
  Recipe recipe;            ///< The defaults stand where the file says nothing.
  double stated_cost = 0;   ///< The file's own `expected_cost`.
  std::string fingerprint;  ///< Of the whole graph; empty if the file has none.
};

/// Writes a plan for `graph` as JSON, of version 1 if the graph `is_plain` and else of version 2,
/// under a temporary name that is then renamed; "-" is standard output. Linear time. Throws
/// `ArgumentError` for a path that cannot be written or a plan that is not for this graph, and
/// `SystemError` if writing fails.
void save_plan(const std::filesystem::path& path, const Graph& graph, const Plan& plan,
               const Recipe& recipe);

/// The same, recording the plan's own `Findings::origin`, and no method where it has none.
void save_plan(const std::filesystem::path& path, const Graph& graph, const Plan& plan);

/// Linear time, on up to two threads. Throws `InputError` for a file that is damaged, foreign or of
/// a newer version.
SavedPlan load_plan(const std::filesystem::path& path);

/// The saved plan in the ids of `graph`, matched by names and checked. Near-linear time. Throws
/// `CheckError` for the first pair that is not separated, and then for an edge, a node, a cost or a
/// probability that is not as the file says; also if only one of the two is directed. The result is
/// listed-only if the network, its rules or its groups have changed.
Plan attach(const SavedPlan& saved, const Graph& graph);

/// `replan` from a saved plan, which may be listed-only.
Replanned replan(const Graph& graph, const Demands& demands, const SavedPlan& old,
                 const PlanOptions& options);

/// A hash of the graph's named edges and their costs, and of its directions and rules, whatever
/// their order. Linear time.
std::string fingerprint(const Graph& graph);

}  // namespace blindcut::multicut
