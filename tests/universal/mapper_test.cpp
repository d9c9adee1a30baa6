#include "blindcut/universal/mapper.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "blindcut/core/detail/lists.hpp"
#include "support/instances.hpp"

namespace blindcut::test {
namespace {

using setcover::Set;
using setcover::SetSystem;

/// Algorithm 2 as the paper prints it, on Appendix A's copies of each element.
Mapping map_copies(const SetSystem& system, const std::vector<double>& weights, double threshold) {
  std::multiset<Index> left;
  for (Index element = 0; element < weights.size(); ++element) {
    for (int copy = 0; copy < weights[element]; ++copy) left.insert(element);
  }
  Mapping mapping(weights.size());
  while (!left.empty()) {
    std::pair<double, Index> by_ratio{INFINITY, 0};
    std::pair<double, Index> by_cost{INFINITY, 0};
    for (Index set = 0; set < system.choice_count(); ++set) {
      double size = 0;
      for (const Index element : system.elements(set))
        size += static_cast<double>(left.count(element));
      if (size == 0) continue;
      by_ratio = std::min(by_ratio, {system.costs()[set] / size, set});
      by_cost = std::min(by_cost, {system.costs()[set], set});
    }
    const bool too_dear = by_ratio.first > threshold / static_cast<double>(left.size());
    const Index taken = too_dear ? by_cost.second : by_ratio.second;
    for (const Index element : system.elements(taken)) {
      if (left.erase(element) > 0) mapping[element] = taken;
    }
  }
  return mapping;
}

}  // namespace

TEST(Mapper, IntegerWeightsAgreeWithThePapersCopies) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    const SetSystem system = random_sets(seed, 30, 15);
    const auto weights = random_weights(seed, 30);
    const Forecast forecast(weights, Arrivals::draws(5));
    for (const double threshold : {0.0, 5.0, 9.0, 14.0, 25.0, 1e9}) {
      EXPECT_EQ(threshold_mapping(system, forecast, threshold),
                map_copies(system, weights, threshold));
    }
    EXPECT_EQ(greedy_mapping(system, forecast), map_copies(system, weights, INFINITY));
  }
}

TEST(Mapper, Theorem31InstanceGetsSingletonsForOneRequestAndTheBigSetForMany) {
  constexpr Index n = 100;
  std::vector<Set> sets;
  sets.reserve(n + 1);
  for (Index element = 0; element < n; ++element) sets.push_back({1, {element}});
  sets.push_back({std::sqrt(n), all_indices(n)});
  const SetSystem system(n, sets);
  const std::vector<double> uniform(n, 1);
  EXPECT_EQ(universal_mapping(system, Forecast(uniform, Arrivals::draws(1))), all_indices(n));
  EXPECT_EQ(universal_mapping(system, Forecast(uniform, Arrivals::draws(n))), Mapping(n, n));
}

TEST(Mapper, SweepHoldsBothExtremesAndEveryDoublingGuess) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const SetSystem system = random_sets(seed, 200, 90);
    const Forecast forecast(random_weights(seed, 200), Arrivals::draws(1));
    std::set<Mapping> swept;
    sweep_mappings(system, forecast,
                   [&](const Mapping& mapping) { return swept.insert(mapping), true; });
    const Mapping cheapest = threshold_mapping(system, forecast, 0);
    EXPECT_TRUE(swept.contains(cheapest));
    EXPECT_TRUE(swept.contains(greedy_mapping(system, forecast)));
    for (int doubling = -8; doubling < 4; ++doubling) {
      const double guess = std::ldexp(192 * system.expected_cost(cheapest, forecast), doubling);
      EXPECT_TRUE(swept.contains(threshold_mapping(system, forecast, guess)));
    }
  }
}

TEST(Mapper, FlooredMassesStopGreedyFromChasingTinyElements) {
  // Two sets cover everything, but with masses 4^-i the set of the two heaviest always looks
  // better.
  constexpr Index n = 24;
  std::vector<Set> sets(2);
  std::vector<double> weights;
  for (Index element = 0; element < n; ++element) {
    weights.push_back(std::pow(4.0, -static_cast<double>(element)));
    sets[element % 2].elements.push_back(element);
    if (element % 2 == 1) sets.push_back({1, {element - 1, element}});
  }
  const Mapping mapping = greedy_mapping(SetSystem(n, sets), Forecast(weights, Arrivals::draws(9)));
  EXPECT_LE(std::set<Index>(mapping.begin(), mapping.end()).size(), 6U);
}

TEST(Mapper, MapsElementsOfWeightZeroAndNoElementsAtAll) {
  const SetSystem system(2, std::vector<Set>{{0, {0}}, {2, {1}}});
  EXPECT_EQ(universal_mapping(system, Forecast({1, 0}, Arrivals::draws(3))), (Mapping{0, 1}));
  EXPECT_EQ(universal_mapping(SetSystem(0, {}), Forecast({}, Arrivals::draws(3))), Mapping{});
}

}  // namespace blindcut::test
