#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>

// Every number by which online answers weigh the future. None affects the guarantee.

namespace blindcut::universal::tuning {

/// How many requests may follow this one. A stream of unknown length is taken to go on for about as
/// long again, give or take a factor of nine; a bolder or narrower guess wins on long streams what
/// it loses on short ones. With `k` the guess is narrow, and widens once k has passed.
inline std::array<double, 5> horizons(std::uint64_t request, std::optional<std::uint64_t> k) {
  const auto past = static_cast<double>(request);
  const auto expected = static_cast<double>(k.value_or(0));
  const double middle = std::max({expected - past, 0.2 * expected, 1.6 * (past - expected)});
  const double spread = past <= expected ? 1.25 : 3;
  return {middle / (spread * spread), middle / spread, middle, middle * spread,
          middle * spread * spread};
}

/// Factors on what a plan expects a purchase to save: by the items themselves, and by the other
/// elements that they serve. A plan overstates its need for one item, since later answers adapt. A
/// cut that separates pairs also makes their neighbours cheaper, which no plan sees.
struct Trust {
  double items;
  double elements;
};
inline constexpr Trust cut_trust{0.7, 1.2};
inline constexpr Trust choice_trust{0.85, 0.85};

/// An item that is all but certain to be needed is trusted in full, or a dear one would never be
/// bought.
inline double trusted_chance(double chance, double trust) {
  return chance * (trust + ((1 - trust) * std::pow(chance, 16)));
}

/// An item's price is its cost times a power of the chance that it is not needed later. The first
/// power is the best alone; the others give the greedy cut and a bold one to compare with it.
inline constexpr std::array<double, 3> discount_powers{1, 0, 3};

/// No item is free before it is bought, or a cut would take any number of them.
inline constexpr double least_discounted = 1e-6;

/// Besides the planned and the cheapest sets, this many are weighed, by cost for unserved mass.
inline constexpr std::size_t weighed_sets = 6;

}  // namespace blindcut::universal::tuning
