#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::setcover {

/// The Lagrangian relaxation of set cover, after Caprara, Fischetti and Toth (1999).
///
/// Any multipliers on the elements give a lower bound: their sum, plus all negative reduced costs.
/// The duals of `CoverLp` raise it towards the LP's value. Reduced costs also tell which sets to
/// search.
class Lagrangian {
 public:
  explicit Lagrangian(const CoverMatrix& matrix);

  /// Works for at most about `steps`, and stops once past `cutoff`.
  void ascend(double cutoff, std::uint64_t steps, const Run& run);

  [[nodiscard]] double bound() const { return bound_; }

  [[nodiscard]] std::span<const double> multipliers() const { return multipliers_; }

  /// A cover with this set costs at least `bound()` plus this.
  [[nodiscard]] std::span<const double> reduced_costs() const { return reduced_; }

  /// For each element, its `depth` sets of least reduced cost. Sorted.
  [[nodiscard]] std::vector<Index> core(std::size_t depth) const;

  /// Greedy on reduced costs, with a little noise on the multipliers.
  [[nodiscard]] std::vector<Index> greedy(const CoverMatrix& part, Random& random) const;

 private:
  const CoverMatrix& matrix_;
  std::vector<double> multipliers_;
  std::vector<double> reduced_;
  double bound_ = 0;
};

}  // namespace blindcut::setcover
