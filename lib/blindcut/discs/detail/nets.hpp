#pragma once

#include <cstdint>

#include "blindcut/setcover/detail/partial_covers.hpp"

namespace blindcut::discs {

/// Partial covers for set systems of small VC dimension, after Brönnimann and Goodrich (1995).
///
/// The coverage LP spreads the budget b over the discs as weights. The mass that it covers by less
/// than half is at most twice what the best b discs leave uncovered. Discs are then drawn by those
/// weights until they hit every other point. That is a 1/2b-net, and as discs have a constant VC
/// dimension, it is reached after O(b log b) draws in expectation. Where there are more points than
/// the LP can take, it gets a sample by mass, and the bound on what is left holds for that sample.
setcover::PartialCover net_partial_cover(std::uint64_t seed);

}  // namespace blindcut::discs
