#pragma once

#include <filesystem>

#include "blindcut/io/read_options.hpp"
#include "blindcut/multicut/solve.hpp"

namespace blindcut::multicut {

struct SavedSolution {
  /// Only what is removed and the groups, with their nodes. `solution` uses these ids.
  Graph graph;
  Multicut solution;
};

/// Writes JSON, or a table of what is removed if the path ends in ".csv". The JSON records how the
/// graph was read. Otherwise as `save_plan`.
void save_solution(const std::filesystem::path& path, const Graph& graph, const Multicut& solution,
                   const ReadOptions& reading = {});

/// From JSON. Otherwise as `load_plan`.
SavedSolution load_solution(const std::filesystem::path& path);

}  // namespace blindcut::multicut
