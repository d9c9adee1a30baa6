#include <gtest/gtest.h>
#include <lemon/list_graph.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>

#include "blindcut/graph/boost_graph.hpp"
#include "blindcut/graph/lemon_graph.hpp"

namespace blindcut::test {

TEST(Adapters, GiveBoostsParallelAndOppositeArcsBack) {
  using Weight = boost::property<boost::edge_weight_t, int>;
  boost::adjacency_list<boost::listS, boost::vecS, boost::directedS, boost::no_property, Weight>
      own(4);
  const std::vector links{add_edge(0, 1, 1, own).first, add_edge(0, 1, 2, own).first,
                          add_edge(1, 0, 4, own).first};
  add_edge(1, 1, 8, own);
  add_edge(1, 2, 16, own);
  const auto adapted = from_boost(own, get(boost::edge_weight, own));
  EXPECT_EQ(adapted.graph().node_count(), 4);
  EXPECT_EQ(adapted.graph().edge_count(), 2);
  const EdgeId merged = adapted.graph().find_edge(adapted.node(1), adapted.node(0)).value();
  EXPECT_EQ(adapted.graph().edge(merged).cost, 7);
  EXPECT_EQ(adapted.links(std::array{merged}), links);
  EXPECT_THROW((void)adapted.node(4), ArgumentError);
  EXPECT_THROW((void)adapted.links(std::array{EdgeId(2)}), ArgumentError);
}

TEST(Adapters, TakeALemonDigraphWithErasedNodes) {
  lemon::ListDigraph own;
  lemon::ListDigraph::ArcMap<float> cost(own);
  const auto erased = own.addNode();
  const auto a = own.addNode();
  const auto b = own.addNode();
  own.erase(erased);
  const std::vector arcs{own.addArc(a, b), own.addArc(b, a)};
  for (const auto arc : arcs) cost.set(arc, 1.5);
  const auto adapted = from_lemon(own, cost);
  EXPECT_EQ(adapted.graph().node_count(), 2);
  EXPECT_EQ(adapted.graph().edge(EdgeId(0)).cost, 3);
  EXPECT_TRUE(std::ranges::is_permutation(adapted.links(std::array{EdgeId(0)}), arcs));
  EXPECT_EQ(adapted.demands({{a, b, 2}, {b, a}}).weights(), std::vector{3.0});
  EXPECT_THROW((void)adapted.node(erased), ArgumentError);
  cost.set(arcs[0], -1);
  EXPECT_THROW(from_lemon(own, cost), ArgumentError);
}

TEST(Adapters, KeepBoostsDirectionsAndGiveItsVerticesBack) {
  struct Site {
    Index number;
    double cost;
  };
  using Weight = boost::property<boost::edge_weight_t, int>;
  boost::adjacency_list<boost::listS, boost::listS, boost::directedS, Site, Weight> own;
  const std::vector sites{add_vertex({2, 5}, own), add_vertex({0, 6}, own),
                          add_vertex({1, 7}, own)};
  const std::vector there{add_edge(sites[0], sites[1], 1, own).first,
                          add_edge(sites[0], sites[1], 2, own).first};
  const std::vector back{add_edge(sites[1], sites[0], 4, own).first};
  const auto adapted =
      from_boost_digraph(own, get(boost::edge_weight, own), get(&Site::number, own))
          .with({.cut = Removable::both,
                 .node_cost = [&](auto site) { return own[site].cost; },
                 .groups = {{"far", {sites[1], sites[2]}}}});
  const Graph& graph = adapted.graph();
  const NodeId first = adapted.node(sites[0]);
  const NodeId second = adapted.node(sites[1]);
  EXPECT_EQ(adapted.links(std::array{graph.find_edge(first, second).value()}), there);
  EXPECT_EQ(adapted.links(std::array{graph.find_edge(second, first).value()}), back);
  EXPECT_EQ(graph.rules().node_costs, (std::vector{6.0, 7.0, 5.0}));
  EXPECT_EQ(adapted.nodes(std::array{first}), std::vector{sites[0]});
  EXPECT_EQ(adapted.nodes(graph.members(adapted.group("far"))), (std::vector{sites[1], sites[2]}));

  const Demands demands = adapted.group_demands({{sites[0], "far", 2}, {"far", sites[0]}});
  EXPECT_EQ(demands.weights(), (std::vector{2.0, 1.0}));
  EXPECT_EQ(demands.find(first, adapted.group("far")), 0);
  EXPECT_THROW((void)adapted.group("1"), ArgumentError);
  EXPECT_THROW((void)adapted.group_demands({{sites[0], "near"}}), ArgumentError);
  EXPECT_THROW((void)adapted.nodes(std::array{adapted.group("far")}), ArgumentError);
}

TEST(Adapters, AskNoCostOfAVertexThatIsFilteredOut) {
  using Weight = boost::property<boost::edge_weight_t, int>;
  boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property, Weight>
      own(3);
  const std::function<bool(std::size_t)> keep = [](std::size_t site) { return site != 1; };
  const boost::filtered_graph part(own, boost::keep_all(), keep);
  const auto adapted = from_boost(part, get(boost::edge_weight, part))
                           .with({.cut = Removable::nodes,
                                  .node_cost = [](auto) { return 2.0; },
                                  .groups = {{"g", {2}}}});
  EXPECT_EQ(adapted.graph().rules().node_costs, (std::vector{2.0, uncuttable, 2.0}));
  EXPECT_EQ(adapted.group_demands({{0, std::string("g")}}).size(), 1);
  EXPECT_THROW((void)adapted.nodes(std::array{NodeId(1)}), ArgumentError);
}

TEST(Adapters, KeepLemonsDirectionsAndGiveItsNodesBack) {
  lemon::ListDigraph own;
  const auto erased = own.addNode();
  const auto a = own.addNode();
  const auto b = own.addNode();
  own.erase(erased);
  own.addArc(a, b);
  const auto back = own.addArc(b, a);
  const lemon::ListDigraph::ArcMap<int> cost(own, 3);
  const auto plain = from_lemon_digraph(own, cost);
  const auto adapted = plain.with({.cut = Removable::nodes, .removable_ends = true});
  const EdgeId edge = adapted.graph().find_edge(adapted.node(b), adapted.node(a)).value();
  EXPECT_EQ(adapted.links(std::array{edge}), std::vector{back});
  EXPECT_EQ(adapted.demands({{a, b, 2}, {b, a}}).size(), 2);
  EXPECT_EQ(adapted.nodes(std::array{adapted.node(b)}), std::vector{b});
  EXPECT_TRUE(adapted.graph().rules().removable_ends);
  EXPECT_EQ(plain.graph().rules().cut, Removable::edges);
}

}  // namespace blindcut::test
