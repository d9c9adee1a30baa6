#pragma once

#include <mutex>
#include <optional>
#include <vector>

#include "blindcut/discs/detail/cells.hpp"
#include "blindcut/discs/detail/mesh.hpp"
#include "blindcut/discs/disc_cover.hpp"

namespace blindcut::discs {

/// What a `DiscCover` holds.
struct CoverData {
  static const CoverData& of(const DiscCover& cover) { return *cover.data_; }

  /// With a mesh, the points are its own.
  static DiscCover make(const Stations& stations, std::vector<Position> points,
                        std::optional<Mesh> mesh);

  CoverData(Stations own_stations, std::vector<Position> own_points, std::optional<Mesh> own_mesh);

  /// The point at this very position, or on a mesh the one in whose cell it lies.
  [[nodiscard]] std::optional<Index> find(Position position) const;

  /// Made when they are first asked for, which look-ups never do. Throws for an uncovered point.
  [[nodiscard]] const Cells& cells() const;

  Stations stations;
  std::vector<Position> points;
  std::optional<Mesh> mesh;

 private:
  mutable std::once_flag reduced_;
  mutable std::optional<Cells> cells_;
  std::vector<Index> by_position_;
};

}  // namespace blindcut::discs
