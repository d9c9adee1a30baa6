#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/bound/certificate.hpp"
#include "blindcut/multicut/detail/bound/multiflow_bound.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/study/detail/confidence.hpp"
#include "support/choices.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

namespace blindcut::test {

TEST(Evaluate, TheBoundIsNeverAboveTheBestPlanAndCloseToIt) {
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    const auto [graph, demands] = random_case(seed, 6, 13, 5);
    for (const std::uint64_t k : {1U, 3U, 20U}) {
      // The bound is capped by the plan's cost, so only a poor plan puts it to the test.
      const auto poor = multicut::plan(graph, demands, {.k = k, .method = Method::min_cuts});
      const double bound =
          evaluate(graph, poor, {.samples = 2, .effort = Effort::fast}).plan_lower_bound;
      const double best = best_plan_by_enumeration(graph, demands, k);
      EXPECT_LE(bound, best + 1e-9) << seed << ' ' << k;
      EXPECT_GE(bound, 0.95 * best) << seed << ' ' << k;
    }
  }
}

TEST(Evaluate, BranchingRaisesTheBoundPastWhatFairSharesAllowButNotPastTheBestPlan) {
  // On a star, half of each edge separates all pairs of leaves, so shares prove half the total.
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    const auto costs = random_weights(seed, 4);
    const std::vector leaves{NodeId(0), NodeId(1), NodeId(2), NodeId(3)};
    std::vector<Edge> edges(leaves.size());
    for (const NodeId leaf : leaves) edges[leaf] = {leaf, NodeId(4), 10 + costs[leaf]};
    const Graph graph(5, edges);
    const Demands demands = Demands::among(graph, leaves);
    const std::uint64_t k = 8 + (6 * seed);
    const std::vector<EdgeId> all{EdgeId(0), EdgeId(1), EdgeId(2), EdgeId(3)};
    const multicut::Plan poor(graph, demands, Arrivals::draws(k), {all}, Mapping(6, 0));
    const double bound = evaluate(graph, poor, {.samples = 2}).plan_lower_bound;
    EXPECT_LE(bound, best_plan_by_enumeration(graph, demands, k) + 1e-9);
    EXPECT_GT(bound, 0.55 * cut_cost(graph, all));
  }
}

TEST(Evaluate, NoCertificateProvesTooMuchHoweverUnfairItsShares) {
  const blindcut::Run run(Control{.threads = 1});
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const auto [graph, demands] = random_case(seed, 5, 8, 4);
    const Forecast forecast(demands.weights(), Arrivals::draws(1 + seed));
    const auto instance = multicut::reduce(graph, demands.pairs(), forecast.masses()).instance;
    Random random(seed);
    ListsOf<multicut::Share> shares;
    for (Index edge = 0; edge < instance.network.edge_count(); ++edge) {
      std::vector<multicut::Share> some;
      for (Index pair = 0; pair < instance.pairs.size(); ++pair) {
        if (random.chance(0.9)) some.push_back({pair, random.scale_between(1e-3, 1e20)});
      }
      shares.add(some);
    }
    const std::vector curves(shares.size(), multicut::Curve(forecast.arrivals()));
    EXPECT_LE(proved_by(shares, instance, curves, run),
              best_plan_by_enumeration(graph, demands, 1 + seed))
        << seed;
  }
}

