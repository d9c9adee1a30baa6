#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/universal/forecast.hpp"
#include "blindcut/universal/ratio_queue.hpp"

// The universal mapper: Algorithms 1 to 3 of Grandoni, Gupta, Leonardi, Miettinen, Sankowski and
// Singh, "Set Covering with Our Eyes Closed" (FOCS 2008), for any covering problem.
//
// While elements are unmapped, take the choice of least cost per unmapped mass if that ratio, times
// all the unmapped mass, is within a threshold. Otherwise take the cheapest choice that serves
// anything. With a threshold near 64 times the expected optimum, the mapping's expected cost is
// within O(log mn) of the optimum with hindsight, for n elements and m choices. That optimum is
// unknown, so thresholds are swept and the cheapest mapping is kept.

namespace blindcut {

/// A choice, and what it costs to serve one element alone with it.
struct Offer {
  Index choice = no_index;
  double cost = std::numeric_limits<double>::infinity();
};

/// What is still unmapped during one pass of the mapper.
///
/// - `ratio(choice)`: the least cost per unmapped mass that the choice offers, or infinity if it
///   serves nothing. It never falls as elements are removed.
/// - `members(choice)`: the unmapped elements that give this ratio.
/// - `remove(element)`: the element is now mapped. Called once for each.
template <class State>
concept Coverage = requires(State& state, Index index) {
  { state.ratio(index) } -> std::convertible_to<double>;
  { state.members(index) } -> std::convertible_to<std::vector<Index>>;
  state.remove(index);
};

/// A problem for the mapper. Its elements are those of the forecast that it is used with.
///
/// - `cheapest(element)`: the cheapest way to serve that element alone, and among equals the
///   lowest choice.
/// - `start(masses, forecast)`: a fresh pass. Ratios are over `masses`, which are positive, outlive
///   the pass, and lie on a grid on which their sums and differences are exact.
/// - `expected_cost(mapping, forecast)`: exact; `Forecast::expected_cost` covers the usual case.
template <class Problem>
concept CoveringProblem =
    requires(const Problem& problem, Index element, std::span<const double> masses,
             const Mapping& mapping, const Forecast& forecast) {
      { problem.choice_count() } -> std::convertible_to<std::size_t>;
      { problem.cheapest(element) } -> std::convertible_to<Offer>;
      { problem.start(masses, forecast) } -> Coverage;
      { problem.expected_cost(mapping, forecast) } -> std::convertible_to<double>;
    };

namespace detail {

/// Shares of the total mass, each at least `floor`, rounded up to multiples of 2^-50.
std::vector<double> mapper_masses(const Forecast& forecast, double floor);

/// The floor that the copies of the paper's Appendix A put under each share: 1/n^3.
double copy_floor(const Forecast& forecast);

/// The first point of the threshold grid that is at least `least`. The grid has ratio sqrt(2) and
/// holds 192 * 2^i * `single_cost`, the guesses of Theorem 6.2.
double next_threshold(double single_cost, double least);

template <CoveringProblem Problem>
class Mapper {
 public:
  struct Pass {
    Mapping mapping;
    double same_below;  ///< Higher thresholds give the same mapping up to this one.
  };

  Mapper(const Problem& problem, const Forecast& forecast, std::vector<double> masses)
      : problem_(problem), forecast_(forecast), masses_(std::move(masses)) {
    for (Index element = 0; element < masses_.size(); ++element) {
      const Offer offer = problem.cheapest(element);
      if (offer.choice >= problem.choice_count()) {
        throw ArgumentError("no choice serves element " + std::to_string(element));
      }
      by_price_.emplace_back(offer.cost, offer.choice, element);
      total_mass_ += masses_[element];
      single_cost_ += masses_[element] * offer.cost;
    }
    std::sort(by_price_.begin(), by_price_.end());
    auto coverage = problem.start(masses_, forecast);
    for (Index choice = 0; choice < problem.choice_count(); ++choice) {
      ratios_.push(coverage.ratio(choice), choice);
    }
  }

  /// The expected optimum for one request.
  [[nodiscard]] double single_cost() const { return single_cost_; }

