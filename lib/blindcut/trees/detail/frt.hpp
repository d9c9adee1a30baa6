#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/network.hpp"
#include "blindcut/trees/tree.hpp"

namespace blindcut {

/// A tree, and what each graph edge carries when every tree edge routes its cost between the
/// centres of its two clusters.
struct RoutedTree {
  Tree tree;
  std::vector<double> carried;
};

/// A random tree whose distances are in expectation within O(log n) of those under `lengths`,
/// which are positive (Fakcharoenphol, Rao and Talwar, 2003).
///
/// Put the nodes in a random order, and halve a random radius again and again. At each radius a
/// cluster splits by the first centre within that radius of each member. O(m log^2 n) expected time
/// and O(n log n) memory. Throws `Stopped`.
RoutedTree frt_tree(const Network& network, std::span<const double> lengths, Random random,
                    const Run& run);

}  // namespace blindcut
