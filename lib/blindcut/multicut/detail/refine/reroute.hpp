#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/refine/move.hpp"

namespace blindcut::multicut {

/// Ruin and recreate, for directed networks, whose cuts have no sides from which to make a kernel.
///
/// Some related pairs give up their cuts: those through one edge or a few near it, or those at one
/// end. The heavier ones then take a minimum cut each, under prices that are distorted and that
/// count on the others to join. Last, every pair settles for the cheapest of the old and new cuts
/// that serve it.
class alignas(64) RerouteMove final : public Move {
 public:
  explicit RerouteMove(const SearchIndex& index);

  Change propose(const Snapshot& snapshot, Random random, const Run& run) override;

 private:
  /// A pair without its cut. The options are places in `cuts_`, and its old cut is the first.
  struct Loose {
    Index pair;
    double mass;
    std::vector<Index> options;
    Index chosen = no_index;
  };

  void choose_pairs(const Snapshot& snapshot, Index edge, Random& random);
  void add_cut(const Loose& loose, const MinCut::Capacity& capacity);
  [[nodiscard]] double price(Index edge, double mass) const;
  void take(Loose& loose, Index option);
  bool settle(Loose& loose);

  const SearchIndex& index_;
  MinCut flow_;
  LoadShift shift_;
  SparseSet ball_;
  SparseSet pairs_;
  SparseMap<Index> option_of_;  // by cut of the plan
  std::vector<Loose> loose_;
  Lists cuts_;
  double rise_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
