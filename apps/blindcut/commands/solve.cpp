#include "blindcut/multicut/solve.hpp"

#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../siblings/sibling_input.hpp"
#include "../summaries.hpp"
#include "../text.hpp"
#include "blindcut/io/solution_file.hpp"
#include "commands.hpp"

namespace blindcut::app {

Status run_solve(const Arguments& arguments, Console& console) {
  const MulticutInput input = read_multicut(arguments.input, arguments, console);
  const multicut::Multicut cut =
      multicut::solve(input.file.graph, input.demands, solve_options(arguments, console));
  console.begin_writing();
  multicut::save_solution(arguments.output, input.file.graph, cut, arguments.recipe.reading);
  summarize_solution(arguments, console, input.description(),
                     removed_phrase(input.file.graph, cut.chosen.size(), cut.nodes.size()),
                     {{}, cut.cost, cut.lower_bound, cut.optimal, cut.stopped});
  return Status::done;
}

Status run_sibling_solve(const Arguments& arguments, Console& console) {
  const auto input = read_sibling(arguments.input, arguments, console);
  const Solution solution = input->solve(solve_options(arguments, console));
  console.begin_writing();
  input->save(arguments, solution);
  summarize_solution(arguments, console, input->description(),
                     plural(solution.chosen.size(), choice_noun(arguments.problem)), solution,
                     input->counts());
  return Status::done;
}

}  // namespace blindcut::app
