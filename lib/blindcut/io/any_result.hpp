#pragma once

#include <filesystem>
#include <variant>

#include "blindcut/io/any_plan.hpp"
#include "blindcut/io/solution_file.hpp"

namespace blindcut {

/// Later releases may append problems, as for `AnyPlan`.
using AnyResult = std::variant<multicut::SavedPlan, setcover::SavedPlan, facility::SavedPlan,
                               discs::SavedPlan, multicut::SavedSolution, SavedChoiceSolution>;

/// The `load_plan` or `load_solution` that the file calls for. It reads the file once.
AnyResult load_any_result(const std::filesystem::path& path);

}  // namespace blindcut
