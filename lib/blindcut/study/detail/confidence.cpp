#include "blindcut/study/detail/confidence.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace blindcut {
namespace {

/// High stakes suit samples that are alike, and low ones survive those near 0.
constexpr std::array stakes{1.0, 0.9, 0.6, 0.3, 0.1, 0.03};
constexpr std::array first_capital{0.65, 0.1, 0.1, 0.07, 0.05, 0.03};

bool is_refuted(double mean, std::span<const double> samples) {
  std::array capital = first_capital;
  for (const double sample : samples) {
    for (std::size_t at = 0; at < stakes.size(); ++at)
      capital.at(at) *= 1 - stakes.at(at) + (stakes.at(at) * sample / mean);
    if (std::accumulate(capital.begin(), capital.end(), 0.0) >= 20) return true;
  }
  return false;
}

}  // namespace

double confident_mean(std::span<const double> samples) {
  double low = 0;
  double high = samples.empty() ? 0 : std::ranges::max(samples);
  for (int halving = 0; halving < 40 && high > 0; ++halving) {
    const double middle = std::midpoint(low, high);
    (is_refuted(middle, samples) ? low : high) = middle;
  }
  return low;
}

}  // namespace blindcut
