#include "support/choices.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "blindcut/core/detail/random.hpp"

namespace blindcut::test {
namespace {

constexpr double no_link = std::numeric_limits<double>::infinity();

}  // namespace

Choices::Choices(const setcover::SetSystem& system)
    : opening(system.costs().begin(), system.costs().end()),
      fees(system.element_count(), std::vector(opening.size(), no_link)) {
  for (Index set = 0; set < opening.size(); ++set) {
    for (const Index element : system.elements(set)) fees[element][set] = 0;
  }
}

Choices::Choices(const facility::Facilities& facilities)
    : opening(facilities.costs().begin(), facilities.costs().end()),
      fees(facilities.element_count()) {
  for (Index client = 0; client < fees.size(); ++client) {
    for (Index facility = 0; facility < opening.size(); ++facility) {
      fees[client].push_back(facilities.connection(facility, client).value_or(no_link));
    }
  }
}

double Choices::cost(std::span<const Index> open, unsigned elements) const {
  double total = 0;
  for (const Index choice : open) total += opening[choice];
  for (std::size_t element = 0; element < fees.size(); ++element) {
    double nearest = no_link;
    for (const Index choice : open) nearest = std::min(nearest, fees[element][choice]);
    if (((elements >> (element % 32)) & 1U) != 0) total += nearest;
  }
  return total;
}

double Choices::optimum(unsigned elements) const {
  double best = no_link;
  for (unsigned bits = 0; bits < 1U << opening.size(); ++bits) {
    std::vector<Index> open;
    for (Index choice = 0; choice < opening.size(); ++choice) {
      if (((bits >> choice) & 1U) != 0) open.push_back(choice);
    }
    best = std::min(best, cost(open, elements));
  }
  return best;
}

double Choices::expected_cost(const Mapping& mapping, const std::vector<double>& weights,
                              std::uint64_t k) const {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  const auto chance = [&](double weight) {
    return 1 - std::pow(std::max(0.0, 1 - (weight / sum)), k);
  };
  double total = 0;
  std::vector<double> load(opening.size());
  for (std::size_t element = 0; element < mapping.size(); ++element) {
    load[mapping[element]] += weights[element];
    total += fees[element][mapping[element]] * chance(weights[element]);
  }
  for (std::size_t choice = 0; choice < load.size(); ++choice) {
    total += opening[choice] * chance(load[choice]);
  }
  return total;
}

double Choices::best_plan(const std::vector<double>& weights, std::uint64_t k) const {
  Mapping mapping;
  const std::function<double()> extend = [&] {
    if (mapping.size() == fees.size()) return expected_cost(mapping, weights, k);
    double best = no_link;
    for (Index choice = 0; choice < opening.size(); ++choice) {
      if (fees[mapping.size()][choice] == no_link) continue;
      mapping.push_back(choice);
      best = std::min(best, extend());
      mapping.pop_back();
    }
    return best;
  };
  return extend();
}

double mean_over_requests(const std::vector<double>& weights, std::uint64_t k,
                          const std::function<double(unsigned)>& cost) {
  const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
  std::vector<double> chances(std::size_t{1} << weights.size());
  chances[0] = 1;
  for (std::uint64_t draw = 0; draw < k; ++draw) {
    std::vector<double> next(chances.size());
    for (unsigned bits = 0; bits < chances.size(); ++bits) {
      for (std::size_t at = 0; at < weights.size(); ++at) {
        next[bits | (1U << at)] += chances[bits] * weights[at] / sum;
      }
    }
    chances = next;
  }
  double mean = 0;
  for (unsigned bits = 0; bits < chances.size(); ++bits) {
    if (chances[bits] > 0) mean += chances[bits] * cost(bits);
  }
  return mean;
}

facility::Facilities random_facilities(std::uint64_t seed, Index clients, Index facilities) {
  Random random(seed);
  std::vector<double> opening(facilities);
  for (double& cost : opening) cost = random.between(1, 12);
  std::vector<facility::Link> links;
  links.reserve(std::size_t{4} * clients);
  for (Index at = 0; at < 4 * clients; ++at) {
    links.push_back({random.below(facilities), at / 4, random.between(0, 5)});
  }
  return {opening, clients, links};
}

}  // namespace blindcut::test
