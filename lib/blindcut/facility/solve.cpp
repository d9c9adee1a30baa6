#include "blindcut/facility/solve.hpp"

#include "blindcut/facility/detail/facility_search.hpp"

namespace blindcut::facility {

Solution solve(const Facilities& facilities, const SolveOptions& options) {
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  const Solution found = search_facilities(
      matrix, {}, facility_steps(options.effort, matrix.clients.item_count()),
      options.exact && facilities.has_all_links(), Random(options.seed), Run(options.control));
  return facilities.has_all_links() ? found : matrix.with_nearest_bound(found);
}

}  // namespace blindcut::facility
