#pragma once

#include <span>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// For each item its cost, which is infinite for a node that the rules protect because one of these
/// pairs names it. Linear time.
std::vector<double> removal_costs(const Graph& graph, std::span<const Demand> pairs);

/// A graph with one-way links, removable nodes or groups as a directed network in which only edges
/// are cut, each item is one edge, and each request is a pair of nodes.
///
/// A removable node is split into an entry and an exit, with the node's edge between them. A
/// two-way link at such a node becomes a one-way edge that both exits lead to and that leads to
/// both entries. A group gets a source that leads to its members and a sink that they lead to, so
/// that no path runs through it. All these further edges are uncuttable.
struct SplitNetwork {
  /// `costs` are by item. Links at a node that is `left_out` are dropped. Linear time.
  SplitNetwork(const Graph& graph, std::span<const double> costs,
               const std::vector<bool>& left_out = {});

  /// The two nodes between which a request must leave no path.
  [[nodiscard]] Demand ends(const Demand& request) const {
    return {NodeId(source_of[request.source]), NodeId(sink_of[request.target]), request.weight};
  }

  /// Sorted.
  [[nodiscard]] std::vector<Index> items(std::span<const Index> cut) const;

  Network network;
  std::vector<Index> edge_of;    ///< By item; `no_index` if it is uncuttable.
  std::vector<Index> item_of;    ///< By edge; likewise.
  std::vector<Index> source_of;  ///< By node or group of the graph.
  std::vector<Index> sink_of;
};

}  // namespace blindcut