  /// Ratios only rise, so a stale one is a lower bound and only the least are refreshed.
  [[nodiscard]] Pass map(double threshold) const {
    Pass pass{Mapping(masses_.size(), no_index), infinity};
    auto coverage = problem_.start(masses_, forecast_);
    auto ratios = ratios_;
    double unmapped = total_mass_;
    const auto assign = [&](Index element, Index choice) {
      if (pass.mapping.at(element) != no_index) return;
      pass.mapping[element] = choice;
      unmapped -= masses_[element];
      coverage.remove(element);
    };
    auto cheapest = by_price_.begin();
    while (unmapped > 0) {
      const double needed = ratios.least(coverage) * unmapped;
      if (needed == infinity || needed > threshold) {
        pass.same_below = std::min(pass.same_below, needed);
        while (pass.mapping[std::get<2>(*cheapest)] != no_index) ++cheapest;
        const auto [cost, choice, first] = *cheapest;
        for (; cheapest != by_price_.end() && *cheapest < std::tuple(cost, choice, no_index);
             ++cheapest) {
          assign(std::get<2>(*cheapest), choice);
        }
        continue;
      }
      const auto [known, choice] = ratios.pop();
      double ratio = coverage.ratio(choice);
      if (ratio <= known) {
        const double before = unmapped;
        for (const Index element : coverage.members(choice)) assign(element, choice);
        ratio = unmapped < before ? coverage.ratio(choice) : infinity;
      }
      ratios.push(ratio, choice);
    }
    return pass;
  }

 private:
  static constexpr double infinity = std::numeric_limits<double>::infinity();

  const Problem& problem_;
  const Forecast& forecast_;
  std::vector<double> masses_;
  std::vector<std::tuple<double, Index, Index>> by_price_;  // cost, choice, element
  RatioQueue ratios_;
  double total_mass_ = 0;
  double single_cost_ = 0;
};

}  // namespace detail

/// Algorithm 2 for one threshold, which stands for the paper's 64 E[opt]. One pass: it removes each
/// element once, and asks for a choice's ratio whenever that comes near the front of a queue.
/// Throws `ArgumentError` if no choice serves some element.
template <CoveringProblem Problem>
Mapping threshold_mapping(const Problem& problem, const Forecast& forecast, double threshold) {
  const auto masses = detail::mapper_masses(forecast, detail::copy_floor(forecast));
  return detail::Mapper(problem, forecast, masses).map(threshold).mapping;
}

/// Algorithm 1, plain greedy. With equal costs it is competitive for every number of requests.
template <CoveringProblem Problem>
Mapping greedy_mapping(const Problem& problem, const Forecast& forecast) {
  return threshold_mapping(problem, forecast, std::numeric_limits<double>::infinity());
}

/// Calls `visit(mapping)` for each threshold of a geometric grid, until it returns false. The first
/// mapping gives each element its cheapest choice, and the sweep ends with plain greedy; thresholds
/// that are known to repeat a mapping are skipped. It is made with floored masses, which the
/// guarantee needs, and again with the raw ones where they differ. Usually 10 to 30 passes;
/// a `least_growth` from one threshold to the next makes them fewer, and up to 3.9 keeps the
/// guarantee.
template <CoveringProblem Problem, std::predicate<const Mapping&> Visit>
void sweep_mappings(const Problem& problem, const Forecast& forecast, Visit&& visit,
                    double least_growth = 1) {
  std::vector<std::vector<double>> variants{
      detail::mapper_masses(forecast, detail::copy_floor(forecast)),
      detail::mapper_masses(forecast, 0)};
  if (variants[0] == variants[1]) variants.pop_back();
  for (auto& masses : variants) {
    const detail::Mapper mapper(problem, forecast, std::move(masses));
    for (double threshold = -1;;) {
      const auto pass = mapper.map(threshold);
      if (!visit(pass.mapping)) return;
      if (std::isinf(pass.same_below)) break;
      threshold = detail::next_threshold(mapper.single_cost(),
                                         std::max(pass.same_below, threshold * least_growth));
    }
  }
}

/// The mapping of least expected cost in the sweep: Theorems 1.1 and 6.2.
template <CoveringProblem Problem>
Mapping universal_mapping(const Problem& problem, const Forecast& forecast) {
  Mapping best;
  double least = 0;
  sweep_mappings(problem, forecast, [&](const Mapping& mapping) {
    const double cost = problem.expected_cost(mapping, forecast);
    if (best.empty() || cost < least) {
      best = mapping;
      least = cost;
    }
    return true;
  });
  return best;
}

}  // namespace blindcut
