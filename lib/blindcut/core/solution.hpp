#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/core/control.hpp"
#include "blindcut/core/ids.hpp"

namespace blindcut {

/// How to solve a problem whose demands are all known.
struct SolveOptions {
  bool exact = false;  ///< Go on until the solution is proved optimal, or the call is stopped.
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};
};

/// What serves all demands, and how good that is.
template <class Item>
struct SolutionOf {
  std::vector<Item> chosen;  ///< In rising order. None of them is needless.
  double cost = 0;
  double lower_bound = 0;  ///< No solution costs less. It holds even if the call was stopped.
  /// Proved: exactly if all costs are whole or short decimals, and else to nine digits.
  bool optimal = false;
  bool stopped = false;  ///< The time limit or the caller ended the work early.

  std::vector<NodeId> nodes{};  ///< Multicut: the nodes that are removed as well, in rising order.
};

using Solution = SolutionOf<Index>;

}  // namespace blindcut
