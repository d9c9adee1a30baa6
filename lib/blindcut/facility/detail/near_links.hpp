#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "blindcut/facility/facilities.hpp"

namespace blindcut::facility {

struct NearLinks {
  std::vector<Link> links;
  bool are_all = true;  ///< Each link that is left out costs as much as opening another site.
};

/// About `most` links at most, and for each client its nearest site.
///
/// A client whose useful links are too many gets a sample of them that thins out with distance,
/// since a far site can stand in for its neighbours. A k-d tree halves the sites again and again,
/// each cell keeping its cheapest, and the client is linked to the few nearest of each of those
/// levels.
NearLinks near_links(std::span<const double> opening_costs, const Places& places, std::size_t most);

}  // namespace blindcut::facility
