#include <gtest/gtest.h>

#include <cmath>

#include "blindcut/core/error.hpp"
#include "blindcut/graph/demands.hpp"

namespace blindcut::test {

TEST(Graph, AddsParallelEdgesAndDropsLoops) {
  const NodeId a(0);
  const NodeId b(1);
  const Graph graph(3, std::vector<Edge>{{a, b, 1.5}, {b, b, 9}, {b, a, 2}});
  ASSERT_EQ(graph.edge_count(), 1U);
  EXPECT_EQ(graph.edge(graph.find_edge(b, a).value()).cost, 3.5);
  EXPECT_FALSE(graph.find_edge(a, graph.node("3")));
}

TEST(Graph, RefusesMisuse) {
  const NodeId a(0);
  const NodeId b(1);
  EXPECT_THROW(Graph(1, std::vector<Edge>{{a, b}}), ArgumentError);
  EXPECT_THROW(Graph(2, std::vector<Edge>{{a, b, -1}}), ArgumentError);
  EXPECT_THROW(Graph(2, std::vector<Edge>{{a, b, NAN}}), ArgumentError);
  EXPECT_THROW(static_cast<void>(Graph(2, {}).edge(EdgeId(0))), ArgumentError);
  EXPECT_THROW(static_cast<void>(Graph(2, {}).node("x")), ArgumentError);
  EXPECT_THROW(Demands(Graph(1, {}), std::vector<Demand>{{a, b}}), ArgumentError);
  EXPECT_THROW(Demands(Graph(2, {}), std::vector<Demand>{{a, b, -1}}), ArgumentError);
}

TEST(Demands, AreUnorderedAndRepeatsAdd) {
  const NodeId a(0);
  const NodeId b(1);
  const Demands demands(Graph(2, {}), std::vector<Demand>{{a, b, 1}, {a, a, 5}, {b, a, 2}});
  EXPECT_EQ(demands.weights(), std::vector<double>{3});
  EXPECT_EQ(demands.find(b, a), 0U);
}

TEST(Demands, RandomOnesAreDistinctAndNoMoreThanAll) {
  EXPECT_EQ(Demands::random(Graph(10, {}), 44, 1).weights(), std::vector<double>(44, 1));
  EXPECT_EQ(Demands::random(Graph(10, {}), 100, 1).size(), 45U);
  EXPECT_THROW(Demands::all_pairs(Graph(5000, {})), ArgumentError);
}

}  // namespace blindcut::test
