#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"
#include "blindcut/core/position.hpp"

namespace blindcut::discs {

using Surface = blindcut::Surface;

struct Station {
  Position centre;
  double radius = 0;
  double cost = 1;
};

/// Stations in an R-tree. A station covers the points up to and at its radius. It never changes
/// once made, and copies share their memory. Members throw `ArgumentError` for an index that is out
/// of range, and for a position that is not on the surface.
class Stations {
 public:
  /// O(m log m). Throws `ArgumentError` also for a radius or cost outside 0 to 1e100.
  Stations(Surface surface, std::vector<Station> stations);

  [[nodiscard]] Surface surface() const;
  [[nodiscard]] std::span<const Station> all() const;

  /// Constant time.
  [[nodiscard]] bool covers(Index station, Position point) const;

  /// In rising order. Logarithmic time for each station that is near.
  [[nodiscard]] std::vector<Index> covering(Position point) const;

 private:
  struct Data;
  std::shared_ptr<const Data> data_;
};

}  // namespace blindcut::discs
