#include "blindcut/facility/solve.hpp"

#include "blindcut/facility/detail/facility_search.hpp"

namespace blindcut::facility {

Solution solve(const Facilities& facilities, const SolveOptions& options) {
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  return search_facilities(matrix, {}, facility_steps(options.effort, matrix.clients.item_count()),
                           options.exact, Random(options.seed), Run(options.control));
}

}  // namespace blindcut::facility
