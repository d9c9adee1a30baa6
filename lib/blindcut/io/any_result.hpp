#pragma once

#include <filesystem>
#include <string>
#include <variant>

#include "blindcut/io/any_plan.hpp"
#include "blindcut/io/solution_file.hpp"

namespace blindcut {

/// All that the file of a solution says.
struct SolutionFile {
  std::string problem;
  std::variant<multicut::SavedSolution, SavedChoiceSolution> saved;
  ReadOptions reading{};            ///< The defaults stand where the file says nothing.
  std::string links_fingerprint{};  ///< Of a graph without its `CutRules`; it may be empty.
};

/// Later releases may append problems, as for `AnyPlan`.
using AnyResult = std::variant<multicut::SavedPlan, setcover::SavedPlan, facility::SavedPlan,
                               discs::SavedPlan, SolutionFile>;

/// The `load_plan` or `load_solution` that the file calls for. It reads the file once.
AnyResult load_any_result(const std::filesystem::path& path);

}  // namespace blindcut
