#include <gtest/gtest.h>

#include <numeric>

#include "blindcut/core/error.hpp"
#include "blindcut/trees/decomposition.hpp"
#include "blindcut/trees/detail/coarse_frt.hpp"
#include "blindcut/trees/detail/cut_tree.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {
namespace {

std::vector<EdgeId> edges_leaving(const Graph& graph, const Tree& tree, Index cluster) {
  std::vector<EdgeId> edges;
  for (Index id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edges()[id];
    if (tree.contains(cluster, edge.source) != tree.contains(cluster, edge.target))
      edges.emplace_back(id);
  }
  return edges;
}

}  // namespace

TEST(Decomposition, ATreeEdgeCostsItsClustersBoundary) {
  for (Index seed = 0; seed < 30; ++seed) {
    const Graph graph = random_case(seed, 25, 10 + (2 * seed), 0).graph;
    const Decomposition result = decompose(graph, {.tree_count = 3, .seed = seed});
    EXPECT_NEAR(std::accumulate(result.weights.begin(), result.weights.end(), 0.0), 1, 1e-12);
    for (const Tree& tree : result.trees) {
      std::vector<Index> homes(tree.homes().begin(), tree.homes().end());
      sort_unique(homes);
      EXPECT_EQ(homes.size(), graph.node_count());
      for (Index cluster = 0; cluster < tree.size(); ++cluster) {
        EXPECT_NEAR(tree.costs()[cluster], cut_cost(graph, edges_leaving(graph, tree, cluster)),
                    1e-9);
      }
    }
  }
}

TEST(Decomposition, MeasuredCongestionBoundsWhatCutsCostOnTheTrees) {
  for (Index seed = 0; seed < 10; ++seed) {
    const auto [graph, demands] = random_case(seed, 30, 70, 20);
    const Decomposition result = decompose(graph, {.tree_count = 8, .seed = seed});
    std::vector<double> on_trees(demands.size());
    for (std::size_t at = 0; at < result.trees.size(); ++at) {
      const auto cheapest = cheapest_separators(result.trees[at], demands.pairs());
      for (std::size_t pair = 0; pair < demands.size(); ++pair) {
        on_trees[pair] += result.weights[at] * result.trees[at].costs()[cheapest[pair]];
      }
    }
    for (std::size_t pair = 0; pair < demands.size(); ++pair) {
      const double least =
          boost_min_cut(graph, demands.pairs()[pair].source, demands.pairs()[pair].target);
      EXPECT_GE(on_trees[pair], least - 1e-9);
      EXPECT_LE(on_trees[pair], (result.congestion * least) + 1e-9);
    }
  }
}

TEST(Decomposition, ATreeOnCellsHasTrueCostsAndCarriesThemAcrossEveryCut) {
  for (Index seed = 0; seed < 20; ++seed) {
    const Graph graph = random_case(seed, 40, 30 + (4 * seed), 0).graph;
    const Network network(graph);
    std::vector<double> lengths(network.edge_count());
    for (Index edge = 0; edge < lengths.size(); ++edge)
      lengths[edge] = 1 / (1 + network.cost(edge));
    const auto [tree, carried] =
        coarse_frt_tree(network, lengths, 1 + seed, Random(seed), blindcut::Run());
    for (Index cluster = 0; cluster < tree.size(); ++cluster) {
      EXPECT_NEAR(tree.costs()[cluster], cut_cost(graph, edges_leaving(graph, tree, cluster)),
                  1e-9);
    }
    // The routes of the tree edges between two nodes join them, so each cut carries one of those.
    std::vector<Edge> loaded(graph.edges().begin(), graph.edges().end());
    for (Index edge = 0; edge < loaded.size(); ++edge) loaded[edge].cost = carried[edge];
    const Graph routes(graph.node_count(), loaded);
    for (Index node = 1; node < graph.node_count(); ++node) {
      const std::vector<Demand> pair{{NodeId(node - 1), NodeId(node), 1}};
      const Index cluster = cheapest_separators(tree, pair)[0];
      ASSERT_NE(cluster, no_index);
      EXPECT_LE(tree.costs()[cluster], boost_min_cut(routes, node - 1, node) + 1e-9) << seed;
    }
  }
}

