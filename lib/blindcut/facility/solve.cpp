#include "blindcut/facility/solve.hpp"

#include "blindcut/facility/detail/facility_search.hpp"
#include "blindcut/facility/detail/place_bound.hpp"
#include "blindcut/facility/detail/tuning.hpp"

namespace blindcut::facility {

Solution solve(const Facilities& facilities, const SolveOptions& options) {
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  const std::uint64_t steps = facility_steps(options.effort, matrix.clients.item_count());
  const Run run(options.control);
  if (facilities.has_all_links())
    return search_facilities(matrix, {}, steps, options.exact, Random(options.seed), run);
  const Solution found = search_facilities(matrix, {}, steps, false, Random(options.seed),
                                           run.for_share_of_time(tuning::selection_share_of_time));
  return with_place_bound(found, matrix, *facilities.places(), steps, run);
}

}  // namespace blindcut::facility
