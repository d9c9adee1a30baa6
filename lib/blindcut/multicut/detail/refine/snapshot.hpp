#pragma once

#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/multicut/detail/model/assignment.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {

/// What all moves know about the instance.
struct SearchIndex {
  SearchIndex(const Instance& of_instance, const Arrivals& with_arrivals);

  const Instance& instance;
  Arrivals arrivals;
  CutSpace space;  ///< Empty for a directed network.
  std::vector<Index> terminals;
  Partners partners;
};

/// The plan as it stands while a batch of moves is being found, indexed for them.
struct Snapshot {
  Snapshot(const SearchIndex& index, const Priced& of_plan);

  /// An edge of the plan, drawn by its share of the expected cost.
  [[nodiscard]] Index costly_edge(Random& random) const;

  const Priced& plan;
  Lists members;  ///< By cut.
  Lists cuts_at;  ///< By edge.

 private:
  std::vector<Index> used_edges_;
  std::vector<double> running_cost_;
};

/// Adds the nodes nearest to those that `ball` holds, until it has `size`. Returns the work done.
std::uint64_t grow_ball(const Network& network, SparseSet& ball, Index size, Random& random);

}  // namespace blindcut::multicut
