// Plans for the sample backbone, and looks one pair up. Run it from the top of the checkout.

#include <blindcut/blindcut.hpp>
#include <iostream>

int main() try {
  const auto network = blindcut::read_graph("graphs/backbone.csv");
  const auto demands = blindcut::read_demands("graphs/backbone-traffic.csv", network);
  const auto plan = blindcut::multicut::plan(network, demands, {.k = 20});
  for (const auto id : plan.cut(network.node("Lisbon"), network.node("Warsaw"))) {
    const auto& edge = network.edge(id);
    std::cout << network.name(edge.source) << " -- " << network.name(edge.target) << '\n';
  }
} catch (const blindcut::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
