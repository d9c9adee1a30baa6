#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "blindcut/facility/facilities.hpp"
#include "blindcut/setcover/set_system.hpp"

namespace blindcut::test {

/// A tiny set cover or facility location instance in full, with its answers by enumeration.
struct Choices {
  explicit Choices(const setcover::SetSystem& system);
  explicit Choices(const facility::Facilities& facilities);

  /// Of opening these and connecting the elements in the bit set; infinite if one is not served.
  [[nodiscard]] double cost(std::span<const Index> open, unsigned elements = ~0U) const;
  [[nodiscard]] double optimum(unsigned elements = ~0U) const;

  [[nodiscard]] double expected_cost(const Mapping& mapping, const std::vector<double>& weights,
                                     std::uint64_t k) const;
  [[nodiscard]] double best_plan(const std::vector<double>& weights, std::uint64_t k) const;

  std::vector<double> opening;
  std::vector<std::vector<double>> fees;  ///< By element and choice; infinite without a link.
};

/// The mean of `cost(elements)` over the bit sets that k draws give, exactly.
double mean_over_requests(const std::vector<double>& weights, std::uint64_t k,
                          const std::function<double(unsigned)>& cost);

/// Each client has up to four links.
facility::Facilities random_facilities(std::uint64_t seed, Index clients, Index facilities);

}  // namespace blindcut::test
