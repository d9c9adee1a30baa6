#include "blindcut/io/any_plan.hpp"

#include <string>

#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"

namespace blindcut {

AnyPlan parse_any_plan(const Text& text) {
  const std::string problem = problem_of_plan(text);
  if (problem == "setcover") return setcover::SavedPlan{parse_choice_plan(text, problem)};
  if (problem == "facility") return facility::parse_plan(text);
  if (problem == "discs") return discs::parse_plan(text);
  return multicut::parse_plan(text);
}

AnyPlan load_any_plan(const std::filesystem::path& path) {
  return parse_any_plan(Text::load(path, {}));
}

}  // namespace blindcut
