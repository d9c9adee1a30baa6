#include "blindcut/io/any_result.hpp"

#include <utility>

#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/result_file.hpp"
#include "blindcut/io/detail/solution_parts.hpp"

namespace blindcut {

AnyResult load_any_result(const std::filesystem::path& path) {
  const Text text = Text::load(path, {});
  const auto word = [&](std::string_view key) {
    const JsonHead json = scan_json(text, [](auto&&...) {}, key);
    return Record(text, json).word(key);
  };
  const std::string format = trimmed(text.content()).starts_with('{') ? word("format") : "";
  if (format == "blindcut-plan")
    return std::visit([](auto plan) { return AnyResult(std::move(plan)); }, parse_any_plan(text));
  if (format != "blindcut-solution") {
    text.fail(1,
              "this is not a Blindcut plan or solution; give first the JSON file that 'plan' or "
              "'solve' wrote");
  }
  const std::string problem = word("problem");
  if (is_one_of(problem, {"setcover", "facility", "discs"}))
    return parse_choice_solution(text, lowered(problem));
  return multicut::parse_solution(text);
}

}  // namespace blindcut
