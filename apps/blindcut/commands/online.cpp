#include "blindcut/multicut/online.hpp"

#include <algorithm>

#include "../pairs.hpp"
#include "../siblings/sibling_input.hpp"
#include "../text.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

OnlineOptions online_options(const Arguments& arguments, Console& console) {
  return {arguments.recipe.method, arguments.recipe.effort, arguments.recipe.seed,
          console.control(), arguments.k};
}

void end_preparation(Console& console) {
  if (console.is_stopped())
    console.note("stopped early; the answers come from the plans that were ready by then");
  console.end_work();
}

void require_free_input(const Arguments& arguments) {
  require(std::ranges::count(arguments.inputs(), "-") == 0,
          "the requests come on standard input, so no other input can; give it as a file");
}

}  // namespace

Status run_online(const Arguments& arguments, Console& console) {
  require_free_input(arguments);
  const MulticutInput input = read_multicut(arguments.input, arguments, console);
  const Graph& graph = input.file.graph;
  note_method(arguments, graph, console);
  multicut::Online online(graph, input.demands, online_options(arguments, console));
  end_preparation(console);
  return answer_stream(arguments, 2, pair_shape(graph), [&](std::span<const std::string> ends) {
    const NodeId source = graph.node(ends[0]);
    return cut_answer(graph, online.serve(source, graph.node(ends[1])), arguments.json);
  });
}

Status run_sibling_online(const Arguments& arguments, Console& console) {
  require_free_input(arguments);
  const auto input = read_sibling(arguments.input, arguments, console);
  const auto request = input->online(online_options(arguments, console));
  end_preparation(console);
  const RequestShape shape = input->request_shape();
  return answer_stream(
      arguments, shape.width, shape.words, [&](std::span<const std::string> words) {
        const auto [choice, cost] = request(words);
        return choices_answer(input->choices(), std::span(&choice, choice == no_index ? 0 : 1),
                              cost);
      });
}

}  // namespace blindcut::app
