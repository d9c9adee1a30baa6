#include "blindcut/multicut/plan.hpp"

#include <gmock/gmock.h>

#include "blindcut/core/error.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {

TEST(Plan, EveryCutSeparatesItsPairAndHasNoNeedlessEdge) {
  for (Index seed = 0; seed < 24; ++seed) {
    const auto [graph, demands] = random_case(seed, 24, 15 + (2 * seed), 25);
    for (const Method method : {Method::best, Method::paper, Method::min_cuts}) {
      const auto plan = multicut::plan(
          graph, demands, {.k = 12, .method = method, .effort = Effort::fast, .seed = seed});
      for (const Demand& pair : demands.pairs()) {
        const auto cut = plan.cut(pair.target, pair.source);
        EXPECT_TRUE(separates(graph, cut, pair));
        for (const EdgeId edge : cut) {
          std::vector<EdgeId> fewer(cut.begin(), cut.end());
          std::erase(fewer, edge);
          EXPECT_FALSE(separates(graph, fewer, pair));
        }
      }
    }
  }
}

TEST(Plan, ForOneRequestGivesBoostsMinimumCuts) {
  for (Index seed = 0; seed < 30; ++seed) {
    const auto [graph, demands] = random_case(seed, 40, 40 + (3 * seed), 20);
    const auto plan = multicut::plan(graph, demands, {.k = 1});
    for (const Demand& pair : demands.pairs()) {
      EXPECT_NEAR(cut_cost(graph, plan.cut(pair.source, pair.target)),
                  boost_min_cut(graph, pair.source, pair.target), 1e-9);
    }
  }
}

TEST(Plan, MappingBackCostsNoMoreThanTheTrees) {
  for (Index seed = 0; seed < 10; ++seed) {
    const auto [graph, demands] = grid_case(seed, 8, 60);
    const auto plan =
        multicut::plan(graph, demands, {.k = 30, .method = Method::paper, .effort = Effort::fast});
    EXPECT_LE(plan.expected_cost(), plan.findings().cost_on_trees.value() + 1e-9);
  }
}

TEST(Plan, NeverCutsAnUncuttableEdgeAndNamesAPairThatNeedsOne) {
  const NodeId a(0);
  const NodeId b(1);
  const NodeId c(2);
  const Graph graph(3, std::vector<Edge>{{a, b, uncuttable}, {b, c, 4}, {a, c, 1}});
  EXPECT_EQ(
      multicut::plan(graph, Demands(graph, std::vector<Demand>{{a, c}}), {.k = 2}).expected_cost(),
      5);
  EXPECT_THAT([&] { multicut::plan(graph, Demands::all_pairs(graph), {.k = 2}); },
              testing::ThrowsMessage<ArgumentError>(testing::HasSubstr("'1' and '2'")));
}

TEST(Plan, TakesAnEmptyGraphButNotAMissingK) {
  EXPECT_EQ(multicut::plan(Graph(), Demands(), {.k = 2}).expected_cost(), 0);
  EXPECT_THROW(multicut::plan(Graph(), Demands(), {}), ArgumentError);
  EXPECT_THROW(multicut::plan(Graph(), Demands(), {.k = 0}), ArgumentError);
}

TEST(Verify, NoticesAnyMissingEdgeAndAllowsExtraOnes) {
  for (Index seed = 0; seed < 20; ++seed) {
    const auto [graph, demands] = grid_case(seed, 6, 10);
    const auto good = multicut::plan(graph, demands, {.k = 3, .method = Method::min_cuts});
    std::vector<std::vector<EdgeId>> cuts(good.cuts().begin(), good.cuts().end());
    auto& cut = cuts[seed % cuts.size()];
    const auto check = [&] {
      verify(graph, multicut::Plan(graph, demands, Arrivals::draws(3), cuts, good.mapping()));
    };
    const EdgeId dropped = cut.back();
    cut.pop_back();
    EXPECT_THROW(check(), CheckError);
    cut.push_back(dropped);
    if (std::ranges::count(cut, EdgeId(seed)) == 0) cut.emplace_back(seed);
    EXPECT_NO_THROW(check());
  }
}

}  // namespace blindcut::test
