#include "blindcut/io/detail/csv.hpp"
#include "blindcut/io/detail/output_file.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"

namespace blindcut {

void save_choice_solution(const std::filesystem::path& path, std::string_view problem,
                          const Names& choices, std::span<const double> costs,
                          const Solution& solution) {
  write_file(path, [&](std::ostream& stream) {
    if (same_word(path.extension().string(), ".csv")) {
      stream << "name,cost\n";
      for (const Index choice : solution.chosen)
        stream << fmt::format("{},{}\n", csv_cell(choices[choice]), costs[choice]);
      return;
    }
    ResultWriter out(stream, "solution", problem);
    out.figures(solution);
    out.list("chosen", solution.chosen.size(),
             [&](std::size_t at) { out.print("{}", json_string(choices[solution.chosen[at]])); });
    out.finish();
  });
}

SavedChoiceSolution parse_choice_solution(const Text& text, std::string_view problem) {
  Names choices;
  const Json json =
      read_result(text, "solution", problem, [&](const std::string& key, const Record& item) {
        if (key != "chosen") return;
        if (!item.json().is_string()) item.damaged("a name is not a string");
        choices.add(item.json().get<std::string>());
      });
  const Record head(text, json, 1);
  head.require_lists({"chosen"});
  return {choices, head.solution<Index>(choices.size())};
}

}  // namespace blindcut
