// Generated instances and trees, written and read back by the installed headers alone.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "blindcut/blindcut.hpp"

namespace blindcut::test {

TEST(Export, AGeneratedGraphIsReadBackFromEachFormat) {
  const auto [graph, positions] = generate_graph(GraphFamily::geometric, {.nodes = 30, .seed = 4});
  for (const std::string format : {"csv", "graphml", "json", "dot"}) {
    const std::string path = testing::TempDir() + "generated." + format;
    save_graph(path, format, graph, positions);
    const GraphFile file = read_graph_file(path);
    EXPECT_EQ(multicut::fingerprint(file.graph), multicut::fingerprint(graph)) << format;
    if (format != "graphml") continue;
    EXPECT_EQ(file.positions.at(file.graph.node("1")), positions[0]);
  }
  EXPECT_THROW(save_graph(testing::TempDir() + "refused", "gml", graph), ArgumentError);
}

TEST(Export, ADirectedGraphKeepsItsDirections) {
  const std::vector<Edge> edges{
      {NodeId(0), NodeId(1), 1}, {NodeId(1), NodeId(0), 2}, {NodeId(2), NodeId(1), 3}};
  const Graph graph = Graph::directed(Names::numbered(3), edges);
  for (const std::string format : {"csv", "graphml", "json", "dot"}) {
    const std::string path = testing::TempDir() + "directed." + format;
    save_graph(path, format, graph);
    EXPECT_EQ(multicut::fingerprint(read_graph(path, {.directed = true})),
              multicut::fingerprint(graph))
        << format;
  }
  const Graph mixed = Graph::directed(Names::numbered(3), edges, {false, false, true});
  EXPECT_THROW(save_graph(testing::TempDir() + "refused", "csv", mixed), ArgumentError);
}

TEST(Export, OnlyATableTakesUncuttableEdges) {
  const Graph graph(
      3, std::vector<Edge>{{NodeId(0), NodeId(1), uncuttable}, {NodeId(1), NodeId(2), 2}});
  const std::string path = testing::TempDir() + "uncuttable.csv";
  save_graph(path, "csv", graph);
  EXPECT_EQ(read_graph(path).edges()[0].cost, uncuttable);
  EXPECT_THROW(save_graph(path, "json", graph), ArgumentError);
  EXPECT_THROW(save_reduced_sets(path, graph, Demands::all_pairs(graph), decompose(graph)),
               ArgumentError);
}

TEST(Export, GeneratedSetsAreReadBackFromEachFormat) {
  for (const std::string format : {"csv", "scp"}) {
    const std::string path = testing::TempDir() + "generated-sets." + format;
    save_sets(path, format, big_set_system(4));
    const setcover::SetSystem system = read_sets(path).problem;
    EXPECT_TRUE(std::ranges::equal(system.costs(), std::vector{1.0, 1.0, 1.0, 1.0, 2.0}));
    EXPECT_EQ(system.elements(4).size(), 4);
  }
  EXPECT_EQ(all_subsets_system(9).choice_count(), 84);
}

TEST(Export, TheReducedInstanceIsTheTreesOwn) {
  const Graph graph = generate_graph(GraphFamily::grid, {.nodes = 9}).graph;
  const Demands demands = Demands::all_pairs(graph);
  const Decomposition decomposition = decompose(graph, {.tree_count = 1});
  const Tree& tree = decomposition.trees.front();
  const std::string path = testing::TempDir() + "reduced";
  save_reduced_sets(path + ".scp", graph, demands, decomposition);
  const setcover::SetSystem read = read_sets(path + ".scp").problem;
  const setcover::SetSystem own = multicut::TreeSystem(tree, demands.pairs()).written_out();
  ASSERT_TRUE(std::ranges::equal(read.costs(), own.costs()));
  for (Index set = 0; set < own.choice_count(); ++set)
    EXPECT_TRUE(std::ranges::equal(read.elements(set), own.elements(set))) << set;

  save_trees(path + ".graphml", "graphml", graph, decomposition);
  EXPECT_EQ(read_graph(path + ".graphml").edge_count(), tree.size() - 1);
  EXPECT_THROW(save_trees(path, "json", Graph(2, {}), decomposition), ArgumentError);
}

TEST(Generate, ANearTreeIsItsSeedsTreeAndFurtherEdges) {
  const Graph tree = generate_graph(GraphFamily::tree, {.nodes = 21, .seed = 3}).graph;
  const Graph near =
      generate_graph(GraphFamily::near_tree, {.nodes = 21, .extra = 0.5, .seed = 3}).graph;
  ASSERT_EQ(near.edge_count(), 30);
  EXPECT_EQ(multicut::fingerprint(Graph(21, near.edges().first(20))), multicut::fingerprint(tree));
  EXPECT_NE(multicut::fingerprint(generate_graph(GraphFamily::tree, {.nodes = 21}).graph),
            multicut::fingerprint(tree));
  EXPECT_THROW(generate_graph(GraphFamily::near_tree, {.nodes = 4, .extra = 2}), ArgumentError);
}

}  // namespace blindcut::test
