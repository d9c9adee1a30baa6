#include "support/instances.hpp"

#include <utility>

#include "blindcut/core/detail/random.hpp"

namespace blindcut::test {
namespace {

double random_cost(Random& random) { return random.chance(0.1) ? 0 : random.between(0.1, 10); }

Case with_pairs(Graph graph, Random& random, Index count) {
  std::vector<Demand> pairs;
  while (pairs.size() < count) {
    const NodeId a(random.below(graph.node_count()));
    const NodeId b(random.below(graph.node_count()));
    if (a != b) pairs.push_back({a, b, random.scale_between(1, 20)});
  }
  Demands demands(graph, pairs);
  return {std::move(graph), std::move(demands)};
}

}  // namespace

Case random_case(std::uint64_t seed, Index nodes, Index edges, Index pairs) {
  Random random(seed);
  std::vector<Edge> links(edges);
  for (Edge& link : links) {
    link = {NodeId(random.below(nodes)), NodeId(random.below(nodes)), random_cost(random)};
  }
  return with_pairs(Graph(nodes, links), random, pairs);
}

Case random_tree_case(std::uint64_t seed, Index nodes, Index pairs) {
  Random random(seed);
  std::vector<Edge> links;
  for (Index node = 1; node < nodes; ++node) {
    links.push_back({NodeId(node), NodeId(random.below(node)), random.between(0.1, 10)});
  }
  return with_pairs(Graph(nodes, links), random, pairs);
}

Case grid_case(std::uint64_t seed, Index side, Index pairs) {
  Random random(seed);
  std::vector<Edge> links;
  for (Index node = 0; node < side * side; ++node) {
    if (node % side > 0) links.push_back({NodeId(node), NodeId(node - 1), 1.0 + random.below(3)});
    if (node >= side) links.push_back({NodeId(node), NodeId(node - side), 1.0 + random.below(3)});
  }
  return with_pairs(Graph(std::size_t{side} * side, links), random, pairs);
}

setcover::SetSystem random_sets(std::uint64_t seed, Index elements, Index sets) {
  Random random(seed);
  std::vector<setcover::Set> list(sets);
  for (auto& set : list) set.cost = random.between(1, 10);
  for (Index element = 0; element < elements; ++element) {
    for (int copy = 0; copy < 3; ++copy) list[random.below(sets)].elements.push_back(element);
  }
  return {elements, list};
}

std::vector<double> random_weights(std::uint64_t seed, std::size_t count) {
  Random random(seed + 1000);
  std::vector<double> weights(count);
  for (double& weight : weights) weight = 1 + random.below(5);
  return weights;
}

}  // namespace blindcut::test
