#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

/// For each element, the choice that serves it.
using Mapping = std::vector<Index>;

/// How requests arrive. In both models each element has a *mass*, masses add up, and the chance
/// that some element of a group is requested is a concave function of the group's mass. That is
/// all that the algorithms need to know. Every member takes constant time.
class Arrivals {
 public:
  /// `k` independent draws from one distribution. Throws `ArgumentError` if `k` is 0.
  static Arrivals draws(std::uint64_t k);

  /// Each element is requested or not, with a probability of its own.
  static Arrivals independent();

  /// Empty under independent activation.
  [[nodiscard]] std::optional<std::uint64_t> k() const { return k_; }

  /// The mass of an element with this probability.
  [[nodiscard]] double mass(double probability) const;

  /// The probability that a group of this mass gets at least one request.
  [[nodiscard]] double chance(double mass) const;

  /// The derivative of `chance`.
  [[nodiscard]] double slope(double mass) const;

 private:
  explicit Arrivals(std::optional<std::uint64_t> k) : k_(k) {}
  std::optional<std::uint64_t> k_;
};

/// What is known beforehand: how likely each element is, and how requests arrive.
class Forecast {
 public:
  /// Under `Arrivals::draws` the weights are scaled to add up to 1; under independent activation
  /// they are the probabilities. Throws `ArgumentError` for a weight that is negative, not finite
  /// or an impossible probability, and if there are weights to draw from but all are 0.
  Forecast(std::vector<double> weights, Arrivals arrivals);

  [[nodiscard]] std::size_t size() const { return probabilities_.size(); }
  [[nodiscard]] const Arrivals& arrivals() const { return arrivals_; }
  [[nodiscard]] std::span<const double> probabilities() const { return probabilities_; }
  [[nodiscard]] std::span<const double> masses() const { return masses_; }

  /// The total mass that `mapping` sends to each choice. Linear time. Throws `ArgumentError`
  /// unless the mapping gives every element a choice below `choice_count`.
  [[nodiscard]] std::vector<double> loads(const Mapping& mapping, std::size_t choice_count) const;

  /// The exact expected cost when a choice costs `costs[choice]` once, however many of its
  /// elements are requested. Linear time.
  [[nodiscard]] double expected_cost(const Mapping& mapping, std::span<const double> costs) const;

 private:
  std::vector<double> probabilities_;
  std::vector<double> masses_;
  Arrivals arrivals_;
};

}  // namespace blindcut
