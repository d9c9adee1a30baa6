#include <utility>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"
#include "blindcut/facility/detail/place_bound.hpp"
#include "blindcut/facility/solve.hpp"

namespace blindcut::facility {

Solution solve_for(const Facilities& facilities, std::vector<Index> clients,
                   const SolveOptions& options) {
  sort_unique(clients);
  const std::size_t count = facilities.element_count();
  if (!clients.empty()) require_index(clients.back(), count, "client");
  if (clients.size() == count) return solve(facilities, options);
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  if (const Places* places = facilities.places())
    return solve(Facilities::at_places(matrix.costs, with_clients(*places, clients)), options);
  return solve(Facilities(matrix.costs, clients.size(), matrix.links_of(clients)), options);
}

}  // namespace blindcut::facility
