#pragma once

#include <span>

#include "blindcut/multicut/detail/start/starts.hpp"

namespace blindcut::multicut {

/// Local search from the cheapest start, and then as many tournaments as the budget has: among
/// fresh searches from all starts and from the relaxation, each followed by oscillation of its
/// winner. The result costs no more than any start.
Priced refine(Job& job, std::span<const Start> starts);

}  // namespace blindcut::multicut
