// What it costs not to know the requests: on a tree, and on that tree with half as many edges
// again.

#include <blindcut/blindcut.hpp>
#include <iomanip>
#include <iostream>

int main() try {
  using namespace blindcut;
  std::cout << std::fixed << std::setprecision(2);
  for (const auto family : {GraphFamily::tree, GraphFamily::near_tree}) {
    const Graph graph = generate_graph(family, {.nodes = 20, .extra = 0.5}).graph;
    const auto found = multicut::compare(graph, Demands::all_pairs(graph),
                                         {.lengths = {10}, .effort = Effort::fast});
    const Round& round = found.rounds.front();
    std::cout << graph.edge_count() << " edges: the plan costs " << round.of("best").ratio
              << " times hindsight, and minimum cuts " << round.of("min-cuts").ratio << '\n';
  }
} catch (const blindcut::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
