#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/graph/graph.hpp"

namespace blindcut {

/// Which way a search follows the edges. As a number it turns a dart round: `dart ^ way`.
enum Way : std::uint8_t { forwards = 0, backwards = 1 };

/// An edge as seen from one of its ends.
struct Arc {
  Index head = no_index;
  Index dart = no_index;  ///< Twice the edge, plus 1 from its target; `dart ^ 1` is the way back.

  [[nodiscard]] Index edge() const { return dart / 2; }
};

/// The graph as the algorithms want it: adjacency lists, no names, no checks. A one-way edge is
/// in the lists of both its ends, and `allows` tells the way.
class Network {
 public:
  Network() = default;
  Network(std::size_t node_count, std::vector<Edge> edges, std::vector<bool> one_way = {});
  explicit Network(const Graph& graph);

  [[nodiscard]] Index node_count() const { return arcs_.size(); }
  [[nodiscard]] Index edge_count() const { return static_cast<Index>(edges_.size()); }
  [[nodiscard]] std::span<const Edge> edges() const { return edges_; }
  [[nodiscard]] const Edge& edge(Index edge) const { return edges_[edge]; }
  [[nodiscard]] double cost(Index edge) const { return edges_[edge].cost; }
  [[nodiscard]] std::span<const Arc> arcs(Index node) const { return arcs_[node]; }
  [[nodiscard]] std::vector<double> costs() const;

  /// Whether it was given directions. Its pairs are then ordered, and edges may be uncuttable.
  [[nodiscard]] bool is_directed() const { return !one_way_.empty(); }
  [[nodiscard]] bool is_one_way(Index edge) const { return is_directed() && one_way_[edge]; }
  [[nodiscard]] const std::vector<bool>& one_way() const { return one_way_; }

  /// Whether a path may follow this dart.
  [[nodiscard]] bool allows(Index dart) const { return dart % 2 == 0 || !is_one_way(dart / 2); }

 private:
  std::vector<Edge> edges_;
  std::vector<bool> one_way_;
  ListsOf<Arc> arcs_;
};

/// The number of edges on a shortest path to each node; `no_index` if there is none.
std::vector<Index> hops_from(const Network& network, Index start);

/// Each node's connected component, numbered from 0.
std::vector<Index> components(std::size_t node_count, std::span<const Edge> edges);

bool is_forest(std::size_t node_count, std::span<const Edge> edges);

/// Its edges, the costliest first, and among equals in their own order.
std::vector<Edge> maximum_spanning_forest(std::size_t node_count, std::span<const Edge> edges);

/// Each node's group when the uncuttable edges are contracted.
std::vector<Index> inseparable_groups(std::size_t node_count, std::span<const Edge> edges);

/// A network in which groups of nodes have become one, and parallel edges too.
struct Contraction {
  Network network;
  std::vector<Index> edge_of;  ///< For each original edge; `no_index` inside a group.
};

/// `group_of` numbers the groups from 0. Linear expected time.
Contraction contract(std::span<const Edge> edges, const std::vector<Index>& group_of,
                     const std::vector<bool>& one_way = {});

/// Each node's strongly connected component without the edges that are `removed`, numbered from 0.
std::vector<Index> strong_components(const Network& network, const std::vector<bool>& removed);

}  // namespace blindcut
