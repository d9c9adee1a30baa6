#include "blindcut/universal/forecast.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/error.hpp"

namespace blindcut::test {
namespace {

const std::vector<double> five_chances{0.05, 0.4, 0.25, 0.2, 0.1};
const Mapping five_mapped{0, 1, 0, 2, 1};
const std::vector<double> three_costs{3, 0.5, 7};

double cost_of_requests(const std::vector<Index>& requests) {
  std::set<Index> bought;
  for (const Index element : requests) bought.insert(five_mapped[element]);
  double cost = 0;
  for (const Index choice : bought) cost += three_costs[choice];
  return cost;
}

}  // namespace

TEST(Forecast, ClosedFormAgreesWithAllRequestSequences) {
  for (Index k = 1; k <= 5; ++k) {
    double expected = 0;
    for (Index code = 0; code < std::pow(5, k); ++code) {
      std::vector<Index> requests;
      double chance = 1;
      for (Index rest = code; requests.size() < k; rest /= 5) {
        requests.push_back(rest % 5);
        chance *= five_chances[rest % 5];
      }
      expected += chance * cost_of_requests(requests);
    }
    const Forecast forecast(five_chances, Arrivals::draws(k));
    EXPECT_NEAR(forecast.expected_cost(five_mapped, three_costs), expected, 1e-12);
  }
}

TEST(Forecast, ClosedFormAgreesWithSampling) {
  Random random(1);
  double mean = 0;
  for (int sample = 0; sample < 40000; ++sample) {
    std::vector<Index> requests(6);
    for (Index& element : requests) {
      for (double left = random.uniform(); element < 4 && (left -= five_chances[element]) > 0;)
        ++element;
    }
    mean += cost_of_requests(requests) / 40000;
  }
  const Forecast forecast(five_chances, Arrivals::draws(6));
  EXPECT_NEAR(forecast.expected_cost(five_mapped, three_costs), mean, 0.07);
}

TEST(Forecast, IndependentActivationAgreesWithAllSubsets) {
  const std::vector<double> chances{0.9, 1, 0, 0.3, 0.5};
  double expected = 0;
  for (unsigned subset = 0; subset < 32; ++subset) {
    std::vector<Index> requests;
    double chance = 1;
    for (Index element = 0; element < 5; ++element) {
      const bool active = ((subset >> element) & 1U) != 0;
      if (active) requests.push_back(element);
      chance *= active ? chances[element] : 1 - chances[element];
    }
    expected += chance * cost_of_requests(requests);
  }
  const Forecast forecast(chances, Arrivals::independent());
  EXPECT_NEAR(forecast.expected_cost(five_mapped, three_costs), expected, 1e-12);
}

TEST(Forecast, KeepsItsPrecisionForTinyMasses) {
  EXPECT_NEAR(Arrivals::draws(10).chance(1e-20) / 1e-19, 1, 1e-12);
}

TEST(Forecast, RefusesWhatIsNoDistribution) {
  EXPECT_THROW(Arrivals::draws(0), ArgumentError);
  EXPECT_THROW(Forecast({1, -1}, Arrivals::draws(1)), ArgumentError);
  EXPECT_THROW(Forecast({0, 0}, Arrivals::draws(1)), ArgumentError);
  EXPECT_THROW(Forecast({1.5}, Arrivals::independent()), ArgumentError);
}

}  // namespace blindcut::test
