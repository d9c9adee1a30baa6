#pragma once

#include <string>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

enum class Removable { edges, nodes, both };

/// Nodes that a request may name together: each of them must then be cut off from the other end.
/// A group is not a link. Its members need not stay together, and no path runs through it.
struct Group {
  std::string name;
  std::vector<NodeId> members{};
};

/// What a cut may remove from a graph, and what its requests may name.
struct CutRules {
  Removable cut = Removable::edges;

  /// Without this a node that any request names, also through a group, may not be removed. With
  /// it, removing the node satisfies its requests.
  bool removable_ends = false;

  std::vector<double> node_costs{};  ///< By node, or empty for 1 each. `uncuttable` protects one.
  std::vector<Group> groups{};
};

}  // namespace blindcut
