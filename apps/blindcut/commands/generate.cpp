#include "blindcut/study/generate.hpp"

#include <map>

#include "../inputs.hpp"
#include "../phrases.hpp"
#include "blindcut/io/export.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

GraphFamily graph_family(const std::string& word) {
  using enum GraphFamily;
  const std::map<std::string, GraphFamily> families{
      {"tree", tree},           {"access", access},     {"grid", grid},
      {"geometric", geometric}, {"expander", expander}, {"near-tree", near_tree}};
  require(families.contains(word), "unknown family {}; give one of {}", cite(word), family_names);
  return families.at(word);
}

Status generate_sets(const Arguments& arguments, Console& console,
                     const setcover::SetSystem& system) {
  const std::string form = output_form(arguments, {"csv", "scp"});
  console.begin_writing();
  save_sets(arguments.output, form, system);
  console.summarize({{"elements", system.element_count()}, {"choices", system.choice_count()}},
                    fmt::format("Wrote {} over {} to {}", plural(system.choice_count(), "set"),
                                plural(system.element_count(), "element"), output_name(arguments)));
  suggest_after_generate(arguments, console, "setcover");
  return Status::done;
}

}  // namespace

Status run_generate(const Arguments& arguments, Console& console) {
  const std::string& family = arguments.family;
  require(!arguments.extra || family == "near-tree", "--extra is for the family near-tree");
  if (family == "big-set")
    return generate_sets(arguments, console, big_set_system(arguments.size.value_or(100)));
  if (family == "all-subsets")
    return generate_sets(arguments, console, all_subsets_system(arguments.size.value_or(16)));

  const std::string form = output_form(arguments, {"csv", "graphml", "json", "dot"});
  const GeneratedGraph made = generate_graph(
      graph_family(family),
      {arguments.size.value_or(100), arguments.extra.value_or(0.1), arguments.recipe.seed});
  const Graph& graph = made.graph;
  console.begin_writing();
  save_graph(arguments.output, form, graph, made.positions);
  console.summarize({{"nodes", graph.node_count()}, {"edges", graph.edge_count()}},
                    fmt::format("Wrote {} and {} to {}", plural(graph.node_count(), "node"),
                                plural(graph.edge_count(), "edge"), output_name(arguments)));
  suggest_after_generate(arguments, console, "");
  return Status::done;
}

}  // namespace blindcut::app
