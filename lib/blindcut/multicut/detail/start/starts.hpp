#pragma once

#include <functional>
#include <vector>

#include "blindcut/multicut/detail/model/job.hpp"

namespace blindcut::multicut {

/// A first plan, from which the search goes on.
struct Start {
  Priced plan;
  bool is_optimal = false;

  /// Set if the budget has cut the start short: makes it in full, for the efforts above `fast`.
  std::function<Priced()> in_full{};
};

/// The paper's section 6.2: decompose, reduce to set cover, map, map back. A directed network has
/// a pool of cuts in place of the trees.
Start papers_route(Job& job);

/// Each pair's own minimum cut, which is optimal for one request.
Start separate_min_cuts(Job& job);

/// The start that `method` names, or for `Method::best` all of them, up to one that is optimal or
/// was stopped.
std::vector<Start> make_starts(Job& job, Method method);

}  // namespace blindcut::multicut
