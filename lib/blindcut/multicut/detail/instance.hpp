#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut::multicut {

/// What the algorithms work on: finite costs, and pairs that are connected and not yet separated.
/// A pair's weight is its mass, on the grid of `exact_masses`.
struct Instance {
  Network network;
  std::vector<Demand> pairs;

  /// Edges and pairs together: what amounts of work are measured against.
  [[nodiscard]] std::uint64_t size() const { return network.edge_count() + pairs.size(); }

  /// The nodes at which pairs end, in rising order.
  [[nodiscard]] std::vector<Index> terminals() const;
};

/// An instance that is equivalent to a larger one, and the way back.
struct Shrunk {
  Instance instance;
  Lists edges_behind;          ///< For each edge, the original edges that it stands for.
  std::vector<Index> edge_of;  ///< For each original edge; `no_index` if it is contracted.
  std::vector<Index> pair_of;  ///< For each original pair; `no_index` if it needs no cut.

  /// The original edges behind a cut, sorted.
  [[nodiscard]] std::vector<EdgeId> expand(std::span<const Index> cut) const;
};

/// Throws `ArgumentError`, naming the pair, if uncuttable edges join the ends of a pair.
void require_separable(const Graph& graph, std::span<const Demand> pairs);

/// Contracts the uncuttable edges, and leaves out the pairs that are not connected. Linear time.
Shrunk without_uncuttable(const Graph& graph, std::span<const Demand> pairs,
                          std::span<const double> masses);

/// Contracts the uncuttable edges, and then every edge that no best plan or multicut needs: if a
/// node is in no pair and one of its edges costs as much as the others together, then putting the
/// node on that neighbour's side of every cut never costs more. This peels off dead ends and turns
/// chains into their cheapest edge. Near-linear time.
Shrunk shrink(const Graph& graph, std::span<const Demand> pairs, std::span<const double> masses);

}  // namespace blindcut::multicut
