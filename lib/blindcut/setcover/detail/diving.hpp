#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

// A dive solves the LP roughly, fixes the sets that it likes best, and goes on with what those
// leave. Unlike greedy it sees that one choice has spoilt others, which matters where the sets of a
// good cover hardly overlap, as routes do. All sets are priced throughout, so that the small ones
// are found which fill the last gaps. `multipliers` are the Lagrangian's.

namespace blindcut::setcover {

/// One dive, which fixes more sets at a time if it has few `steps`. It adds what it took to
/// `spent`. If the run stops, the cheapest sets complete the cover.
std::vector<Index> dive(const CoverMatrix& matrix, std::span<const double> multipliers,
                        std::uint64_t steps, std::uint64_t& spent, Random& random, const Run& run);

/// Large neighbourhood search for about `steps`: takes related sets out of the cover, dives for
/// what they leave, and keeps the result unless it costs more. Sets are related if they meet the
/// same set of the `core`. It stops early at a cover that costs no more than `good_enough`.
std::vector<Index> search_by_dives(const CoverMatrix& matrix, const CoverMatrix& core,
                                   std::span<const double> multipliers,
                                   std::span<const Index> cover, double good_enough,
                                   std::uint64_t steps, Random random, const Run& run);

}  // namespace blindcut::setcover
