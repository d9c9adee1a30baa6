#include "blindcut/discs/stations.hpp"

#include <algorithm>
#include <array>
#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"

// Both surfaces lie in space, and a disc is where a ball meets the surface. So one tree of boxes
// serves both, and the poles and the date line need no care.

namespace blindcut::discs {
namespace {

namespace geometry = boost::geometry;
using Corner = geometry::model::point<double, 3, geometry::cs::cartesian>;
using Boxed = std::pair<geometry::model::box<Corner>, Index>;

Corner shifted(const Spot& spot, double by) { return {spot[0] + by, spot[1] + by, spot[2] + by}; }

}  // namespace

struct Ball {
  Spot centre;
  double radius;

  [[nodiscard]] bool holds(const Spot& spot) const {
    double squares = 0;
    for (std::size_t axis = 0; axis < spot.size(); ++axis)
      squares += (spot[axis] - centre[axis]) * (spot[axis] - centre[axis]);
    return squares <= radius * radius;
  }
};

struct Stations::Data {
  Surface surface;
  std::vector<Station> stations;
  std::vector<Ball> balls;
  geometry::index::rtree<Boxed, geometry::index::linear<16>> tree;
};

Stations::Stations(Surface surface, std::vector<Station> stations) {
  std::vector<Ball> balls;
  std::vector<Boxed> boxes;
  for (const auto& [centre, radius, cost] : stations) {
    require(radius >= 0 && radius <= limits::cost && cost >= 0 && cost <= limits::cost,
            "station {} has radius {} and cost {}; each is 0 to {}", balls.size(), radius, cost,
            limits::cost);
    const double angle = radius / earth_radius;
    const double chord = angle < std::numbers::pi ? 2 * earth_radius * std::sin(angle / 2) : radius;
    const Ball& ball = balls.emplace_back(
        Ball{in_space(surface, centre), surface == Surface::plane ? radius : chord});
    const double reach = ball.radius * (1 + 1e-9);
    boxes.push_back({{shifted(ball.centre, -reach), shifted(ball.centre, reach)}, count_of(boxes)});
  }
  data_ = std::make_shared<const Data>(
      Data{surface, std::move(stations), std::move(balls), {boxes.begin(), boxes.end()}});
}

Surface Stations::surface() const { return data_->surface; }

std::span<const Station> Stations::all() const { return data_->stations; }

bool Stations::covers(Index station, Position point) const {
  require_index(station, all().size(), "station");
  return data_->balls[station].holds(in_space(surface(), point));
}

std::vector<Index> Stations::covering(Position point) const {
  const Spot spot = in_space(surface(), point);
  std::vector<Index> found;
  data_->tree.query(geometry::index::intersects(shifted(spot, 0)),
                    boost::make_function_output_iterator([&](const Boxed& near) {
                      if (data_->balls[near.second].holds(spot)) found.push_back(near.second);
                    }));
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace blindcut::discs
