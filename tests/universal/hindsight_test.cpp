// The paper's theorems compare with the optimum in hindsight. On stars that has a closed form, and
// a wrong method is many times as costly.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "blindcut/blindcut.hpp"
#include "support/oracles.hpp"
#include "support/stars.hpp"

namespace blindcut::test {
namespace {

constexpr std::uint64_t many_draws = 2000;

/// The first star is requested all over, and the second about once. Hindsight pays 20 for the whole
/// of the first, and 20 for each request in the second.
Stars busy_and_quiet() { return {{{400, 1, 20, many_draws - 1}, {400, 20, 400, 1}}}; }

/// More than 20 requests in the second star, or fewer in the first, have a chance below 1e-15.
double busy_and_quiet_hindsight() {
  return 20 + (20 * 400 * (1 - std::pow(1 - (1.0 / 400 / many_draws), many_draws)));
}

template <class Problem>
void expect_only_the_sweep_to_match_hindsight(const Problem& problem) {
  const Forecast forecast(busy_and_quiet().weights(), Arrivals::draws(many_draws));
  const auto ratio = [&](const Mapping& mapping) {
    return problem.expected_cost(mapping, forecast) / busy_and_quiet_hindsight();
  };
  EXPECT_NEAR(ratio(universal_mapping(problem, forecast)), 1, 1e-6);
  EXPECT_GT(ratio(greedy_mapping(problem, forecast)), 6);
  EXPECT_GT(ratio(threshold_mapping(problem, forecast, 0)), 6);
}

Stars theorem_31_star() { return {{{400, 1, 20}}}; }

/// The best plan's cost C(k) more than doubles at k = 3, 7 and 15, and never again, so the 16th
/// request buys the whole star. Buying it at once costs 20 times hindsight, and so does never
/// buying it. `serve(online, element)` returns what a request costs.
template <class Online, class Serve>
void expect_the_switch_of_section_5(const Online& fresh, Serve serve) {
  Online online = fresh;
  double paid = 0;
  for (Index count = 1; count <= 400; ++count) {
    paid += serve(online, count - 1);
    const double hindsight = std::min(count, 20U);
    ASSERT_LE(paid, 6 * hindsight) << count;
    ASSERT_EQ(paid, count <= 15 ? count : 35);
  }
  Online repeated = fresh;
  for (int count = 1; count <= 15; ++count) EXPECT_EQ(serve(repeated, 0), count == 1 ? 1 : 0);
  EXPECT_EQ(serve(repeated, 1), 20) << "requests that are served already count too";
}

constexpr auto cost_of_offer = [](auto& online, Index element) {
  return online.request(element).cost;
};

}  // namespace

TEST(Hindsight, OnePlanForEqualCostsMatchesItAtEveryLength) {
  const Stars stars{{{50, 1, 1}}};
  const setcover::SetSystem system = stars.sets();
  const Mapping made = plan(system, stars.weights(), {}).mapping;
  for (const std::uint64_t k : {1U, 10U, 1000U}) {
    EXPECT_NEAR(system.expected_cost(made, Forecast(stars.weights(), Arrivals::draws(k))), 1, 1e-9);
  }
}

TEST(Hindsight, SetsMatchItWhereGreedyAndTheCheapestFail) {
  expect_only_the_sweep_to_match_hindsight(busy_and_quiet().sets());
}

TEST(Hindsight, FacilitiesMatchItWhereGreedyAndTheCheapestFail) {
  expect_only_the_sweep_to_match_hindsight(busy_and_quiet().facilities());
}

TEST(Hindsight, TreesMatchItWhereGreedyAndTheCheapestFail) {
  const auto [graph, demands] = busy_and_quiet().tree();
  expect_only_the_sweep_to_match_hindsight(
      multicut::TreeSystem(decompose(graph).trees.front(), demands.pairs()));
}

TEST(Hindsight, GraphsComeNearItWhereMinimumCutsFail) {
  const Case tree = busy_and_quiet().tree();
  // Links between the busy leaves close cycles, and can only raise the optimum.
  std::vector<Edge> edges(tree.graph.edges().begin(), tree.graph.edges().end());
  for (Index leaf = 0; leaf < 400; leaf += 2) edges.push_back({NodeId(leaf), NodeId(leaf + 1), 1});
  const Graph graph(tree.graph.node_count(), edges);
  const auto ratio = [&](Method method) {
    const PlanOptions options{.k = many_draws, .method = method, .effort = Effort::fast};
    return multicut::plan(graph, tree.demands, options).expected_cost() /
           busy_and_quiet_hindsight();
  };
  EXPECT_LT(ratio(Method::paper), 1.5);
  EXPECT_GT(ratio(Method::min_cuts), 6);
}

TEST(Hindsight, OnlineSetsStayWithinSixTimesIt) {
  const Stars stars = theorem_31_star();
  expect_the_switch_of_section_5(
      setcover::Online(stars.sets(), stars.weights(), {.method = Method::paper}), cost_of_offer);
}

TEST(Hindsight, OnlineFacilitiesStayWithinSixTimesIt) {
  const Stars stars = theorem_31_star();
  expect_the_switch_of_section_5(
      facility::Online(stars.facilities(), stars.weights(), {.method = Method::paper}),
      cost_of_offer);
}

TEST(Hindsight, LookingAheadStaysNearItWhereTheGreedyRuleDoesNot) {
  const Stars stars = theorem_31_star();
  const auto check = [&]<class Online>(const auto& problem) {
    const auto paid = [&](const OnlineOptions& options) {
      Online online(problem, stars.weights(), options);
      double cost = 0;
      for (Index element = 0; element < 400; ++element) cost += online.request(element).cost;
      return cost;
    };
    EXPECT_EQ(paid({.method = Method::cheapest}), 400);
    EXPECT_LT(paid({.effort = Effort::fast}), 3 * 20);
    EXPECT_EQ(paid({.effort = Effort::fast, .k = 400}), 20);
  };
  check.operator()<setcover::Online>(stars.sets());
  check.operator()<facility::Online>(stars.facilities());
}

TEST(Hindsight, OnlineCutsStayWithinSixTimesIt) {
  const Case tree = theorem_31_star().tree();
  expect_the_switch_of_section_5(
      multicut::Online(tree.graph, tree.demands, {.method = Method::paper}),
      [&](multicut::Online& online, Index element) {
        const Demand& pair = tree.demands.pairs()[element];
        return cut_cost(tree.graph, online.request(pair.source, pair.target));
      });
}

}  // namespace blindcut::test
