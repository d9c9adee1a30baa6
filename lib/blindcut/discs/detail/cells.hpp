#pragma once

#include <span>
#include <vector>

#include "blindcut/discs/stations.hpp"
#include "blindcut/setcover/set_system.hpp"

namespace blindcut::discs {

/// Disc cover as set cover. A cell is all the points that lie in the same discs. The sets are the
/// stations, and one whose disc lies within another that costs no more has an empty set.
struct Cells {
  Cells(const Stations& stations, std::span<const Position> points);

  /// The cells' weights, from the points'.
  [[nodiscard]] std::vector<double> weights(const std::vector<double>& of_points,
                                            const Arrivals& arrivals) const;

  /// The points' mapping, from the cells'.
  [[nodiscard]] Mapping spread(const Mapping& of_cells) const;

  std::vector<Index> cell_of;  ///< By point.
  setcover::SetSystem system{0, {}};
};

}  // namespace blindcut::discs
