#include <gtest/gtest.h>

#include <numbers>

#include "blindcut/blindcut.hpp"
#include "blindcut/core/detail/random.hpp"
#include "support/choices.hpp"

namespace blindcut::test {
namespace {

using discs::Surface;

discs::Stations random_stations(std::uint64_t seed, Index count) {
  Random random(seed);
  std::vector<discs::Station> stations(count);
  for (auto& station : stations) {
    station = {{random.between(0, 10), random.between(0, 10)}, random.between(1, 4)};
  }
  return {Surface::plane, stations};
}

bool reaches(const discs::Station& station, Position point) {
  return std::hypot(station.centre.x - point.x, station.centre.y - point.y) <= station.radius;
}

/// By the spherical law of cosines.
double metres_between(Position a, Position b) {
  constexpr double degree = std::numbers::pi / 180;
  return 6'371'008.8 * std::acos((std::sin(a.y * degree) * std::sin(b.y * degree)) +
                                 (std::cos(a.y * degree) * std::cos(b.y * degree) *
                                  std::cos((a.x - b.x) * degree)));
}

}  // namespace

TEST(Stations, OnTheGlobeAgreeWithTheLawOfCosinesAlsoAtThePolesAndTheDateLine) {
  Random random(1);
  const auto anywhere = [&] {
    return Position{random.between(-180, 180), random.between(-90, 90)};
  };
  std::vector<discs::Station> all{{{179.9, 0}, 2e6}, {{0, 89.9}, 1e6}, {{-180, -90}, 1e6}};
  while (all.size() < 60) all.push_back({anywhere(), random.scale_between(1e5, 1.5e7)});
  const discs::Stations stations(Surface::globe, all);
  for (int probe = 0; probe < 1000; ++probe) {
    const Position point = anywhere();
    std::vector<Index> near;
    for (Index at = 0; at < all.size(); ++at) {
      if (metres_between(all[at].centre, point) <= all[at].radius) near.push_back(at);
    }
    ASSERT_EQ(stations.covering(point), near);
  }
}

TEST(Discs, HaveTheOptimaOfTheirWrittenOutSets) {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const auto stations = random_stations(seed, 10);
    const auto cover = discs::DiscCover::on_mesh(stations, 60);
    std::vector<setcover::Set> sets(10);
    for (Index set = 0; set < 10; ++set) {
      for (Index point = 0; point < cover.points().size(); ++point) {
        if (reaches(stations.all()[set], cover.points()[point]))
          sets[set].elements.push_back(point);
      }
    }
    const Choices choices(setcover::SetSystem(cover.points().size(), sets));
    const Solution found = solve(cover, {.exact = true});
    EXPECT_EQ(found.cost, choices.optimum());
    EXPECT_EQ(found.cost, choices.cost(found.chosen));
    const std::vector weights(cover.points().size(), 1.0);
    for (const Method method : {Method::best, Method::paper, Method::exact_cover, Method::nets}) {
      const ChoicePlan made =
          plan(cover, weights, {.k = 6, .method = method, .effort = Effort::fast});
      EXPECT_NEAR(made.expected_cost, choices.expected_cost(made.mapping, weights, 6), 1e-9);
    }
  }
}

TEST(Discs, AMeshHasAboutTheWantedPointsSpreadByArea) {
  const discs::Stations stations(Surface::plane, {{{0, 0}, 1}, {{100, 100}, 2}});
  const auto cover = discs::DiscCover::on_mesh(stations, 5000);
  const auto in_small =
      std::ranges::count_if(cover.points(), [](Position at) { return at.x < 50; });
  EXPECT_NEAR(static_cast<double>(cover.points().size()), 5000, 250);
  EXPECT_NEAR(static_cast<double>(in_small), 1000, 100);
}

TEST(Discs, LookUpAndOnlineAnswerAnyPositionWithAStationThatCoversIt) {
  const auto stations = random_stations(3, 12);
  const auto cover = discs::DiscCover::on_mesh(stations, 40);
  const std::vector weights(cover.points().size(), 1.0);
  const ChoicePlan made = plan(cover, weights, {.k = 5, .effort = Effort::fast});
  const discs::Locator locator(cover, made.forecast, made.mapping);
  for (std::size_t at = 0; at < weights.size(); ++at) {
    EXPECT_EQ(locator.station(cover.points()[at]), made.mapping[at]);
  }
  discs::Online online(cover, weights);
  std::vector<discs::Station> bought;
  Random random(3);
  for (int probe = 0; probe < 500; ++probe) {
    const Position point{random.between(-3, 13), random.between(-3, 13)};
    const auto covers = [&](const discs::Station& station) { return reaches(station, point); };
    if (std::ranges::none_of(stations.all(), covers)) {
      EXPECT_THROW((void)locator.station(point), ArgumentError);
      EXPECT_THROW(online.request(point), ArgumentError);
      continue;
    }
    EXPECT_TRUE(covers(stations.all()[locator.station(point)]));
    const Index choice = online.request(point).choice;
    ASSERT_EQ(choice == no_index, std::ranges::any_of(bought, covers));
    if (choice != no_index) bought.push_back(stations.all()[choice]);
    EXPECT_TRUE(std::ranges::any_of(bought, covers));
  }
}

TEST(Discs, ARimIsCoveredAndAPointBeyondItIsRefused) {
  const discs::Stations stations(Surface::plane, {{{0, 0}, 5}});
  EXPECT_EQ(discs::DiscCover(stations, {{3, 4}}).points().size(), 1);
  EXPECT_THROW(discs::DiscCover(stations, {{3, 4.001}}), ArgumentError);
  EXPECT_THROW(discs::Stations(Surface::globe, {{{0, 91}, 5}}), ArgumentError);
}

}  // namespace blindcut::test
