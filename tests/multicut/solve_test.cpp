#include "blindcut/multicut/solve.hpp"

#include <gtest/gtest.h>

#include "blindcut/multicut/detail/exact/greedy_multiflow.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/exact/solve_pairs.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {
namespace {

void expect_minimal_multicut(const Case& test, const multicut::Multicut& found) {
  const auto separates_all = [&](const std::vector<EdgeId>& cut) {
    return std::ranges::all_of(
        test.demands.pairs(), [&](const Demand& pair) { return separates(test.graph, cut, pair); });
  };
  EXPECT_TRUE(separates_all(found.chosen));
  EXPECT_NEAR(found.cost, cut_cost(test.graph, found.chosen), 1e-9);
  EXPECT_LE(found.lower_bound, found.cost);
  for (const EdgeId edge : found.chosen) {
    std::vector<EdgeId> fewer = found.chosen;
    std::erase(fewer, edge);
    EXPECT_FALSE(separates_all(fewer));
  }
}

void expect_optimum(const Case& test) {
  const double optimum = multicut_by_enumeration(test.graph, test.demands.pairs());
  for (const bool exact : {false, true}) {
    const auto found =
        multicut::solve(test.graph, test.demands, {.exact = exact, .effort = Effort::fast});
    expect_minimal_multicut(test, found);
    EXPECT_LE(found.lower_bound, optimum + 1e-7);
    EXPECT_TRUE(found.optimal || !exact);
    EXPECT_TRUE(!found.optimal || found.cost < optimum + 1e-7);
  }
}

}  // namespace

TEST(Solve, AgreesWithEnumeration) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    expect_optimum(random_case(seed, 9, 24, static_cast<Index>(1 + (seed % 14))));
  }
}

TEST(Solve, AgreesWithEnumerationOnTreesAndWholeCosts) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    expect_optimum(random_tree_case(seed, 10, 9));
    expect_optimum(grid_case(seed, 3, 10));
  }
}

TEST(Solve, AgreesWithEnumerationOnMultiwayCuts) {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = random_case(seed, 10, 35, 1).graph;
    const std::vector terminals{NodeId(0), NodeId(1), NodeId(2), NodeId(3), NodeId(4)};
    expect_optimum({graph, Demands::among(graph, std::span(terminals).first(3 + (seed % 3)))});
  }
}

TEST(Solve, ClosesTheGapOfTheMultiwayRelaxation) {
  // Three terminals around a triangle: the relaxation gives 7.5, and the optimum is 8. Costs of few
  // digits are settled by the first-order method, and the others by the LP.
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto near = [&](double cost) {
      return cost + (seed % 2 == 0 ? 0.001 * random.below(50) : 0.05 * random.uniform());
    };
    std::vector<Edge> edges;
    for (Index at = 0; at < 6; ++at) {
      const NodeId inner(3 + at);
      edges.push_back({inner, NodeId(at % 3), near(2)});
      edges.push_back({inner, NodeId((at + 1) % 3), near(2)});
      edges.push_back({inner, NodeId(3 + (at / 3 * 3) + ((at + 1) % 3)), near(1)});
    }
    const Graph graph(9, edges);
    expect_optimum({graph, Demands::among(graph, std::vector{NodeId(0), NodeId(1), NodeId(2)})});
  }
}

TEST(Solve, GreedyFlowsStayBelowTheOptimumAndMeetItForOnePair) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const auto [graph, demands] = grid_case(seed, 3, static_cast<Index>(1 + (seed % 8)));
    const multicut::Instance instance{Network(graph),
                                      {demands.pairs().begin(), demands.pairs().end()}};
    const double flow = multicut::GreedyMultiflow(instance).bound(
        multicut::Incumbent(instance).regions(), 100'000, blindcut::Run());
    const double optimum = multicut_by_enumeration(graph, demands.pairs());
    EXPECT_LE(flow, optimum);
    EXPECT_GT(flow, optimum * (demands.size() == 1 ? 1 - 1e-9 : 0.4));
  }
}

TEST(Solve, ProvesMoreThanAnyMultiflowWhereTheLpIsHopeless) {
  // A hub with 60 leaves, of which all but two must lie apart: paths prove only half the cost.
  std::vector<Edge> edges{
      {NodeId(1), NodeId(61), 1}, {NodeId(0), NodeId(61), 1}, {NodeId(2), NodeId(61), 1}};
  std::vector<Demand> pairs;
  for (Index leaf = 1; leaf <= 60; ++leaf) {
    edges.push_back({NodeId(0), NodeId(leaf), 1});
    for (Index other = 1; other < leaf; ++other) {
      if (leaf != 60 || other != 59) pairs.push_back({NodeId(leaf), NodeId(other)});
    }
  }
  const auto found = multicut::solve_pairs(Graph(62, edges), pairs, {.steps = 600'000}, Random(1),
                                           blindcut::Run());
  EXPECT_EQ(found.cost, 60);
  EXPECT_GE(found.lower_bound, 57);
}

TEST(Solve, KeepsATrueBoundWheneverItIsStopped) {
  const Case test = grid_case(1, 7, 25);
  const auto optimum = multicut::solve(test.graph, test.demands, {.exact = true});
  ASSERT_TRUE(optimum.optimal);
  for (const int patience : {0, 3, 30, 300}) {
    int polls = 0;
    const Control control{.threads = 1, .should_stop = [&] { return ++polls > patience; }};
    const auto found =
        multicut::solve(test.graph, test.demands, {.exact = true, .control = control});
    expect_minimal_multicut(test, found);
    EXPECT_LE(found.lower_bound, optimum.cost);
    EXPECT_TRUE(!found.optimal || found.cost == optimum.cost);
  }
}

TEST(Solve, GivesTheSameCutOnAnyNumberOfThreads) {
  const Case test = grid_case(2, 8, 20);
  const auto cut = [&](unsigned threads) {
    return multicut::solve(test.graph, test.demands, {.control = {.threads = threads}}).chosen;
  };
  EXPECT_EQ(cut(1), cut(3));
}

}  // namespace blindcut::test
