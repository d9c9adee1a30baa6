#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "blindcut/multicut/detail/refine/fixed_cut.hpp"
#include "blindcut/multicut/plan.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {

TEST(Search, FindsTheBestPlanOfTinyInstances) {
  for (Index seed = 0; seed < 12; ++seed) {
    const auto [graph, demands] = random_case(seed, 6, 12, 4);
    const std::uint64_t k = 2 + (seed * seed);
    EXPECT_NEAR(multicut::plan(graph, demands, {.k = k}).expected_cost(),
                best_plan_by_enumeration(graph, demands, k), 1e-9);
  }
}

TEST(Search, MoreEffortNeverCostsMore) {
  const auto [graph, demands] = grid_case(5, 4, 12);
  double before = INFINITY;
  for (const Effort effort : {Effort::fast, Effort::normal, Effort::thorough}) {
    const auto plan = multicut::plan(graph, demands, {.k = 9, .effort = effort});
    EXPECT_LE(plan.expected_cost(), before * (1 + 1e-12));
    EXPECT_LE(plan.expected_cost(), plan.findings().min_cuts_cost.value());
    before = plan.expected_cost();
  }
}

TEST(Search, OpensACutThatNoPairCouldAffordAlone) {
  // Two cliques of 30 nodes, joined by 40 links. A node's own edges cost less than those links.
  std::vector<Edge> edges;
  std::vector<Demand> pairs;
  for (Index a = 0; a < 60; ++a) {
    for (Index b = 0; b < a; ++b) {
      if (a / 30 == b / 30) edges.push_back({NodeId(a), NodeId(b)});
    }
    if (a < 40) edges.push_back({NodeId(a % 30), NodeId(30 + ((a + (a / 30)) % 30))});
    if (a < 30) pairs.push_back({NodeId(a), NodeId(59 - a)});
  }
  const Graph graph(60, edges);
  EXPECT_EQ(multicut::plan(graph, Demands(graph, pairs), {.k = 5, .effort = Effort::fast})
                .expected_cost(),
            40);
}

TEST(Search, RoundsASaturatedPlanToOneMulticut) {
  // A path of four nodes whose outer edges are cut, where the middle one would do for both pairs.
  const auto edge = [](Index from, double cost) {
    return Edge{NodeId(from), NodeId(from + 1), cost};
  };
  const multicut::Instance instance{Network(4, {edge(0, 2), edge(1, 1), edge(2, 2)}),
                                    {{NodeId(0), NodeId(2), 0.5}, {NodeId(1), NodeId(3), 0.5}}};
  multicut::Assignment apart{{}, {0, 1}};
  apart.cuts.add(std::vector<Index>{0});
  apart.cuts.add(std::vector<Index>{2});
  const Arrivals arrivals = Arrivals::draws(1000);
  const multicut::Job job{instance, arrivals, {}, Random(1), blindcut::Run()};
  const auto fixed = within_fixed_cut(job, price(instance, arrivals, apart));
  ASSERT_TRUE(fixed.has_value());
  EXPECT_EQ(fixed->cost, 1);
  EXPECT_FALSE(within_fixed_cut(job, *fixed).has_value());
}

TEST(Search, GivesTheSamePlanOnAnyNumberOfThreads) {
  for (const auto& [effort, side, pairs] :
       {std::tuple(Effort::fast, 20U, 400U), {Effort::normal, 5U, 20U}}) {
    const auto [graph, demands] = grid_case(2, side, pairs);
    PlanOptions options{.k = 50, .effort = effort, .control = {.threads = 1}};
    const auto alone = multicut::plan(graph, demands, options);
    options.control.threads = 4;
    const auto together = multicut::plan(graph, demands, options);
    EXPECT_EQ(alone.mapping(), together.mapping());
    EXPECT_TRUE(std::ranges::equal(alone.cuts(), together.cuts()));
  }
}

TEST(Search, ReturnsAValidPlanWheneverItIsStopped) {
  const auto [graph, demands] = grid_case(3, 18, 300);
  for (const Method method : {Method::best, Method::paper, Method::min_cuts}) {
    for (int polls = 0; polls < (method == Method::best ? 3000 : 100); polls = (3 * polls) + 1) {
      int left = polls;
      const auto plan = multicut::plan(
          graph, demands,
          {.k = 40, .method = method, .control = {.should_stop = [&] { return left-- <= 0; }}});
      EXPECT_TRUE(plan.findings().stopped);
      for (const Demand& pair : demands.pairs().first(20)) {
        EXPECT_TRUE(separates(graph, plan.cut(pair.source, pair.target), pair));
      }
    }
  }
}

TEST(Search, ReportsStagesAndACostThatOnlyFalls) {
  const auto [graph, demands] = grid_case(4, 6, 30);
  std::vector<double> costs;
  const auto on_progress = [&](const Progress& progress) {
    EXPECT_FALSE(progress.stage.empty());
    if (progress.best_cost) costs.push_back(*progress.best_cost);
  };
  const auto plan = multicut::plan(
      graph, demands, {.k = 20, .effort = Effort::fast, .control = {.on_progress = on_progress}});
  ASSERT_FALSE(costs.empty());
  EXPECT_TRUE(std::ranges::is_sorted(costs, std::greater{}));
  EXPECT_LE(plan.expected_cost(), costs.back() * (1 + 1e-9));
}

TEST(Search, TakesADeepTreeWithFarApartPairs) {
  constexpr Index length = 100'000;
  std::vector<Edge> edges;
  std::vector<Demand> pairs;
  for (Index node = 1; node < length; ++node) {
    edges.push_back({NodeId(node - 1), NodeId(node), node == length / 2 ? 1.0 : 2.0});
    if (node < length / 2) pairs.push_back({NodeId(node), NodeId(length - node)});
  }
  const Graph graph(length, edges);
  const auto plan = multicut::plan(graph, Demands(graph, pairs),
                                   {.k = 9, .method = Method::paper, .effort = Effort::fast});
  EXPECT_NEAR(plan.expected_cost(), 1, 1e-12);
}

}  // namespace blindcut::test
