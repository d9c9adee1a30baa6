#include "blindcut/io/detail/csv.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"
#include "blindcut/io/detail/solution_parts.hpp"
#include "blindcut/io/output_file.hpp"

namespace blindcut {
namespace {

void save_choice_solution(const std::filesystem::path& path, std::string_view problem,
                          const Names& choices, std::span<const double> costs,
                          const Solution& solution, const ReadOptions& reading) {
  require_names(choices, costs.size(), "choice");
  for (const Index choice : solution.chosen) require_index(choice, costs.size(), "choice");
  write_file(path, [&](std::ostream& stream) {
    if (same_word(path.extension().string(), ".csv")) {
      stream << "name,cost\n";
      for (const Index choice : solution.chosen)
        stream << fmt::format("{},{}\n", csv_cell(choices[choice]), costs[choice]);
      return;
    }
    ResultWriter out(stream, "solution", problem);
    out.figures(solution);
    out.reading(reading);
    out.list("chosen", solution.chosen.size(),
             [&](std::size_t at) { out.print("{}", json_string(choices[solution.chosen[at]])); });
    out.finish();
  });
}

SavedChoiceSolution load_choice_solution(const std::filesystem::path& path,
                                         std::string_view problem) {
  return std::get<SavedChoiceSolution>(parse_choice_solution(Text::load(path, {}), problem).saved);
}

}  // namespace

SolutionFile parse_choice_solution(const Text& text, std::string_view problem) {
  Names choices;
  const JsonHead json =
      read_result(text, "solution", problem, [&](std::string_view key, const Record& item) {
        if (key != "chosen") return;
        if (item.json().kind != JsonValue::Kind::string) item.damaged("a name is not a string");
        choices.add(item.json().string);
      });
  const Record head(text, json);
  head.require_lists({"chosen"});
  return {std::string(problem), SavedChoiceSolution{choices, head.solution<Index>(choices.size())},
          head.recipe().reading};
}

void setcover::save_solution(const std::filesystem::path& path, const Named<SetSystem>& instance,
                             const Solution& solution, const ReadOptions& reading) {
  save_choice_solution(path, "setcover", instance.choices, instance.problem.costs(), solution,
                       reading);
}

SavedChoiceSolution setcover::load_solution(const std::filesystem::path& path) {
  return load_choice_solution(path, "setcover");
}

void facility::save_solution(const std::filesystem::path& path, const Named<Facilities>& instance,
                             const Solution& solution, const ReadOptions& reading) {
  save_choice_solution(path, "facility", instance.choices, instance.problem.costs(), solution,
                       reading);
}

SavedChoiceSolution facility::load_solution(const std::filesystem::path& path) {
  return load_choice_solution(path, "facility");
}

void discs::save_solution(const std::filesystem::path& path, const Named<DiscCover>& instance,
                          const Solution& solution, const ReadOptions& reading) {
  save_choice_solution(path, "discs", instance.choices, costs_of(instance.problem.stations()),
                       solution, reading);
}

SavedChoiceSolution discs::load_solution(const std::filesystem::path& path) {
  return load_choice_solution(path, "discs");
}

}  // namespace blindcut
