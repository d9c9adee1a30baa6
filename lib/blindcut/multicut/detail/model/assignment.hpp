#pragma once

#include <span>
#include <vector>

#include "blindcut/multicut/detail/model/instance.hpp"
#include "blindcut/universal/detail/ledger.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// A plan in the making. Each cut is sorted, and is the boundary of a set of nodes; in a directed
/// network that set may differ from pair to pair.
struct Assignment {
  Lists cuts;
  Mapping cut_of;  ///< For each pair.
};

/// An assignment with its ledger, whose items are the edges.
struct Priced : Assignment, Ledger {
  /// Whether the gain is more than rounding.
  [[nodiscard]] bool beats(double other) const { return cost < other * (1 - 1e-12); }
};

/// The first, unless the second costs less.
inline const Priced& cheaper(const Priced& a, const Priced& b) { return b.cost < a.cost ? b : a; }

/// Keeps the cuts that `mapping` uses, in the order of first use. `cut(choice)` gives the edges.
template <class CutOf>
Assignment used_cuts(Mapping mapping, std::size_t choice_count, CutOf cut) {
  Lists cuts;
  std::vector<Index> number(choice_count, no_index);
  for (Index& choice : mapping) {
    if (number[choice] == no_index) number[choice] = cuts.add(cut(choice));
    choice = number[choice];
  }
  return {std::move(cuts), std::move(mapping)};
}

inline Assignment used_cuts(Mapping mapping, const Lists& cuts) {
  return used_cuts(std::move(mapping), cuts.size(), [&](Index cut) { return cuts[cut]; });
}

/// Linear in the edges, the pairs and the cuts.
Priced price(const Instance& instance, const Arrivals& arrivals, Assignment assignment);

/// Stores equal cuts once.
Assignment merge_equal_cuts(const Assignment& assignment);

/// Gives each pair the cheaper boundary of the two different regions that its ends lie in. Linear
/// time.
Assignment region_cuts(const Instance& instance, const std::vector<Index>& region_of);

}  // namespace blindcut::multicut