TEST(Decomposition, TheCheapestSeparatorInAHugeTreeIsTheCheapestOnThePath) {
  constexpr Index count = 70'000;
  Random random(1);
  std::vector<Edge> links;
  for (Index node = 1; node < count; ++node)
    links.push_back({NodeId(node), NodeId(random.below(node)), random.uniform()});
  const Tree tree = rooted_tree(count, links, all_indices(count));
  std::vector<Demand> pairs;
  for (const Edge& link : std::span(links).last(2000)) {
    pairs.push_back({link.source, link.target, 1});
    pairs.push_back({link.source, NodeId(random.below(link.source)), 1});
  }
  const std::vector<Index> cheapest = cheapest_separators(tree, pairs);
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    double least = uncuttable;
    walk_path(tree.parents(), tree.homes()[pairs[at].source], tree.homes()[pairs[at].target],
              [&](Index cluster) { least = std::min(least, tree.costs()[cluster]); });
    ASSERT_EQ(tree.costs()[cheapest[at]], least);
  }
}

TEST(Decomposition, ReweightingLowersTheCongestion) {
  const Graph graph = grid_case(1, 12, 0).graph;
  EXPECT_LT(decompose(graph, {.tree_count = 64}).congestion,
            decompose(graph, {.tree_count = 2}).congestion / 2);
}

TEST(Decomposition, AForestIsItsOwnTree) {
  const Decomposition result = decompose(random_tree_case(1, 50, 0).graph);
  ASSERT_EQ(result.trees.size(), 1U);
  EXPECT_EQ(result.trees[0].size(), 51U);
  EXPECT_EQ(result.congestion, 1);
  EXPECT_EQ(decompose(Graph()).trees[0].size(), 1U);
}

TEST(Frt, EveryEdgeSetThatSeparatesANodeCarriesItsRoute) {
  const Network network(grid_case(3, 8, 0).graph);
  const RoutedTree routed = frt_tree(network, network.costs(), Random(3), blindcut::Run());
  for (Index node = 0; node < network.node_count(); ++node) {
    double cost = 0;
    double carried = 0;
    for (const Arc& arc : network.arcs(node)) {
      cost += network.cost(arc.edge());
      carried += routed.carried[arc.edge()];
    }
    EXPECT_GE(carried, cost);
  }
}

TEST(CutTrees, HoldAMinimumCutForEveryPair) {
  for (Index seed = 0; seed < 24; ++seed) {
    const auto [graph, demands] =
        seed % 4 == 0 ? grid_case(seed, 18, 30) : random_case(seed, 40, 30 + (4 * seed), 60);
    const Network network(graph);
    CutTrees trees(network, all_indices(graph.node_count()), blindcut::Run());
    const Tree tree = trees.build(network.costs(), MinCut::exact);
    EXPECT_TRUE(trees.complete());
    const auto cheapest = cheapest_separators(tree, demands.pairs());
    for (std::size_t at = 0; at < demands.size(); ++at) {
      const Demand& pair = demands.pairs()[at];
      const auto cut = edges_leaving(graph, tree, cheapest[at]);
      EXPECT_TRUE(separates(graph, cut, pair));
      EXPECT_NEAR(cut_cost(graph, cut), boost_min_cut(graph, pair.source, pair.target), 1e-9);
    }
  }
}

TEST(CutTrees, StillSeparateWhenOutOfSteps) {
  const auto [graph, demands] = grid_case(1, 18, 50);
  const Network network(graph);
  CutTrees trees(network, all_indices(graph.node_count()), blindcut::Run());
  const Tree tree = trees.build(network.costs(), MinCut::exact, 3000);
  EXPECT_FALSE(trees.complete());
  const auto cheapest = cheapest_separators(tree, demands.pairs());
  for (std::size_t at = 0; at < demands.size(); ++at) {
    EXPECT_TRUE(separates(graph, edges_leaving(graph, tree, cheapest[at]), demands.pairs()[at]));
  }
}

TEST(Tree, RefusesParentsThatAreNotDepthFirst) {
  EXPECT_THROW(Tree({no_index, 0, 0, 1}, {0, 1, 1, 1}, {}), ArgumentError);
  EXPECT_THROW(Tree({no_index, 0}, {0, 1}, {2}), ArgumentError);
}

}  // namespace blindcut::test
