#pragma once

#include <string>

#include "blindcut/io/plan_file.hpp"
#include "pairs.hpp"

// What `plan --from` and `evaluate` take from a saved plan, and say about it.

namespace blindcut::app {

/// With the plan's reading options, directions and rules, where none are given.
Arguments with_reading_of(const multicut::SavedPlan& old, Arguments arguments, Console& console);

/// Reads the graph by such arguments. The plan's own node costs and groups stand in for a file that
/// is not given again; a path in a plan is never opened.
GraphFile read_network_of(const multicut::SavedPlan& old, const Arguments& arguments,
                          Console& console);

/// The old plan's k, method, effort, seed and column of weights, where none are given. A plan that
/// was made `--listed-only` stays so.
Arguments with_defaults_of(const multicut::SavedPlan& old, Arguments arguments);

/// The old plan's pairs whose ends are left. If those were all pairs of nodes or of groups, so are
/// these.
Demands surviving_pairs(const multicut::SavedPlan& old, const Graph& graph,
                        const Arguments& arguments, Console& console);

std::string changes_words(const multicut::SavedPlan& old, const Graph& graph,
                          const multicut::Replanned& result);

/// The command that makes the plan fit the graph again.
std::string replan_command(const Arguments& arguments);

}  // namespace blindcut::app
