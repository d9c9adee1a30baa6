#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::setcover {

/// Local search by row weighting (Gao, Yao, Weise and Li, 2015), for sets with costs.
///
/// It keeps a selection that is cheaper than the best cover and so leaves something uncovered. Each
/// step takes the best set for one uncovered element, and drops the sets that are missed least
/// until the selection is cheap enough again. Elements that stay uncovered grow heavier, which
/// pushes the search out of local optima. Returns the best cover, which is `cover` if none is
/// cheaper; it stops early at one that costs no more than `good_enough`.
std::vector<Index> row_weighting_search(const CoverMatrix& matrix, std::vector<Index> cover,
                                        double good_enough, std::uint64_t steps, Random random,
                                        const Run& run);

}  // namespace blindcut::setcover
