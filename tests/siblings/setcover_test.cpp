#include <gtest/gtest.h>

#include <bit>

#include "blindcut/blindcut.hpp"
#include "support/choices.hpp"
#include "support/instances.hpp"

namespace blindcut::test {
namespace {

setcover::SetSystem with_unit_costs(const setcover::SetSystem& system) {
  std::vector<setcover::Set> sets;
  sets.reserve(system.choice_count());
  for (Index set = 0; set < system.choice_count(); ++set) {
    sets.push_back({1, {system.elements(set).begin(), system.elements(set).end()}});
  }
  return {system.element_count(), sets};
}

}  // namespace

TEST(Sets, EqualCostsNeedNoKAndGetAlgorithm1) {
  const auto system = with_unit_costs(random_sets(1, 20, 8));
  const ChoicePlan made = plan(system, random_weights(1, 20), {});
  EXPECT_TRUE(made.any_length);
  EXPECT_EQ(made.mapping, greedy_mapping(system, made.forecast));
}

TEST(Sets, Theorem31NoPlanSuitsBothOneRequestAndMany) {
  constexpr Index n = 400;
  std::vector<setcover::Set> sets{{20, {}}};
  for (Index element = 0; element < n; ++element) {
    sets[0].elements.push_back(element);
    sets.push_back({1, {element}});
  }
  const setcover::SetSystem system(n, sets);
  const std::vector weights(n, 1.0);
  const ChoicePlan one = plan(system, weights, {.k = 1, .effort = Effort::fast});
  const ChoicePlan many = plan(system, weights, {.k = n, .effort = Effort::fast});
  EXPECT_NEAR(one.expected_cost, 1, 1e-9);
  EXPECT_NEAR(many.expected_cost, 20, 1e-9);
  EXPECT_NEAR(system.expected_cost(many.mapping, one.forecast), 20, 1e-9);
  EXPECT_GT(system.expected_cost(one.mapping, many.forecast), 12 * 20);
  EXPECT_THROW(plan(system, weights, {}), ArgumentError);
}

TEST(Sets, Theorem42EveryPlanBuysManySetsWhereHindsightBuysOne) {
  std::vector<setcover::Set> sets;
  for (unsigned bits = 0; bits < 1U << 16U; ++bits) {
    if (std::popcount(bits) != 4) continue;
    sets.emplace_back();
    for (Index element = 0; element < 16; ++element) {
      if (((bits >> element) & 1U) != 0) sets.back().elements.push_back(element);
    }
  }
  const setcover::SetSystem system(16, sets);
  const ChoicePlan made = plan(system, std::vector(16, 1.0), {.k = 4, .effort = Effort::fast});
  const Evaluation found = evaluate(system, made, {.samples = 20, .effort = Effort::fast});
  const double four_quarters = 4 * (1 - std::pow(0.75, 4));
  EXPECT_NEAR(made.expected_cost, four_quarters, 1e-9);
  EXPECT_NEAR(found.plan_lower_bound, four_quarters, 1e-6);
  EXPECT_EQ(found.hindsight.mean, 1);
}

TEST(Sets, Section4sWidenedThresholdsLieInsideTheSweep) {
  // Costs that span many orders of magnitude, or else every such threshold would give greedy.
  constexpr Index n = 10;
  std::vector<setcover::Set> sets;
  std::vector<double> weights;
  for (Index element = 0; element < n; ++element) {
    const double scale = std::pow(5, element);
    sets.push_back({scale, {element}});
    if (element > 0) sets.push_back({1.1 * scale, {element - 1, element}});
    weights.push_back(element == 0 ? 1 : 0.01 / std::pow(1.2, element));
  }
  const setcover::SetSystem system(n, sets);
  const Forecast forecast(weights, Arrivals::draws(2));
  std::vector<Mapping> swept;
  sweep_mappings(system, forecast, [&](const Mapping& mapping) {
    swept.push_back(mapping);
    return true;
  });
  ASSERT_GT(swept.size(), 2);
  // The theorem takes any guess within a factor 2 of its threshold, so any doubling must do.
  for (double low = 0x1p-4; low < 0x1p30; low *= 2) {
    bool met = false;
    for (int step = 0; step <= 32 && !met; ++step) {
      const Mapping mapping = threshold_mapping(system, forecast, low * std::exp2(step / 32.0));
      met = std::ranges::count(swept, mapping) > 0;
    }
    EXPECT_TRUE(met) << low;
  }
}

TEST(Sets, ExactCoverTakesTheBestSetsOfEachBudgetWhereGreedyIsMisled) {
  // After the first set, greedy takes the middle one and then needs both ends as well.
  const std::vector<setcover::Set> sets{
      {1, {0}}, {1, {2, 3, 4, 5}}, {1, {1, 2, 3}}, {1, {4, 5, 6}}};
  const setcover::SetSystem system(7, sets);
  const std::vector<double> weights{9, 1, 1, 1, 1, 1, 1};
  EXPECT_EQ(plan(system, weights, {}).mapping, (Mapping{0, 2, 1, 1, 1, 1, 3}));
  const ChoicePlan exact = plan(system, weights, {.method = Method::exact_cover});
  EXPECT_EQ(exact.mapping, (Mapping{0, 2, 2, 2, 3, 3, 3}));
  EXPECT_EQ(exact.unproved_covers, 0);
  EXPECT_THROW(plan(random_sets(1, 7, 4), weights, {.k = 2, .method = Method::exact_cover}),
               ArgumentError);
}

TEST(Sets, SolveWhereAnElementsOnlySetIsCrowdedOutOfTheCore) {
  const std::vector<setcover::Set> sets{{10, {0, 1}}, {1, {0}}, {1, {0}}};
  const Solution found = solve(setcover::SetSystem(2, sets), {.control = {.time_limit = 20}});
  EXPECT_EQ(found.cost, 10);
  EXPECT_EQ(found.lower_bound, 10);
  EXPECT_FALSE(found.stopped);
}

TEST(Sets, RefuseAnElementInNoSetAndAPlanThatMissesOne) {
  const std::vector<setcover::Set> sets{{1, {0}}, {1, {1}}};
  EXPECT_THROW(setcover::SetSystem(3, sets), ArgumentError);
  EXPECT_THROW(setcover::SetSystem(1, sets), ArgumentError);
  const ChoicePlan wrong{Forecast({1, 1}, Arrivals::draws(1)), {0, 0}};
  EXPECT_THROW(evaluate(setcover::SetSystem(2, sets), wrong), CheckError);
}

}  // namespace blindcut::test
