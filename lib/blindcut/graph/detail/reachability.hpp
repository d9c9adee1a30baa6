#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/detail/search.hpp"

namespace blindcut {

/// Shortest paths from and to one node of a directed network's largest strong component.
class Landmark {
 public:
  /// Positions in the depth-first order of one of the two trees.
  using Range = std::pair<Index, Index>;

  /// Linear time.
  explicit Landmark(const Network& network);

  [[nodiscard]] const Network& network() const { return network_; }

  /// The nodes whose paths use one of these edges, as sorted, disjoint ranges. The paths lead from
  /// the landmark if `way` is forwards, and else to it.
  [[nodiscard]] std::vector<Range> broken_by(std::span<const Index> edges, Way way) const;

  [[nodiscard]] bool has_path(Index node, Way way, std::span<const Range> broken) const;

 private:
  struct Paths {
    std::vector<Index> last_edge;  // by node, as is `below`
    std::vector<Range> below;
  };
  [[nodiscard]] Paths paths(Index root, Way way) const;

  const Network& network_;
  std::array<Paths, 2> paths_;
};

/// Which nodes of a directed network reach which, once some edges are removed.
///
/// A search from each of the two nodes takes turns, so a "no" costs what the smaller side does. A
/// "yes" is known when they meet, or when both have come to intact paths of the `Landmark`, which
/// in the bulk of a network is at once. If the searches for one set of edges still come to cost as
/// much as the whole network, its strong components are contracted.
class Reachability {
 public:
  explicit Reachability(const Landmark& landmark);

  /// In place of the edges that were removed before.
  void remove(std::span<const Index> edges);

  bool connects(Index source, Index target);

  /// Those of some removed `edges` that a search from `end` comes up against. The others can be put
  /// back without its getting further, and once that is done from both ends of a pair that they
  /// separate, none is needless.
  std::vector<Index> facing(Index end, Way way, std::span<const Index> edges);

  /// Until other edges are removed, nodes with the same number reach each other.
  [[nodiscard]] Index representative(Index node) const {
    return condensed_ ? network_.node_count() + component_[node] : node;
  }

 private:
  void begin(Index end, Way way);
  bool finds(Index node);
  [[nodiscard]] bool touches_landmark(Index node, Way way) const;
  [[nodiscard]] Index image(Index node) const { return condensed_ ? component_[node] : node; }
  void condense();

  const Landmark& landmark_;
  const Network& network_;
  std::vector<Index> removed_;
  std::vector<bool> is_removed_;
  std::array<std::vector<Landmark::Range>, 2> broken_;
  std::optional<Network> condensed_;
  std::vector<Index> component_;
  Search near_;  // from the end; it is kept from one question to the next
  Search far_;
  Index end_ = no_index;
  bool near_touches_ = false;
  std::uint64_t steps_ = 0;
  std::uint64_t condense_at_ = 0;
};

/// The first pair with a path from its source to its target, or `no_index`.
Index first_connected(const Network& network, std::span<const Demand> pairs);

}  // namespace blindcut
