#pragma once

#include <span>
#include <vector>

#include "blindcut/multicut/detail/model/assignment.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

/// An instance that is equivalent to the user's larger one, and the ways between the two.
struct Reduction {
  Instance instance;
  Lists items_behind;          ///< For each edge, the graph's items that it stands for.
  std::vector<Index> edge_of;  ///< For each item; `no_index` if it is contracted or dropped.
  std::vector<Index> pair_of;  ///< For each original pair; `no_index` if it needs no cut.

  /// The items behind a cut, sorted.
  [[nodiscard]] std::vector<Index> expand(std::span<const Index> cut) const;

  /// A verified plan for the user's graph. Pairs that the instance has left out get the empty cut.
  [[nodiscard]] Plan lift(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                          const Assignment& assignment, const Findings& findings) const;

  /// The part of a mapping of the user's pairs that is about the instance's.
  [[nodiscard]] Mapping project_mapping(const Mapping& mapping) const;

  /// What is left of some sorted items. Only under `without_uncuttable` does it separate the same
  /// pairs.
  [[nodiscard]] std::vector<Index> project_cut(std::span<const Index> cut) const;
};

/// Contracts the uncuttable edges, and leaves out the pairs that are not connected. Linear time.
/// One-way links, removable nodes and groups give a directed instance, from their `SplitNetwork`.
Reduction without_uncuttable(const Graph& graph, std::span<const Demand> pairs,
                             std::span<const double> masses);

/// Contracts the uncuttable edges, and then every edge that no best plan or multicut needs: if a
/// node is in no pair and one of its edges costs as much as the others together, then putting the
/// node on that neighbour's side of every cut never costs more. This peels off dead ends and turns
/// chains into their cheapest edge. In a directed network that edge must be two-way, or the
/// node's only way in or out. Near-linear time.
///
/// `all_pairs`, if it is given, says which nodes are protected, in place of `pairs`.
Reduction reduce(const Graph& graph, std::span<const Demand> pairs, std::span<const double> masses,
                 std::span<const Demand> all_pairs = {});

}  // namespace blindcut::multicut
