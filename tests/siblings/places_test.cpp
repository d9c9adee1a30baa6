// Facilities from sites and clients with coordinates.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/facility/detail/near_links.hpp"
#include "blindcut/facility/detail/place_bound.hpp"
#include "blindcut/facility/plan.hpp"
#include "blindcut/facility/solve.hpp"

namespace blindcut::test {
namespace {

struct Scattered {
  Scattered(Index sites, Index clients, double opening) {
    Random random(sites);
    for (Index site = 0; site < sites; ++site) {
      places.sites.push_back({random.uniform(), random.uniform()});
      costs.push_back(opening * random.between(1, 2));
    }
    for (Index client = 0; client < clients; ++client)
      places.clients.push_back({random.uniform(), random.uniform()});
  }

  [[nodiscard]] double fee(Index site, Index client) const {
    const Position a = places.sites[site];
    const Position b = places.clients[client];
    return places.distance_price * std::hypot(a.x - b.x, a.y - b.y);
  }

  [[nodiscard]] double least_cost(const std::vector<facility::Link>& links) const {
    return facility::solve({costs, places.clients.size(), links}, {.effort = Effort::fast}).cost;
  }

  [[nodiscard]] std::vector<facility::Link> all_links() const {
    std::vector<facility::Link> links;
    for (Index site = 0; site < costs.size(); ++site) {
      for (Index client = 0; client < places.clients.size(); ++client)
        links.push_back({site, client, fee(site, client)});
    }
    return links;
  }

  facility::Places places{.distance_price = 3};
  std::vector<double> costs;
};

TEST(Places, HaveTheOptimumOfTheirWrittenOutLinks) {
  const Scattered given(12, 40, 0.5);
  const auto placed = facility::Facilities::at_places(given.costs, given.places);
  EXPECT_TRUE(placed.has_all_links());
  EXPECT_LT(placed.link_count(), 12U * 40);
  EXPECT_NEAR(facility::solve(placed, {.exact = true}).cost, given.least_cost(given.all_links()),
              1e-9);
}

TEST(Places, ASelectionOfTheLinksCostsLittleMoreWhetherFewOrManySitesOpen) {
  for (const double opening : {1.0, 10.0, 100.0}) {
    const Scattered given(400, 400, opening);
    const facility::NearLinks near = near_links(given.costs, given.places, std::size_t{400} * 50);
    EXPECT_FALSE(near.are_all);
    EXPECT_LE(near.links.size(), 400U * 55);
    EXPECT_LE(given.least_cost(near.links), 1.02 * given.least_cost(given.all_links())) << opening;
  }
}

TEST(Places, ABoundFromASelectionOfTheLinksHoldsForAllOfThem) {
  for (const Surface surface : {Surface::plane, Surface::globe}) {
    for (const Arrivals arrivals :
         {Arrivals::draws(4), Arrivals::draws(50), Arrivals::independent()}) {
      Scattered given(4, 6, 1);
      given.places.surface = surface;
      if (surface == Surface::globe) given.places.distance_price /= 111;
      const auto whole = facility::Facilities::at_places(given.costs, given.places);
      const Forecast forecast({0.9, 0.5, 0.7, 0, 1, 0.3}, arrivals);
      // The selection has each client's nearest site alone, so that its own best plan is dearer.
      const facility::LinkMatrix& all = facility::FacilityAccess::all(whole);
      std::vector<facility::Link> nearest;
      Mapping own;
      for (Index client = 0; client < 6; ++client) {
        own.push_back(all.facilities[client].front());
        nearest.push_back({own.back(), client, all.facility_fees[client].front()});
      }
      double best = INFINITY;
      for (unsigned code = 0; code < 1U << 12U; ++code) {
        Mapping mapping;
        for (Index client = 0; client < 6; ++client) {
          const auto sites = all.facilities[client];
          mapping.push_back(sites[((code >> (2 * client)) & 3U) % sites.size()]);
        }
        best = std::min(best, whole.expected_cost(mapping, forecast));
      }
      const double known = whole.expected_cost(own, forecast);
      ASSERT_GT(known, 1.01 * best);
      const auto bound = [&](const facility::LinkMatrix& links) {
        return place_bound(links, given.places, forecast, known, 200'000, blindcut::Run());
      };
      EXPECT_LE(bound({given.costs, 6, nearest}), best);
      EXPECT_LE(bound(all), best);
      EXPECT_GT(bound(all), 0.98 * best);
    }
  }
}

TEST(Places, OnTheGlobeAKilometreHasThePriceAlsoAcrossTheDateLine) {
  const auto placed = facility::Facilities::at_places(
      {1, 1}, {Surface::globe, {{179.5, 0}, {170, 0}}, {{-179.5, 0}}, 2});
  EXPECT_EQ(placed.cheapest(0).choice, 0U);
  EXPECT_NEAR(placed.connection(0, 0).value_or(0), 2 * 111.195, 0.01);
}

}  // namespace
}  // namespace blindcut::test
