#include "blindcut/universal/mapper.hpp"

#include <numbers>
#include <numeric>

#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::detail {

std::vector<double> mapper_masses(const Forecast& forecast, double floor) {
  std::vector<double> shares(forecast.masses().begin(), forecast.masses().end());
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  for (double& share : shares) share = on_grid(std::max(floor, total > 0 ? share / total : 0), 1);
  return shares;
}

double copy_floor(const Forecast& forecast) {
  return std::pow(static_cast<double>(std::max<std::size_t>(forecast.size(), 2)), -3);
}

double next_threshold(double single_cost, double least) {
  double threshold = single_cost * 192 / 256;
  if (threshold <= 0) return least;
  while (threshold < least) {
    if (threshold * std::numbers::sqrt2 >= least) return threshold * std::numbers::sqrt2;
    threshold *= 2;
  }
  return threshold;
}

}  // namespace blindcut::detail
