// Plans on a Boost.Graph graph, and gets its own edge descriptors back.

#include <blindcut/graph/boost_graph.hpp>
#include <blindcut/multicut/plan.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <iostream>
#include <string>

struct Cable {
  std::string name;
  double cost = 1;
};

using Network =
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Cable>;

int main() try {
  enum Site : unsigned { core, hub, north, south };
  Network network;
  add_edge(core, hub, {"trunk A", 2}, network);
  add_edge(core, hub, {"trunk B", 2}, network);
  add_edge(hub, north, {"north spur", 3}, network);
  add_edge(hub, south, {"south spur", 3}, network);

  const auto adapted = blindcut::from_boost(network, get(&Cable::cost, network));
  const auto demands = adapted.demands({{core, north}, {core, south}});
  for (const unsigned k : {1U, 10U}) {
    const auto plan = blindcut::multicut::plan(adapted.graph(), demands, {.k = k});
    const auto cut = plan.cut(adapted.node(core), adapted.node(north));
    for (const auto cable : adapted.links(cut)) {
      std::cout << "k = " << k << ": cut " << network[cable].name << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
