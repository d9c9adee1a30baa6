#include "blindcut/universal/online.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <functional>

#include "blindcut/setcover/set_system.hpp"
#include "blindcut/universal/detail/pool.hpp"
#include "blindcut/universal/detail/tuning.hpp"
#include "support/instances.hpp"

namespace blindcut::test {

TEST(OnlineSchedule, SwitchesWhenTheCostDoublesAndNotTheCount) {
  // The cost is the root of the length, so it doubles when the count has grown fourfold.
  const OnlineSchedule schedule([](std::uint64_t k) {
    return OnlineSchedule::Candidate{
        {static_cast<Index>(k)}, [k](std::uint64_t length) {
          const double mismatch =
              std::abs(std::log2(static_cast<double>(k) / static_cast<double>(length)));
          return std::sqrt(std::min(static_cast<double>(length), 1e4)) * (1 + (1e-6 * mismatch));
        }};
  });
  const auto stages = schedule.stages();
  ASSERT_GE(stages.size(), 5);
  for (std::size_t at = 2; at + 1 < stages.size(); ++at) {
    const auto growth = static_cast<double>(stages[at].last_request) /
                        static_cast<double>(stages[at - 1].last_request);
    EXPECT_GT(growth, 3.5);
    EXPECT_LT(growth, 5.5);
  }
}

TEST(OnlineSchedule, CostsAtMostSixTimesThePoolsBestAtEveryLength) {
  // The best cost grows so slowly that switching whenever the count doubles pays 15 times as much,
  // and each mapping is the worse the further the length is from its own.
  const auto cost = [](Index doublings, std::uint64_t length) {
    const double share = std::ldexp(static_cast<double>(length), -static_cast<int>(doublings));
    return doublings + std::min(share, 1e6);
  };
  constexpr Index pool = 32;
  const OnlineSchedule schedule([&](std::uint64_t k) -> std::optional<OnlineSchedule::Candidate> {
    const auto doublings = static_cast<Index>(std::countr_zero(k));
    if (doublings == pool) return std::nullopt;
    return OnlineSchedule::Candidate{{doublings}, std::bind_front(cost, doublings)};
  });
  for (std::uint64_t k = 1; k < std::uint64_t{1} << pool; k += 1 + (k / 8)) {
    double paid = 0;  // if each stage bought everything anew
    std::uint64_t done = 0;
    for (const auto& stage : schedule.stages()) {
      const std::uint64_t end = std::min(k, stage.last_request);
      if (end > done) paid += cost(stage.mapping.front(), end - done);
      done = end;
    }
    ASSERT_EQ(done, k);
    double best = INFINITY;
    for (Index doublings = 0; doublings < pool; ++doublings)
      best = std::min(best, cost(doublings, k));
    ASSERT_LE(paid, 6 * best) << k;
  }
}

TEST(OnlineSchedule, WithAnExpectedLengthTheFirstStageIsThatLongAndHasItsPlan) {
  const auto plan_for = [](std::uint64_t k) {
    return OnlineSchedule::Candidate{{static_cast<Index>(k)}, [k](std::uint64_t length) {
                                       return (k == length ? 1.0 : 1.001) *
                                              std::min(static_cast<double>(length), 500.0);
                                     }};
  };
  const OnlineSchedule schedule(plan_for, 37);
  EXPECT_EQ(schedule.stages().front().last_request, 37);
  EXPECT_EQ(schedule.stages().front().mapping, Mapping{37});
  EXPECT_GT(schedule.stages().size(), 2);
}

/// Three elements, which the only plan sends to the choices 0, 0 and 1. Those buy the items 0 and
/// 1, and 1 and 2.
static detail::Outlook small_outlook(std::optional<std::uint64_t> k = {}) {
  detail::PlanPool pool{.k = k,
                        .plans = {{1, {0, 0, 1}}},
                        .items = {},
                        .costs = {1, 2, 4, 8, 5},
                        .probabilities = {0.01, 0.02, 0.97}};
  pool.items.add(std::array<Index, 2>{0, 1});
  pool.items.add(std::array<Index, 2>{1, 2});
  return detail::Outlook(std::make_shared<detail::PlanPool>(pool));
}

TEST(Outlook, ExpectsNoPurchaseForElementsThatAreServed) {
  detail::Outlook outlook = small_outlook(11);
  outlook.look_from(1);
  EXPECT_NEAR(outlook.chance(0), 1 - std::pow(0.97, 10), 0.02);
  EXPECT_EQ(outlook.chance(3), 0);
  const std::array<Index, 1> unplanned{3};
  EXPECT_EQ(outlook.net_cost(unplanned, {}, {1, 1}), 8);
  EXPECT_LT(outlook.net_cost(unplanned, std::array<Index, 1>{2}, {1, 1}), 4)
      << "it saves item 2, and more";
  const detail::Outlook before = outlook;
  outlook.buy(unplanned, std::array<Index, 1>{1});
  EXPECT_NEAR(outlook.chance(0), 1 - std::pow(0.99, 10), 0.01);
  EXPECT_GT(before.chance(0), 0.2);
}

TEST(Outlook, AdmitsNoMoreBeyondTheScheduleThanTheScheduleCosts) {
  using Items = std::vector<Index>;
  detail::Outlook outlook = small_outlook();
  EXPECT_FALSE(outlook.admits(Items{4}, 0, Items{0, 1}, 0)) << "5 against 3";
  EXPECT_FALSE(outlook.admits(Items{4}, 0, Items{0, 1}, 0)) << "the schedule pays for each once";
  EXPECT_FALSE(outlook.admits(Items{3}, 0, Items{1, 2}, 0)) << "8 against 7";
  EXPECT_TRUE(outlook.admits(Items{2, 4}, 0, Items{1, 2}, 0)) << "item 2 is the schedule's own";
  EXPECT_FALSE(outlook.admits({}, 5, {}, 1)) << "4 more in fees, against the 3 that are left";
  EXPECT_TRUE(outlook.admits({}, 5, {}, 1));
}

TEST(OnlineSchedule, SkippingIsLikeCounting) {
  OnlineSchedule counting = online_schedule(random_sets(1, 50, 20), random_weights(1, 50));
  OnlineSchedule skipping = counting;
  for (int request = 0; request < 30; ++request) counting.next();
  skipping.skip(30);
  EXPECT_EQ(skipping.next(), counting.next());
  EXPECT_GT(skipping.stage(), 0);
}

}  // namespace blindcut::test
