#include <utility>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"
#include "blindcut/facility/solve.hpp"

namespace blindcut::facility {

Solution solve_for(const Facilities& facilities, std::vector<Index> clients,
                   const SolveOptions& options) {
  sort_unique(clients);
  const std::size_t count = facilities.element_count();
  if (!clients.empty()) require_index(clients.back(), count, "client");
  if (clients.size() == count) return solve(facilities, options);
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  if (const Places* places = facilities.places()) {
    Places some{places->surface, places->sites, {}, places->distance_price};
    for (const Index client : clients) some.clients.push_back(places->clients[client]);
    return solve(Facilities::at_places(matrix.costs, std::move(some)), options);
  }
  return solve(Facilities(matrix.costs, clients.size(), matrix.links_of(clients)), options);
}

}  // namespace blindcut::facility
