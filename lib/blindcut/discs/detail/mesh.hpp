#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/discs/stations.hpp"

namespace blindcut::discs {

/// Points at the centres of a grid's cells, listed row by row. On the globe the step is in degrees
/// of latitude, and a row has as many columns as keep the cells square, so that all have the same
/// area. Saved plans hold rows and columns, so their meaning must never change.
class Mesh {
 public:
  /// Neighbours in one row.
  struct Stretch {
    std::int64_t row = 0;
    std::int64_t column = 0;
    std::int64_t count = 0;
  };

  /// About `count` points, all of them covered. No time is spent on the space between the discs.
  static Mesh over(const Stations& stations, std::size_t count);

  /// Throws `ArgumentError` unless the stretches are in order, apart, on the surface and within the
  /// limit on points.
  Mesh(Surface surface, double step, std::vector<Stretch> stretches);

  [[nodiscard]] double step() const { return step_; }
  [[nodiscard]] std::span<const Stretch> stretches() const { return stretches_; }
  [[nodiscard]] std::vector<Position> positions() const;

  /// The point in whose cell this position lies, if the mesh has it. Logarithmic time.
  [[nodiscard]] std::optional<Index> find(Position position) const;

 private:
  Surface surface_;
  double step_;
  std::vector<Stretch> stretches_;
  std::vector<Index> first_point_;  // by stretch
};

}  // namespace blindcut::discs
