#pragma once

#include <cstdint>
#include <span>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"

namespace blindcut::facility {

/// A bound on every plan over all links between `places`, of which `matrix` has only a selection.
///
/// The multipliers of `price_bound` are found on the selection, in about `steps`. Any multipliers
/// give a bound, so they are then valued with all links. A client bids only for the sites within
/// its multiplier's reach, and those are found by position, one site at a time.
double place_bound(const LinkMatrix& matrix, const Places& places, const Forecast& forecast,
                   double known, std::uint64_t steps, const Run& run);

/// A solution on the selection, which took `steps`, with the claims that hold for all links.
Solution with_place_bound(Solution solution, const LinkMatrix& matrix, const Places& places,
                          std::uint64_t steps, const Run& run);

/// The same sites, with some of the clients.
Places with_clients(const Places& places, std::span<const Index> clients);

}  // namespace blindcut::facility
