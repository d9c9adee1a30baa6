#include "blindcut/trees/tree.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut {

Tree::Tree(std::vector<Index> parents, std::vector<double> costs, std::vector<Index> homes)
    : parents_(std::move(parents)),
      ends_(parents_.size(), size()),
      costs_(std::move(costs)),
      homes_(std::move(homes)) {
  require(size() > 0 && parents_[0] == no_index, "a tree starts with a root that has no parent");
  require(costs_.size() == size(), "a tree has {} clusters but {} costs", size(), costs_.size());
  for (Index cluster = 1; cluster < size(); ++cluster) {
    for (Index open = cluster - 1; open != parents_[cluster]; open = parents_[open]) {
      require(open != 0, "cluster {} is not in depth-first order", cluster);
      ends_[open] = cluster;
    }
    require(costs_[cluster] >= 0, "cluster {} costs {}", cluster, costs_[cluster]);
  }
  for (const Index home : homes_) require_index(home, size(), "cluster");
}

bool Tree::contains(Index cluster, NodeId node) const {
  require_index(cluster, size(), "cluster");
  require_index(node, homes_.size(), "node");
  return cluster <= homes_[node] && homes_[node] < ends_[cluster];
}

}  // namespace blindcut
