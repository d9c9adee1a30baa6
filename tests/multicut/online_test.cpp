#include "blindcut/multicut/online.hpp"

#include <gtest/gtest.h>

#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {

TEST(OnlineMulticut, SeparatesEachPairAtOnceAndBuysNothingTwice) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    const auto [graph, demands] = random_case(seed, 14, 30, 10);
    const Method method = seed % 2 == 0 ? Method::paper : Method::best;
    multicut::Online online(graph, demands, {.method = method});
    multicut::Online replay(graph, demands, {.method = method, .control = {.threads = 1}});
    std::vector<EdgeId> gone;
    const Demands anyone = Demands::random(graph, 30, seed);
    for (std::size_t at = 0; at < 30; ++at) {
      const Demand pair = at % 2 == 0 ? anyone.pairs()[at] : demands.pairs()[at % demands.size()];
      const auto cut = online.request(pair.source, pair.target);
      EXPECT_EQ(cut.empty(), separates(graph, gone, pair));
      EXPECT_EQ(cut, replay.request(pair.source, pair.target));
      for (const EdgeId edge : cut) EXPECT_EQ(std::ranges::count(gone, edge), 0);
      gone.insert(gone.end(), cut.begin(), cut.end());
      EXPECT_TRUE(separates(graph, gone, pair));
    }
  }
}

TEST(OnlineMulticut, APairOutsideTheForecastGetsAMinimumCutInWhichBoughtEdgesAreFree) {
  const auto [graph, demands] = grid_case(1, 4, 1);
  multicut::Online online(graph, demands);
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  const Demands others = Demands::random(graph, 8, 2);
  for (const Demand& pair : others.pairs()) {
    const auto cut = online.request(pair.source, pair.target);
    EXPECT_EQ(cut_cost(graph, cut), boost_min_cut(Graph(16, edges), pair.source, pair.target));
    for (const EdgeId edge : cut) edges[edge].cost = 0;
  }
  EXPECT_THROW(online.request(NodeId(1), NodeId(1)), ArgumentError);
  EXPECT_THROW(online.request(NodeId(1), NodeId(16)), ArgumentError);
}

TEST(OnlineMulticut, TheGreedyRuleGivesEveryPairAMinimumCutInWhichBoughtEdgesAreFree) {
  const auto [graph, demands] = grid_case(2, 5, 12);
  multicut::Online online(graph, demands, {.method = Method::min_cuts});
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (const Demand& pair : demands.pairs()) {
    const auto cut = online.request(pair.source, pair.target);
    EXPECT_EQ(cut_cost(graph, cut), boost_min_cut(Graph(25, edges), pair.source, pair.target));
    for (const EdgeId edge : cut) edges[edge].cost = 0;
  }
}

TEST(OnlineMulticut, BuysTheSharedEdgeSoonerThanGreedyAndAtOnceIfManyRequestsAreExpected) {
  // Node 0 is to be cut off from 40 leaves of node 1. Their edges cost 1, and its own costs 6.
  std::vector<Edge> edges{{NodeId(0), NodeId(1), 6}};
  std::vector<Demand> pairs;
  for (Index leaf = 2; leaf < 42; ++leaf) {
    edges.push_back({NodeId(1), NodeId(leaf), 1});
    pairs.push_back({NodeId(0), NodeId(leaf)});
  }
  const Graph plain(42, edges);
  for (const bool directed : {false, true}) {
    const Graph graph = directed ? Graph::directed(plain.names(), edges) : plain;
    const auto paid = [&](std::size_t requests, OnlineOptions options) {
      options.effort = Effort::fast;
      multicut::Online online(graph, Demands(graph, pairs), options);
      double cost = 0;
      for (const Demand& pair : std::span(pairs).first(requests))
        cost += cut_cost(graph, online.request(pair.source, pair.target));
      return cost;
    };
    EXPECT_EQ(paid(40, {.method = Method::min_cuts}), 40);
    EXPECT_EQ(paid(2, {}), 2);
    EXPECT_LT(paid(40, {}), 20);
    EXPECT_EQ(paid(40, {.k = 40}), 6);
    EXPECT_EQ(paid(2, {.k = 2}), 2);
    EXPECT_THROW(paid(1, {.k = 0}), ArgumentError);
  }
}

}  // namespace blindcut::test
