#include "blindcut/discs/solve.hpp"

#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/setcover/solve.hpp"

namespace blindcut::discs {

Solution solve(const DiscCover& cover, const SolveOptions& options) {
  return setcover::solve(CoverData::of(cover).cells().system, options);
}

}  // namespace blindcut::discs
