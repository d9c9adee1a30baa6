#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/search.hpp"
#include "blindcut/multicut/detail/refine/move.hpp"

namespace blindcut::multicut {

/// The move that makes one cut for a crowd of pairs, none of which could afford it alone.
///
/// Guess a region, and look at the pairs that leave it. Each bids what it pays now: as a supply at
/// its inner end, and as a demand at its outer end. Edges cost what they would if all those pairs
/// used them. One flow then finds the cut that gains the most, leaving out the pairs that are not
/// worth a detour. Its side is the next guess. Last, each present cut's pairs join or stay by their
/// exact gain.
///
/// In a directed network the region holds either sources or targets, and only those pairs leave.
class alignas(64) GatherMove final : public Move {
 public:
  explicit GatherMove(const SearchIndex& index);

  Change propose(const Snapshot& snapshot, Random random, const Run& run) override;

 private:
  struct Leaver {
    Index pair;
    Index inner;
    Index outer;
  };

  void guess_region(const Snapshot& snapshot, Random& random);
  void add_side(const Snapshot& snapshot, Index cut, Random& random);
  void absorb_ends();
  void find_leavers(const Snapshot& snapshot);
  [[nodiscard]] bool affordable(const Snapshot& snapshot) const;
  std::vector<Index> best_cut(const Snapshot& snapshot, double optimism, double fee,
                              double roughness);
  [[nodiscard]] double marginal_fee(std::span<const Index> cut) const;
  Change settle(const Snapshot& snapshot, std::span<const Index> cut);

  const SearchIndex& index_;
  MinCut flow_;
  LoadShift shift_;
  SparseSet region_;
  Way way_ = forwards;  // in which pairs leave the region
  SparseSet ball_;
  std::array<Search, 2> searches_;
  SparseSet has_left_;  // by pair
  std::vector<Leaver> leavers_;
  SparseMap<double> leaving_;  // by cut
  SparseMap<double> bid_;      // by cut, for a unit of mass
  SparseMap<double> supply_;   // by node
  double mass_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
