#include "blindcut/setcover/solve.hpp"

#include "blindcut/setcover/detail/cover_search.hpp"

namespace blindcut::setcover {

Solution solve(const SetSystem& system, const SolveOptions& options) {
  const CoverMatrix& matrix = SystemAccess::matrix(system);
  return search_cover(matrix, {}, cover_steps(options.effort, matrix.elements.item_count()),
                      options.exact, Random(options.seed), Run(options.control));
}

}  // namespace blindcut::setcover
