#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/discs/stations.hpp"

namespace blindcut::discs {

/// Disc cover, section 6.3 of the paper: the points are the elements, and the stations the choices.
///
/// It becomes a far smaller set cover instance. A disc that lies within another that costs no more
/// is left out, and points in the same discs become one element; neither changes any optimum. It
/// never changes once made, and copies share their memory.
class DiscCover {
 public:
  /// One query of the R-tree for each point. Throws `ArgumentError` for a point that no station
  /// covers; `Stations::covering` tells beforehand.
  DiscCover(const Stations& stations, std::vector<Position> points);

  /// The same for about `count` points that are spread evenly over the covered region. Throws
  /// `ArgumentError` if that has no area, and past ten million points.
  static DiscCover on_mesh(const Stations& stations, std::size_t count);

  [[nodiscard]] const Stations& stations() const;
  [[nodiscard]] std::span<const Position> points() const;

 private:
  friend struct CoverData;
  explicit DiscCover(std::shared_ptr<const struct CoverData> data);
  std::shared_ptr<const struct CoverData> data_;
};

}  // namespace blindcut::discs
