#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// Least-element lists (Cohen, 1997). Given an order of the nodes, a node's list holds each centre
/// that is nearer to it than all earlier ones, so it answers "which is the first centre within this
/// radius?" for every radius. In a random order a list has about ln n entries, and one pruned
/// Dijkstra search per centre finds them all in O(m log^2 n) expected time.
struct LeastElements {
  struct Entry {
    double distance;
    Index centre;
    Index nearer = no_index;  ///< The next entry in the same node's list; the last is the node.
    Index toward;             ///< The same centre's entry one step closer to it, an earlier one.
    Index edge;               ///< The edge of that step.
  };
  std::vector<Entry> entries;
  std::vector<Index> first;  ///< For each node, the entry of its farthest centre.
};

/// Lengths are positive; an edge of infinite length is absent. Throws `Stopped`.
LeastElements least_elements(const Network& network, std::span<const double> lengths,
                             std::span<const Index> order, const Run& run);

}  // namespace blindcut