TEST(Evaluate, FlowsOnPathsFindTheBottleneckThatManyPairsShare) {
  // Two grids and three links between them, which are the best cut for every pair.
  constexpr Index side = 12;
  constexpr Index half = side * side;
  std::vector<Edge> edges;
  for (Index node = 0; node < 2 * half; ++node) {
    if (node % side > 0) edges.push_back({NodeId(node - 1), NodeId(node), 10});
    if (node % half >= side) edges.push_back({NodeId(node - side), NodeId(node), 10});
  }
  for (const Index node : {0U, 70U, 140U}) edges.push_back({NodeId(node), NodeId(half + node), 1});
  const Graph graph(std::size_t{2} * half, edges);
  std::vector<Demand> pairs(300);
  Random random(1);
  for (Demand& pair : pairs) {
    pair = {NodeId(random.below(half)), NodeId(half + random.below(half)),
            random.scale_between(1e-4, 1e-2)};
  }
  const Demands demands(graph, pairs);
  for (const Arrivals& arrivals : {Arrivals::draws(2), Arrivals::independent()}) {
    const Forecast forecast(demands.weights(), arrivals);
    const auto instance = multicut::reduce(graph, demands.pairs(), forecast.masses()).instance;
    double none = 1;
    for (const double chance : forecast.probabilities()) none *= arrivals.k() ? 0 : 1 - chance;
    const double best = 3 * (1 - none);
    const auto bound = [&](unsigned threads) {
      return multicut::multiflow_bound({instance, arrivals, 2 * best, 1'600'000'000},
                                       blindcut::Run(Control{.threads = threads}));
    };
    const double proved = bound(1);
    EXPECT_LE(proved, best);
    EXPECT_GT(proved, 0.97 * best);
    EXPECT_EQ(proved, bound(2));
  }
}

TEST(Evaluate, TheConfidentMeanHoldsForSkewedCostsAndFewSamples) {
  Random random(1);
  for (const std::size_t count : {1U, 2U, 12U, 60U}) {
    // A rare 0 is what fools it most; the others have a rare huge cost, and a long tail.
    const double usual = std::pow(0.03, 1 / static_cast<double>(count));
    const std::array<std::function<double()>, 3> of_mean_one{
        [&] { return random.chance(usual) ? 1 / usual : 0; },
        [&] { return random.chance(0.02) ? 40.2 : 0.2; },
        [&] { return -std::log(1 - random.uniform()); }};
    for (const auto& draw : of_mean_one) {
      int misses = 0;
      std::vector<double> samples(count);
      for (int trial = 0; trial < 400; ++trial) {
        std::ranges::generate(samples, draw);
        misses += confident_mean(samples) > 1 ? 1 : 0;
      }
      EXPECT_LE(misses, 20) << count;
    }
  }
  EXPECT_NEAR(confident_mean(std::vector(100, 5.0)), 5 * 0.966, 0.01);
  EXPECT_NEAR(confident_mean(std::vector(12, 5.0)), 5 * 0.76, 0.05);
  EXPECT_EQ(confident_mean(std::vector(5, 0.0)), 0);
}

TEST(Evaluate, HindsightRaisesTheConfidentBoundWhereFlowsProveHalf) {
  // Nearly all pairs of leaves are requested, so all leaves but one are cut off.
  constexpr Index count = 14;
  std::vector<NodeId> leaves;
  std::vector<Edge> edges(count);
  for (Index leaf = 0; leaf < count; ++leaf)
    edges[leaf] = {leaves.emplace_back(leaf), NodeId(count), 1};
  const Graph graph(count + 1, edges);
  const auto plan =
      multicut::plan(graph, Demands::among(graph, leaves), {.k = 5000, .effort = Effort::fast});
  const Evaluation found = evaluate(graph, plan, {.samples = 60, .effort = Effort::fast});
  EXPECT_GT(found.confident_lower_bound, std::max(0.9 * (count - 1), found.plan_lower_bound));
  EXPECT_LT(found.confident_lower_bound, count - 1);
}

TEST(Evaluate, HindsightAgreesWithAllScenarios) {
  const Case test = random_case(4, 7, 18, 6);
  const double mean = mean_over_requests(test.demands.weights(), 4, [&](unsigned asked) {
    std::vector<Demand> pairs;
    for (std::size_t at = 0; at < test.demands.size(); ++at) {
      if (((asked >> at) & 1U) != 0) pairs.push_back(test.demands.pairs()[at]);
    }
    return multicut_by_enumeration(test.graph, pairs);
  });
  const auto plan = multicut::plan(test.graph, test.demands, {.k = 4, .effort = Effort::fast});
  const Hindsight sampled = evaluate(test.graph, plan, {.samples = 500}).hindsight;
  EXPECT_TRUE(sampled.exact);
  EXPECT_LT(sampled.standard_error, 0.03 * mean);
  EXPECT_NEAR(sampled.mean, mean, 4 * sampled.standard_error);
  EXPECT_LE(mean, plan.expected_cost());
}

TEST(Evaluate, GivesQuantilesAndFollowsAnotherForecast) {
  const NodeId a(0);
  const NodeId b(1);
  const NodeId c(2);
  const Graph graph(3, std::vector<Edge>{{a, b, 1}, {b, c, 10}});
  const Demands demands(graph, std::vector<Demand>{{a, b, 8}, {b, c, 2}});
  const auto plan = multicut::plan(graph, demands, {.k = 1});
  const Evaluation found = evaluate(graph, plan);
  EXPECT_NEAR(found.expected_cost, 2.8, 1e-12);
  EXPECT_EQ(found.median, 1);
  EXPECT_EQ(found.percentile_95, 10);

  const Demands other(graph, std::vector<Demand>{{c, b, 0.5}});
  EXPECT_NEAR(with_forecast(graph, plan, other, Arrivals::independent()).expected_cost(), 5, 1e-12);
  const Demands all = Demands::all_pairs(graph);
  EXPECT_NEAR(with_forecast(graph, plan, all, Arrivals::draws(1)).expected_cost(), 4, 1e-12);
  const auto listed_only = multicut::plan(graph, demands, {.k = 1, .listed_only = true});
  EXPECT_THROW(with_forecast(graph, listed_only, all, Arrivals::draws(1)), CheckError);
}

}  // namespace blindcut::test
