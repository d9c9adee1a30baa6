#pragma once

#include <vector>

#include "blindcut/multicut/detail/model/assignment.hpp"

namespace blindcut::multicut {

/// What is left of an undirected instance when only some edges may be cut: the regions between them
/// are nodes, and pairs with the same regions are one. If those are the edges of several plans, it
/// is far smaller than the instance, and still holds every way of piecing their cuts together.
class Overlay {
 public:
  /// The edges that are `kept` separate every pair.
  Overlay(const Instance& whole, const std::vector<bool>& kept);

  [[nodiscard]] const Instance& instance() const { return instance_; }

  /// For a plan whose edges were all kept. Pairs that have become one get the cut of the first.
  [[nodiscard]] Assignment project(const Assignment& plan) const;

  /// At the same expected cost.
  [[nodiscard]] Assignment lift(const Assignment& plan) const;

 private:
  Instance instance_;
  std::vector<Index> edge_of_;
  std::vector<Index> pair_of_;
  Lists edges_behind_;
};

}  // namespace blindcut::multicut
