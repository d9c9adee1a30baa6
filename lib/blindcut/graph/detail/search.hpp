#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut {

/// A breadth-first search that goes one arc at a time, so that two can take turns and end with the
/// smaller one.
class Search {
 public:
  explicit Search(std::size_t node_count) : seen_(node_count) {}

  void restart(const Network& network, Way way) {
    network_ = &network;
    way_ = way;
    seen_.clear();
    next_node_ = next_arc_ = 0;
  }

  /// False if the node was seen already.
  bool add(Index node) { return seen_.insert(node); }

  [[nodiscard]] bool has_seen(Index node) const { return seen_.contains(node); }
  [[nodiscard]] const std::vector<Index>& seen() const { return seen_.keys(); }

  /// The nodes that were seen, but whose arcs have not all been looked at.
  [[nodiscard]] std::span<const Index> frontier() const {
    return std::span(seen()).subspan(next_node_);
  }

  [[nodiscard]] bool is_closed() const { return next_node_ == seen_.size(); }
  [[nodiscard]] Way way() const { return way_; }

  /// Looks at one arc, and follows it if its edge `is_open`. Returns the node if that is a new one,
  /// and else `no_index`. The search must not be closed.
  template <class IsOpen>
  Index step(IsOpen is_open) {
    const auto arcs = network_->arcs(seen_.keys()[next_node_]);
    if (next_arc_ == arcs.size()) {
      ++next_node_;
      next_arc_ = 0;
      return no_index;
    }
    const Arc arc = arcs[next_arc_++];
    return network_->allows(arc.dart ^ way_) && is_open(arc.edge()) && add(arc.head) ? arc.head
                                                                                     : no_index;
  }

  template <class IsOpen>
  void finish(IsOpen is_open) {
    while (!is_closed()) step(is_open);
  }

 private:
  const Network* network_ = nullptr;
  Way way_ = forwards;
  SparseSet seen_;
  Index next_node_ = 0;
  Index next_arc_ = 0;
};

inline Way opposite(Way way) { return way == forwards ? backwards : forwards; }

}  // namespace blindcut
