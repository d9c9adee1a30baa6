#include <gtest/gtest.h>

#include "blindcut/blindcut.hpp"
#include "support/choices.hpp"
#include "support/instances.hpp"

namespace blindcut::test {

TEST(Facilities, ARatioIsTheBestOverAllGroupsOfClientsWithAUsefulLink) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    const auto problem = random_facilities(seed, 8, 3);
    const Forecast forecast(random_weights(seed, 8), Arrivals::draws(5));
    const auto masses = forecast.masses();
    auto pass = problem.start(masses, forecast);
    pass.remove(0);
    for (Index facility = 0; facility < 3; ++facility) {
      double least = INFINITY;
      for (unsigned group = 2; group < 256; group += 2) {
        double cost = problem.costs()[facility];
        double mass = 0;
        for (Index client = 0; client < 8; ++client) {
          if (((group >> client) & 1U) == 0) continue;
          mass += masses[client];
          const double fee = problem.connection(facility, client).value_or(INFINITY);
          cost += fee > problem.cheapest(client).cost ? INFINITY
                                                      : fee * (1 - std::pow(1 - masses[client], 5));
        }
        least = std::min(least, cost / mass);
      }
      EXPECT_NEAR(pass.ratio(facility), least, 1e-9);
    }
  }
}

TEST(Facilities, AClientThatIsDrawnTwiceConnectsOnce) {
  const facility::Facilities problem({10}, 1, {{0, 0, 3}});
  EXPECT_DOUBLE_EQ(plan(problem, {1}, {.k = 50}).expected_cost, 13);
}

TEST(Facilities, ReconnectingIsSampledAndSavesOnAPoorAssignment) {
  const facility::Facilities problem({1, 1}, 2, {{0, 0, 9}, {1, 0, 2}, {0, 1, 2}, {1, 1, 9}});
  const ChoicePlan crossed{Forecast({1, 1}, Arrivals::independent()), {0, 1}};
  const Evaluation found = evaluate(problem, crossed);
  EXPECT_NEAR(found.expected_cost, 20, 1e-9);
  EXPECT_NEAR(found.reconnected.value().mean, 6, 1e-9);
  EXPECT_NEAR(found.hindsight.mean, 6, 1e-9);
}

TEST(Facilities, RefuseAClientWithoutALinkAndANegativeCost) {
  EXPECT_THROW(facility::Facilities({1}, 2, {{0, 0, 1}}), ArgumentError);
  EXPECT_THROW(facility::Facilities({1}, 1, {{0, 0, -1}}), ArgumentError);
  EXPECT_THROW(facility::Facilities({1}, 1, {{1, 0, 1}}), ArgumentError);
}

}  // namespace blindcut::test
