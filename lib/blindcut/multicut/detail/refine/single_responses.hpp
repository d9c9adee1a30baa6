#pragma once

#include <cstdint>

#include "blindcut/multicut/detail/model/job.hpp"

namespace blindcut::multicut {

/// Rounds in which each pair takes its best cut, at the exact prices for its own mass beside all
/// the others, until none gains or the steps are spent. The moves of a directed network reach few
/// pairs at a time, and so leave some light ones short of that.
Priced respond_singly(const Job& job, Priced plan, std::uint64_t steps);

}  // namespace blindcut::multicut
