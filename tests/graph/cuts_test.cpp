#include <gtest/gtest.h>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/pieces.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {

TEST(MinCut, AgreesWithBoostAndItsCutIsACertificate) {
  for (Index seed = 0; seed < 60; ++seed) {
    const auto [graph, demands] =
        seed % 3 == 0 ? grid_case(seed, 9, 8) : random_case(seed, 40, 30 + (3 * seed), 8);
    const Network network(graph);
    MinCut flow(network);
    for (const Demand& pair : demands.pairs()) {
      const double value = flow.solve(
          pair.source, pair.target, [&](Index edge) { return network.cost(edge); }, MinCut::exact);
      const auto edges = flow.cut();
      const std::vector<EdgeId> cut(edges.begin(), edges.end());
      EXPECT_NEAR(value, boost_min_cut(graph, pair.source, pair.target), 1e-9);
      EXPECT_NEAR(cut_cost(graph, cut), value, 1e-9);
      EXPECT_TRUE(separates(graph, cut, pair));
    }
  }
}

TEST(MinCut, FiniteSuppliesActAsEdgesFromASourceAndToASink) {
  for (Index seed = 0; seed < 40; ++seed) {
    const Graph graph = random_case(seed, 30, 70, 0).graph;
    Random random(seed);
    std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
    std::vector<Supply> supplies;
    for (Index node = 0; node < 20; ++node) {
      supplies.push_back({node, random.between(-20, 20)});
      const double amount = supplies.back().amount;
      edges.push_back({NodeId(node), NodeId(amount > 0 ? 30 : 31), std::abs(amount)});
    }
    const Network network(graph);
    const double value = MinCut(network).solve(
        supplies, [&](Index edge) { return network.cost(edge); }, MinCut::exact);
    EXPECT_NEAR(value, boost_min_cut(Graph(32, edges), 30, 31), 1e-9);
  }
}

TEST(CutSpace, KnowsABoundaryAndItsSides) {
  for (Index seed = 0; seed < 30; ++seed) {
    const Network network(grid_case(seed, 6, 0).graph);
    const CutSpace space(network);
    Random random(seed);
    std::vector<bool> inside(network.node_count());
    for (int count = 0; count < 9; ++count) inside[random.below(inside.size())] = true;
    std::vector<Index> cut = all_indices(network.edge_count());
    std::erase_if(cut, [&](Index edge) {
      return inside[network.edge(edge).source] == inside[network.edge(edge).target];
    });
    ASSERT_TRUE(space.is_boundary(cut));
    const auto side = space.side(cut);
    for (Index node = 0; node < inside.size(); ++node) {
      EXPECT_EQ(side.contains(node) == side.contains(0), inside[node] == inside[0]);
    }
    cut.pop_back();
    EXPECT_FALSE(space.is_boundary(cut));
  }
}

TEST(Pieces, AgreeWithAPlainSearch) {
  for (Index seed = 0; seed < 60; ++seed) {
    const auto [graph, demands] = grid_case(seed, 7, 30);
    const Network network(graph);
    std::vector<Index> removed = Random(seed).permutation(graph.edge_count());
    removed.resize(seed);
    Pieces pieces(network);
    pieces.split(removed);
    for (const Demand& pair : demands.pairs()) {
      EXPECT_EQ(pieces.piece(pair.source) != pieces.piece(pair.target),
                separates(graph, std::vector<EdgeId>(removed.begin(), removed.end()), pair));
    }
  }
}

}  // namespace blindcut::test
