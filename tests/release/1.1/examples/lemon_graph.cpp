// Plans on a LEMON graph, and erases a pair's cut from it.

#include <lemon/list_graph.h>

#include <blindcut/graph/lemon_graph.hpp>
#include <blindcut/multicut/plan.hpp>
#include <iostream>

int main() try {
  lemon::ListGraph network;
  lemon::ListGraph::EdgeMap<double> cost(network);
  const auto core = network.addNode();
  const auto hub = network.addNode();
  const auto north = network.addNode();
  const auto south = network.addNode();
  cost.set(network.addEdge(core, hub), 2);
  cost.set(network.addEdge(core, hub), 2);
  cost.set(network.addEdge(hub, north), 3);
  cost.set(network.addEdge(hub, south), 3);

  const auto adapted = blindcut::from_lemon(network, cost);
  const auto demands = adapted.demands({{core, north}, {core, south}});
  const auto plan = blindcut::multicut::plan(adapted.graph(), demands, {.k = 10});

  for (const auto edge : adapted.links(plan.cut(adapted.node(core), adapted.node(north)))) {
    network.erase(edge);
  }
  std::cout << "edges left at the core: " << lemon::countIncEdges(network, core) << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
