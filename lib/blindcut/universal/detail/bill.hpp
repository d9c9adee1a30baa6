#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut {

/// A cost that falls due if some element of a group of this mass is requested.
struct Charge {
  double cost = 0;
  double mass = 0;
};

double expected_total(std::span<const Charge> charges, const Arrivals& arrivals);

/// What a plan of any problem makes one pay. A requested element buys the items of its choice, each
/// item is paid for once, and the element may have a fee of its own. For multicut the items are a
/// cut's edges; for the other problems a choice is one item, and a client's fee is its connection.
struct Bill {
  Mapping mapping;
  Lists items;                ///< By choice.
  std::vector<double> costs;  ///< By item.
  std::vector<double> fees;   ///< By element; empty if there are none.

  /// For choices that are their own items.
  static Bill of_choices(Mapping mapping, std::span<const double> costs,
                         std::vector<double> fees = {});

  /// For each item, the mass of the elements that buy it.
  [[nodiscard]] std::vector<double> item_loads(const Forecast& forecast) const;
  [[nodiscard]] std::vector<Charge> charges(const Forecast& forecast) const;
  [[nodiscard]] double expected_cost(const Forecast& forecast) const {
    return expected_total(charges(forecast), forecast.arrivals());
  }

  /// Of serving these different elements. Leaves the items in `bought`.
  double cost_of(std::span<const Index> elements, SparseSet& bought) const;
};

}  // namespace blindcut
