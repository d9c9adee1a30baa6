#pragma once

#include <memory>
#include <span>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/refine/change.hpp"
#include "blindcut/multicut/detail/refine/snapshot.hpp"

namespace blindcut::multicut {

/// A way of improving a plan. An object holds one thread's scratch memory, and what it proposes
/// depends only on its arguments.
class Move {
 public:
  virtual ~Move() = default;
  virtual Change propose(const Snapshot& snapshot, Random random, const Run& run) = 0;
};

struct MoveKind {
  std::unique_ptr<Move> (*make)(const SearchIndex& index);
  std::uint64_t (*guessed_steps)(
      std::uint64_t instance_size);  ///< Of one move, until some were measured.
};

/// The kind that varies the most in length comes first, since it sets the size of a batch.
std::span<const MoveKind> move_kinds(const Network& network);

}  // namespace blindcut::multicut
