#include <utility>

#include "../pairs.hpp"
#include "../phrases.hpp"
#include "../text.hpp"
#include "blindcut/io/export.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

std::size_t usual_tree_count(Effort effort) {
  if (effort == Effort::normal) return 32;
  return effort == Effort::fast ? 8 : 96;
}

void require_trees(const Graph& graph) {
  require(
      graph.is_plain(),
      "there are no trees for {}: trees stand in for undirected edge cuts between single nodes. "
      "The other commands work without them",
      features_phrase(graph));
}

}  // namespace

Status run_tree(const Arguments& arguments, Console& console) {
  require(!arguments.output.empty(),
          "-o is missing; give a file that ends in .json, .graphml, .dot or .scp");
  const std::string form = output_form(arguments, {"json", "graphml", "dot", "scp"});
  GraphFile file = read_network(arguments.input, console.reading());
  require_trees(file.graph);
  std::optional<MulticutInput> input;
  if (form == "scp") {
    std::optional<Demands> demands = given_demands(arguments, file, console);
    require_trees(file.graph);
    input = with_pairs(arguments.input, std::exchange(file, {}), std::move(demands), arguments,
                       console);
    note_sample(input->demands, console);
  } else if (arguments.gives_pairs()) {
    console.note("the trees do not depend on the pairs; those matter only for a .scp file");
  }
  const Graph& graph = input ? input->file.graph : file.graph;
  const std::size_t wanted = arguments.trees.value_or(usual_tree_count(arguments.recipe.effort));
  Control control = console.control();
  // Writing a tree takes about as long as building it.
  if (control.time_limit) *control.time_limit /= 2;
  const Decomposition decomposition = decompose(graph, {wanted, arguments.recipe.seed, control});
  console.begin_writing();

  if (input) {
    save_reduced_sets(arguments.output, graph, input->demands, decomposition);
  } else {
    save_trees(arguments.output, form, graph, decomposition);
  }
  std::size_t clusters = 0;
  for (const Tree& tree : decomposition.trees) clusters += tree.size();
  console.summarize(
      {{"trees", decomposition.trees.size()},
       {"clusters", clusters},
       {"congestion", decomposition.congestion},
       {"stopped", decomposition.stopped},
       {"seconds", console.seconds()}},
      fmt::format("{}Built {} with {}, of measured congestion {:.3g}.\nWrote {} to {}",
                  decomposition.stopped ? "Stopped early; these are the trees so far.\n" : "",
                  plural(decomposition.trees.size(), "tree"), plural(clusters, "cluster"),
                  decomposition.congestion,
                  input ? "them as sets over " + plural(input->demands.size(), "pair") : "them",
                  output_name(arguments)));
  return Status::done;
}

}  // namespace blindcut::app
