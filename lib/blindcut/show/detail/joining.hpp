#pragma once

#include <filesystem>
#include <string_view>

#include "blindcut/show/view.hpp"

// The two halves of `view`. An empty `instance` asks for what the file alone can tell.

namespace blindcut::show {

struct GivenFiles {
  std::filesystem::path instance;
  std::filesystem::path demands;
  ReadOptions options;

  /// The options, with those of `recorded` where they leave a matter open.
  [[nodiscard]] ReadOptions reading(const ReadOptions& recorded) const;

  void note(std::string_view text) const;

  /// That the instance has changed since the `result`, a "plan" or "solution", was made.
  void note_change(std::string_view result, std::string_view consequence) const;

  /// The same as a `CheckError`.
  [[noreturn]] void refuse_change(std::string_view result, std::string_view fault) const;
};

Cuts join(multicut::SavedPlan saved, const GivenFiles& given);
Cuts join(multicut::SavedSolution saved, const SolutionFile& file, const GivenFiles& given);

Choices join(setcover::SavedPlan saved, const GivenFiles& given);
Choices join(facility::SavedPlan saved, const GivenFiles& given);
Choices join(discs::SavedPlan saved, const GivenFiles& given);
Choices join(SavedChoiceSolution saved, const SolutionFile& file, const GivenFiles& given);

}  // namespace blindcut::show
