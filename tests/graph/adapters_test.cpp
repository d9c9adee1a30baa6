#include <gtest/gtest.h>
#include <lemon/list_graph.h>

#include <boost/graph/adjacency_list.hpp>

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

}  // namespace blindcut::test
