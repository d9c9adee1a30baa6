// Finds the hosts to take out of a Boost.Graph digraph, so that no path leads to a group of assets.

#include <blindcut/graph/boost_graph.hpp>
#include <blindcut/multicut/solve.hpp>
#include <boost/graph/adjacency_list.hpp>
#include <iostream>
#include <string>

struct Host {
  std::string name;
  double cost = 1;
};

using Network = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Host>;

int main() try {
  Network network;
  const auto internet = add_vertex({"internet"}, network);
  const auto web = add_vertex({"web", 5}, network);
  const auto app = add_vertex({"app", 2}, network);
  const auto orders = add_vertex({"orders"}, network);
  const auto payroll = add_vertex({"payroll"}, network);
  add_edge(internet, web, network);
  add_edge(web, app, network);
  add_edge(app, orders, network);
  add_edge(app, payroll, network);
  add_edge(payroll, web, network);  // leads away from the assets, so it does no harm

  const auto adapted = blindcut::from_boost_digraph(network, boost::static_property_map<double>(1))
                           .with({.cut = blindcut::Removable::nodes,
                                  .node_cost = [&](auto host) { return network[host].cost; },
                                  .groups = {{"assets", {orders, payroll}}}});
  const auto demands = adapted.group_demands({{internet, "assets"}});
  const auto solution = blindcut::multicut::solve(adapted.graph(), demands);
  for (const auto host : adapted.nodes(solution.nodes)) {
    std::cout << "take out " << network[host].name << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
