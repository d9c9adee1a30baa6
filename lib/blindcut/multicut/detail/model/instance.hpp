#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut::multicut {

/// What the algorithms work on: pairs that are connected and can be separated. A pair's weight is
/// its mass, on the grid of `exact_masses`. Only a directed network has uncuttable edges, and they
/// come last.
struct Instance {
  Network network;
  std::vector<Demand> pairs;

  /// If a directed network stands for an undirected graph: each pair as seen from its other end. A
  /// cut for either serves both.
  std::vector<Demand> reversed{};

  /// Edges and pairs together: what amounts of work are measured against.
  [[nodiscard]] std::uint64_t size() const { return network.edge_count() + pairs.size(); }

  /// Of the edges that can be cut.
  [[nodiscard]] std::vector<double> finite_costs() const;

  /// The nodes at which pairs end, in rising order.
  [[nodiscard]] std::vector<Index> terminals() const;
};

}  // namespace blindcut::multicut
