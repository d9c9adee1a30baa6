#pragma once

#include <cstdint>
#include <span>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"
#include "blindcut/setcover/detail/tuning.hpp"

namespace blindcut::setcover {

using tuning::cover_steps;

/// Minimum set cover: Lagrangian relaxation for a bound and a core of promising sets, then a dive,
/// and rounds of dives and row weighting for about `steps`. With `exact`, Cbc goes on from there,
/// on the sets that reduced-cost fixing leaves. `start` need not be a cover.
Solution search_cover(const CoverMatrix& matrix, std::span<const Index> start, std::uint64_t steps,
                      bool exact, const Random& random, const Run& run);

}  // namespace blindcut::setcover
