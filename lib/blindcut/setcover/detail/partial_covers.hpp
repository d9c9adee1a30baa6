#pragma once

#include <functional>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/lp/detail/model.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

// Section 2's variants for equal costs. For budgets b = 1, 2, 4, ... they choose about b sets that
// cover as much of the unmapped mass as b sets can, and map each element to the first that holds
// it.

namespace blindcut::setcover {

/// The unmapped elements, with masses that add up to 1.
struct Remainder {
  CoverMatrix matrix;
  std::vector<double> masses;

  /// Up to `budget` of the `candidates`, each covering the most mass that is left.
  [[nodiscard]] std::vector<Index> greedy(std::span<const Index> candidates,
                                          std::size_t budget) const;

  /// The least mass that `budget` of these sets leave uncovered. Its first columns are the sets.
  [[nodiscard]] lp::Model coverage_model(std::span<const Index> sets, std::size_t budget) const;

  /// The sets that still hold an element.
  [[nodiscard]] std::vector<Index> useful_sets() const;
};

using PartialCover =
    std::function<std::vector<Index>(const Remainder&, std::size_t budget, const Run&)>;

/// Once the run is stopped, greedy does the rest.
Mapping map_by_budgets(const CoverMatrix& matrix, const Forecast& forecast,
                       const PartialCover& choose, const Run& run);

/// By branch and bound, which only `Effort::thorough` lets run without limit. Each cover that is
/// not proved adds 1 to `unproved`.
PartialCover exact_partial_cover(Effort effort, std::size_t& unproved);

}  // namespace blindcut::setcover
