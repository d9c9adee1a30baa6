#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {

/// Local search over the regions of a multicut in an undirected network, by the expansion moves of
/// Boykov, Veksler and Zabih (2001): one minimum cut finds the best set of nodes for a region to
/// take from all the others.
///
/// A region may not take the partners of its nodes, and of any other pair only the end that is
/// nearer. Where regions are many, it looks only at its surroundings. To leave a local optimum, a
/// region takes all that it may, the others win back what they can, and the result stays unless it
/// is costlier.
class Expansion {
 public:
  /// Refers to `instance`.
  Expansion(const Instance& instance, const Random& random, Run run);

  /// Moves from these regions, by node, until no move gains, or for about `steps`.
  [[nodiscard]] std::vector<Index> descend(std::vector<Index> regions, std::uint64_t steps);

  /// Leaves local optima for about `steps`, or until that has long been in vain.
  void explore(Incumbent& incumbent, std::uint64_t steps);

 private:
  void load(std::vector<Index> regions, std::uint64_t steps);
  [[nodiscard]] bool may_go_on() const { return steps_ < deadline_ && !run_.stopped(); }
  void find_candidates(Index region);
  double expand(Index region);
  double take(std::span<const Index> nodes, Index region);
  double settle();
  void wake(Index region);
  void undo(std::size_t kept);

  const Network& network_;
  Partners partners_;
  Random random_;
  Run run_;
  MinCut flow_;
  std::vector<double> capacities_;  // by edge, at the candidates
  std::vector<Index> region_of_;
  std::vector<std::vector<Index>> members_;       // may hold nodes that have left, and some twice
  std::vector<std::pair<Index, Index>> journal_;  // nodes that moved, and from where
  std::vector<Index> waiting_;                    // regions that may gain by a move
  std::vector<bool> is_waiting_;
  SparseSet candidates_;
  SparseSet barred_;
  std::uint64_t failures_ = 0;  // in a row
  std::uint64_t steps_ = 0;
  std::uint64_t deadline_ = 0;
};

}  // namespace blindcut::multicut
