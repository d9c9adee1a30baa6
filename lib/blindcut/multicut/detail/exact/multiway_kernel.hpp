#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// The ends, in rising order, if the pairs are exactly all pairs of them; else none.
std::vector<Index> clique_ends(std::span<const Demand> pairs);

/// The terminals, if the pairs are exactly all pairs of three or more; else none.
std::vector<Index> multiway_terminals(const Instance& instance);

/// A smaller multiway cut problem with the same optimum.
struct MultiwayKernel {
  Instance instance;
  std::vector<Index> edge_of;  ///< For each original edge; `no_index` if it is contracted.
  double lower_bound = 0;      ///< Half the sum of the isolating cuts.
};

/// Some best multiway cut leaves a terminal all that lies on its side of a minimum cut from the
/// other terminals (Dahlhaus and others, 1994), so those sides are contracted. So are edges that
/// outweigh the rest at one of their ends, alone or with a triangle, after Henzinger, Noe and
/// Schulz (2020). It ends early, with less contracted, after about `steps` or if the run is
/// stopped.
MultiwayKernel multiway_kernel(const Instance& instance, std::uint64_t steps, const Run& run);

}  // namespace blindcut::multicut
