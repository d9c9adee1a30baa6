// Takes the reduction one step at a time, with a mapping of its own in the middle. Run it from the
// top of the checkout.

#include <algorithm>
#include <blindcut/blindcut.hpp>
#include <iostream>

namespace {

using namespace blindcut;

/// Sends each element to the set with the least cost for each of its members.
Mapping roomiest_sets(const setcover::SetSystem& sets) {
  const auto share = [&](Index set) {
    return sets.costs()[set] / static_cast<double>(sets.elements(set).size());
  };
  Mapping mapping;
  for (Index element = 0; element < sets.element_count(); ++element) {
    mapping.push_back(std::ranges::min(sets.sets_with(element), {}, share));
  }
  return mapping;
}

}  // namespace

int main() try {
  const Graph graph = read_graph("graphs/backbone.csv");
  const Demands demands = read_demands("graphs/backbone-traffic.csv", graph);
  const Arrivals arrivals = Arrivals::draws(20);

  const Decomposition decomposition = decompose(graph, {.tree_count = 8});
  const Tree& tree = decomposition.trees.front();
  const multicut::TreeSystem system(tree, demands.pairs());
  const Mapping mapping = roomiest_sets(system.written_out());
  const multicut::Plan plan = multicut::map_back(graph, demands, arrivals, tree, mapping);
  const multicut::Plan refined = multicut::refine(graph, plan);

  std::cout << "on the tree: " << system.expected_cost(mapping, plan.forecast()) << '\n'
            << "mapped back: " << plan.expected_cost() << '\n'
            << "refined: " << refined.expected_cost() << '\n';
} catch (const Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
