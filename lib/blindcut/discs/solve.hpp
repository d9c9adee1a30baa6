#pragma once

#include "blindcut/discs/disc_cover.hpp"
#include "blindcut/universal/solution.hpp"

namespace blindcut::discs {

/// Stations that cover every point. As `setcover::solve`.
Solution solve(const DiscCover& cover, const SolveOptions& options = {});

}  // namespace blindcut::discs
