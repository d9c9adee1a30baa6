#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut {

/// Nested clusters of a graph's nodes. Each cluster stands for the tree edge above it, and costs
/// what the graph edges that leave it cost.
///
/// Cluster 0 is the whole graph. Clusters are numbered in depth-first order, so those inside
/// cluster `c` are `c` up to `ends()[c] - 1`. All members take constant time.
class Tree {
 public:
  /// Linear time. Throws `ArgumentError` unless `parents` is in depth-first order and starts with
  /// `no_index`, each cluster has a cost that is not negative, and each home is a cluster.
  Tree(std::vector<Index> parents, std::vector<double> costs, std::vector<Index> homes);

  /// The number of clusters.
  [[nodiscard]] Index size() const { return static_cast<Index>(parents_.size()); }

  [[nodiscard]] std::span<const Index> parents() const { return parents_; }
  [[nodiscard]] std::span<const Index> ends() const { return ends_; }
  [[nodiscard]] std::span<const double> costs() const { return costs_; }

  /// For each node of the graph, the smallest cluster that holds it.
  [[nodiscard]] std::span<const Index> homes() const { return homes_; }

  /// Throws `ArgumentError` if the cluster or the node is out of range.
  [[nodiscard]] bool contains(Index cluster, NodeId node) const;

 private:
  std::vector<Index> parents_;
  std::vector<Index> ends_;
  std::vector<double> costs_;
  std::vector<Index> homes_;
};

}  // namespace blindcut
