// Each of the siblings' bounds and local searches alone, against enumeration.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "blindcut/choices/detail/best_group.hpp"
#include "blindcut/choices/detail/price_bound.hpp"
#include "blindcut/choices/detail/reassignment.hpp"
#include "blindcut/facility/detail/swaps.hpp"
#include "blindcut/setcover/detail/cover_lp.hpp"
#include "blindcut/setcover/detail/diving.hpp"
#include "blindcut/setcover/detail/lagrangian.hpp"
#include "blindcut/setcover/detail/row_weighting.hpp"
#include "support/choices.hpp"
#include "support/instances.hpp"

namespace blindcut::test {
namespace {

/// Calls `check(links, choices, weights, k)` for tiny set systems and facilities.
template <class Check>
void for_tiny_siblings(Check check) {
  for (Index seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const auto weights = random_weights(seed, 6);
    const std::uint64_t k = 2 + (seed * seed);
    const auto sets = random_sets(seed, 6, 5);
    check(setcover::SystemAccess::matrix(sets).links(), Choices(sets), weights, k);
    const auto facilities = random_facilities(seed, 6, 5);
    check(facility::FacilityAccess::all(facilities).links(), Choices(facilities), weights, k);
  }
}

Mapping costliest_choices(const Links& links) {
  Mapping mapping(links.element_count());
  for (Index element = 0; element < links.element_count(); ++element) {
    mapping[element] = std::ranges::max((*links.choices)[element], {},
                                        [&](Index choice) { return links.costs[choice]; });
  }
  return mapping;
}

/// Every element costs at least 1 to cover, and only the planted partition into fives attains that.
/// The decoys are larger and hardly dearer for each element, and single elements are dear.
setcover::SetSystem planted_partition(std::uint64_t seed, Index elements) {
  Random random(seed);
  std::vector<setcover::Set> sets;
  const auto deal = [&](Index size, double cost, Index count) {
    const std::vector<Index> order = random.permutation(elements);
    for (Index at = 0; at < count * size; at += size)
      sets.push_back({cost, {order.begin() + at, order.begin() + at + size}});
  };
  for (Index round = 0; round < 20; ++round) deal(5, 5, elements / 20);
  for (Index round = 0; round < 10; ++round) deal(7, 7.5, elements / 7);
  deal(5, 5, elements / 5);
  deal(1, 3, elements);
  return {elements, sets};
}

}  // namespace

TEST(SiblingBounds, PricesAreBelowTheBestPlanAndNearIt) {
  for_tiny_siblings([](const Links& links, const Choices& choices, const auto& weights, auto k) {
    const double best = choices.best_plan(weights, k);
    const Forecast forecast(weights, Arrivals::draws(k));
    // It aims at a poor plan, so that it cannot lean on that cost.
    const auto bound = [&](std::uint64_t steps) {
      return price_bound(links, forecast, 1.5 * best, 1.5 * best, steps, blindcut::Run()).bound;
    };
    const double full = bound(200'000);
    EXPECT_LE(std::max(bound(10), full), best + 1e-9);
    EXPECT_GT(full, 0.9 * best);
  });
}

TEST(SiblingBounds, NoGroupWithinARangeOfLoadsGainsMoreThanTheBestGroup) {
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const Arrivals arrivals =
        trial % 2 == 0 ? Arrivals::draws(1 + random.below(20)) : Arrivals::independent();
    std::vector<Bidder> bidders;
    for (Index element = 0; element < 5; ++element) {
      const double mass = random.scale_between(0.005, 0.2) * (arrivals.k() ? 1 : 10);
      bidders.push_back({element, random.scale_between(0.01, 1), mass, arrivals.chance(mass)});
    }
    const double cost = random.scale_between(0.3, 5);
    LoadRange range;
    if (trial % 3 > 0) range.low = random.scale_between(0.003, 1);
    if (trial % 5 > 2) range.high = range.low + random.scale_between(0.003, 1);
    double best = range.low == 0 ? 0 : -HUGE_VAL;
    for (unsigned bits = 1; bits < 32; ++bits) {
      double net = 0;
      double load = 0;
      for (const Bidder& bidder : bidders) {
        net += ((bits >> bidder.element) & 1U) * bidder.net;
        load += ((bits >> bidder.element) & 1U) * bidder.mass;
      }
      // Elements that bid nothing may fill the load up to the range.
      if (load <= range.high)
        best = std::max(best, net - (cost * arrivals.chance(std::max(load, range.low))));
    }
    const double gain = best_group(bidders, cost, arrivals, range).gain;
    ASSERT_GE(gain, best) << trial;
    if (range.low == 0 && std::isinf(range.high)) {
      ASSERT_NEAR(gain, best, 1e-9) << trial;
    }
  }
}

TEST(SiblingBounds, BranchingClosesWhatPricesLeaveAndStaysBelowTheBestPlan) {
  int closed = 0;
  for (Index seed = 0; seed < 24; ++seed) {
    // Each element is in two sets, which form odd cycles, so that the relaxation takes halves.
    Random random(seed);
    std::vector<double> opening(5);
    for (double& cost : opening) cost = random.between(3, 4);
    std::vector<facility::Link> list;
    std::vector<double> weights;
    for (Index at = 0; at < 8; ++at) {
      for (const Index choice : {at % 5, (at + 1 + (at / 5)) % 5})
        list.push_back({choice, at, seed % 3 == 0 ? random.between(0, 0.3) : 0});
      weights.push_back(seed % 4 < 2 ? 0.7 : random.between(0.2, 1));
    }
    if (seed % 8 == 7) weights[0] = 0;
    const facility::Facilities problem(opening, 8, list);
    const Links links = facility::FacilityAccess::all(problem).links();
    const Forecast forecast(weights,
                            seed % 2 == 0 ? Arrivals::draws(4 + seed) : Arrivals::independent());
    double best = INFINITY;
    for (unsigned bits = 0; bits < 256; ++bits) {
      Mapping mapping;
      for (Index at = 0; at < 8; ++at) mapping.push_back((*links.choices)[at][(bits >> at) & 1U]);
      best = std::min(best, problem.expected_cost(mapping, forecast));
    }
    const blindcut::Run run;
    const auto bound = [&](std::uint64_t steps) {
      return branched_price_bound(links, forecast, 1.2 * best, steps, run);
    };
    for (const std::uint64_t steps : {10U, 20'000U, 50'000U, 1'000'000U})
      EXPECT_LE(bound(steps), best) << seed;
    const double root = price_bound(links, forecast, 1.2 * best, 1.2 * best, 1'000'000, run).bound;
    closed += root < 0.98 * best && bound(1'000'000) > 0.995 * best ? 1 : 0;
  }
  EXPECT_GE(closed, 8);
}

TEST(SiblingBounds, TheLagrangianAndItsReducedCostsAreBelowTheBestCovers) {
  for (Index seed = 0; seed < 10; ++seed) {
    const auto system = random_sets(seed, 12, 10);
    const Choices choices(system);
    const double optimum = choices.optimum();
    setcover::Lagrangian lagrangian(setcover::SystemAccess::matrix(system));
    lagrangian.ascend(1.5 * optimum, 200'000, blindcut::Run());
    EXPECT_LE(lagrangian.bound(), optimum + 1e-9) << seed;
    EXPECT_GT(lagrangian.bound(), 0.8 * optimum) << seed;
    for (Index set = 0; set < system.choice_count(); ++set) {
      unsigned others = ~0U;
      for (const Index element : system.elements(set)) others &= ~(1U << element);
      EXPECT_LE(lagrangian.bound() + lagrangian.reduced_costs()[set],
                system.costs()[set] + choices.optimum(others) + 1e-9);
    }
  }
}

TEST(SiblingSearches, ReassignmentGetsFromTheCostliestChoicesToTheBestPlan) {
  for_tiny_siblings([](const Links& links, const Choices& choices, const auto& weights, auto k) {
    const double best = choices.best_plan(weights, k);
    Reassignment search(links, Forecast(weights, Arrivals::draws(k)), costliest_choices(links),
                        Random(1), blindcut::Run());
    search.descend(100'000);
    EXPECT_NEAR(search.cost(), choices.expected_cost(search.mapping(), weights, k), 1e-9);
    EXPECT_LT(search.cost(), 1.2 * best);
    search.shake(20'000);
    EXPECT_NEAR(choices.expected_cost(search.mapping(), weights, k), best, 1e-9);
  });
}

TEST(SiblingSearches, RowWeightingGetsFromAllSetsToTheBestCover) {
  for (Index seed = 0; seed < 10; ++seed) {
    const auto system = random_sets(seed, 20, 12);
    const Choices choices(system);
    const auto cover = row_weighting_search(setcover::SystemAccess::matrix(system), all_indices(12),
                                            0, 50'000, Random(seed), blindcut::Run());
    EXPECT_NEAR(choices.cost(cover), choices.optimum(), 1e-9) << seed;
  }
}

TEST(SiblingBounds, TheCoverLpReachesTheValueOfAnOddCycleAtEveryScale) {
  for (const double cost : {1e-9, 1.0, 1e12}) {
    std::vector<setcover::Set> sets;
    for (Index element = 0; element < 7; ++element) {
      sets.push_back({cost, {element, (element + 1) % 7}});
      sets.push_back({cost * 0.7, {element}});
    }
    const setcover::SetSystem system(7, sets);
    std::vector<Index> scratch(sets.size(), no_index);
    setcover::CoverLp lp(setcover::SystemAccess::matrix(system), all_indices(7),
                         std::vector(7, 0.0), scratch);
    for (int core = 0; core < 20; ++core) lp.improve(50);
    EXPECT_NEAR(lp.bound() / cost, 3.5, 1e-4);
  }
}

TEST(SiblingSearches, DivesFindAPlantedPartitionThatGreedyMisses) {
  for (Index seed = 0; seed < 3; ++seed) {
    const auto system = planted_partition(seed, 100);
    const auto& matrix = setcover::SystemAccess::matrix(system);
    const blindcut::Run run;
    Random random(seed);
    setcover::Lagrangian lagrangian(matrix);
    const auto greedy = lagrangian.greedy(matrix, random);
    EXPECT_GT(matrix.cost_of(greedy), 110);
    const auto mended = search_by_dives(matrix, matrix, lagrangian.multipliers(), greedy, 100,
                                        2'000'000, random, run);
    EXPECT_LT(matrix.cost_of(mended), matrix.cost_of(greedy));
    lagrangian.ascend(100, 200'000, run);
    std::uint64_t spent = 0;
    EXPECT_EQ(matrix.cost_of(dive(matrix, lagrangian.multipliers(), 1'000'000, spent, random, run)),
              100);
  }
}

TEST(SiblingSearches, SearchByDivesMostlyGetsFromAllSetsToTheBestCover) {
  int reached = 0;
  for (Index seed = 0; seed < 10; ++seed) {
    const auto system = random_sets(seed, 20, 12);
    const auto& matrix = setcover::SystemAccess::matrix(system);
    const Choices choices(system);
    const auto cover = search_by_dives(matrix, matrix, setcover::Lagrangian(matrix).multipliers(),
                                       all_indices(12), 0, 100'000, Random(seed), blindcut::Run());
    EXPECT_LT(choices.cost(cover), 1.1 * choices.optimum()) << seed;
    reached += choices.cost(cover) < choices.optimum() + 1e-9 ? 1 : 0;
  }
  EXPECT_GE(reached, 8);
}

TEST(SiblingSearches, SwapsGetFromAllFacilitiesToTheBestSelection) {
  for (Index seed = 0; seed < 10; ++seed) {
    const auto problem = random_facilities(seed, 20, 10);
    const Choices choices(problem);
    const auto& matrix = facility::FacilityAccess::useful(problem);
    auto open = swap_search(matrix, all_indices(10), 50'000, Random(seed), blindcut::Run());
    // A client may count on a facility of its own.
    for (Index client = 0; client < 20; ++client) {
      const Offer own = problem.cheapest(client);
      const auto is_nearer = [&](Index facility) {
        return choices.fees[client][facility] <= own.cost;
      };
      if (std::ranges::none_of(open, is_nearer)) open.push_back(own.choice);
    }
    EXPECT_NEAR(choices.cost(open), choices.optimum(), 1e-9) << seed;
  }
}

}  // namespace blindcut::test
