#include "blindcut/multicut/solve.hpp"

#include "../next_step.hpp"
#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../siblings/sibling_input.hpp"
#include "../summaries.hpp"
#include "../text.hpp"
#include "blindcut/io/solution_file.hpp"
#include "commands.hpp"

namespace blindcut::app {

namespace {

std::string all_pairs_warning(const MulticutInput& input) {
  const Graph& graph = input.file.graph;
  const std::uint64_t nodes = graph.node_count();
  const bool are_all =
      pair_count(input.demands) == nodes * (nodes - 1) / (graph.is_directed() ? 1 : 2);
  if (!are_all || nodes < 3 || !graph.rules().groups.empty()) return "";
  return fmt::format(
      "\nThose are all pairs, and to separate them all {}. Give the pairs that matter with "
      "--demands FILE or --terminals FILE.",
      graph.rules().cut == Removable::edges ? "every edge must be cut" : "no edge may stay");
}

}  // namespace

Status run_solve(const Arguments& arguments, Console& console) {
  note_json_output(arguments, console, true);
  const MulticutInput input = read_multicut(arguments.input, arguments, console);
  const multicut::Multicut cut =
      multicut::solve(input.file.graph, input.demands, solve_options(arguments, console));
  console.begin_writing();
  multicut::save_solution(arguments.output, input.file.graph, cut, arguments.recipe.reading);
  summarize_solution(arguments, console, input.description() + all_pairs_warning(input),
                     removed_phrase(input.file.graph, cut.chosen.size(), cut.nodes.size()),
                     {{}, cut.cost, cut.lower_bound, cut.optimal, cut.stopped});
  suggest_after_solve(arguments, console);
  return Status::done;
}

Status run_sibling_solve(const Arguments& arguments, Console& console) {
  note_json_output(arguments, console, true);
  const auto input = read_sibling(arguments.input, arguments, console);
  require(
      !arguments.exact || input->can_prove(),
      "there are too many links for a proof; leave out --exact, or give fewer sites or clients");
  const Solution solution = input->solve(solve_options(arguments, console));
  console.begin_writing();
  input->save(arguments, solution);
  summarize_solution(arguments, console, input->description(),
                     plural(solution.chosen.size(), choice_noun(arguments.problem)), solution,
                     input->counts(), input->can_prove());
  suggest_after_solve(arguments, console);
  return Status::done;
}

}  // namespace blindcut::app
