#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::setcover {

/// Prices on the elements, after Caprara, Fischetti and Toth (1999).
///
/// Any prices give a lower bound: their sum, less what each set would gain by selling its elements.
/// Subgradient steps raise it towards the LP's value, on a core of the most promising sets that is
/// chosen again from all sets every few steps. Good prices also tell which sets are worth a search.
class Lagrangian {
 public:
  explicit Lagrangian(const CoverMatrix& matrix);

  /// Works for at most about `steps`, aiming at `upper_bound`, and stops once past `cutoff`.
  void ascend(double upper_bound, double cutoff, std::uint64_t steps, const Run& run);

  [[nodiscard]] double bound() const { return bound_; }

  /// A cover with this set costs at least `bound()` plus this.
  [[nodiscard]] std::span<const double> reduced_costs() const { return reduced_; }

  /// For each element, its `depth` sets of least reduced cost. Sorted.
  [[nodiscard]] std::vector<Index> core(std::size_t depth) const {
    return core_for(reduced_, depth);
  }

  /// Greedy, with each element worth its price times a little noise.
  [[nodiscard]] std::vector<Index> greedy(const CoverMatrix& part, Random& random) const;

 private:
  [[nodiscard]] std::vector<Index> core_for(std::span<const double> reduced,
                                            std::size_t depth) const;

  const CoverMatrix& matrix_;
  std::vector<double> prices_;
  std::vector<double> reduced_;
  double bound_ = 0;
};

}  // namespace blindcut::setcover
