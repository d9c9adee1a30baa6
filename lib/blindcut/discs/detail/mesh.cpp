#include "blindcut/discs/detail/mesh.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"

namespace blindcut::discs {
namespace {

constexpr double farthest_cell = 1e14;

/// Each attempt at a step passes over all discs, so a count this near the wanted one will do. Some
/// counts cannot be met, and discs that the mesh misses altogether need the most attempts.
constexpr double accepted_miss = 0.002;
constexpr int attempts_to_improve = 12;
constexpr int attempts_to_fit = 60;

struct Grid {
  Surface surface;
  double step;

  [[nodiscard]] double y(std::int64_t row) const { return (static_cast<double>(row) + 0.5) * step; }

  /// On the globe an even number of columns goes round, from -180 degrees.
  [[nodiscard]] double width(std::int64_t row) const {
    return surface == Surface::plane
               ? step
               : 180 / std::max(1.0, std::round(180 * std::cos(y(row) * degree) / step));
  }

  [[nodiscard]] Position at(std::int64_t row, std::int64_t column) const {
    return {(static_cast<double>(column) + 0.5) * width(row), y(row)};
  }
};

/// The first cell of this size whose centre lies from `low` to `high`, and one past the last.
std::pair<std::int64_t, std::int64_t> cells_between(double low, double high, double size) {
  require(std::max(-low, high) < farthest_cell * size,
          "the discs are too small for a mesh so far from the origin; shift the coordinates, or "
          "take fewer points");
  return {static_cast<std::int64_t>(std::ceil((low / size) - 0.5)),
          static_cast<std::int64_t>(std::floor((high / size) + 0.5))};
}

void add_stretches(const Grid& grid, const Station& station,
                   std::vector<Mesh::Stretch>& stretches) {
  const bool globe = grid.surface == Surface::globe;
  const double x = globe ? std::remainder(station.centre.x, 360) : station.centre.x;
  const double y = station.centre.y;
  const double reach =
      globe ? std::min(180.0, station.radius / earth_radius / degree) : station.radius;
  const auto [first, end] = cells_between(globe ? std::max(-90.0, y - reach) : y - reach,
                                          globe ? std::min(90.0, y + reach) : y + reach, grid.step);
  for (std::int64_t row = first; row < end; ++row) {
    const double rise = grid.y(row) - y;
    const auto add = [&](double low, double high) {
      const auto [left, right] = cells_between(low, high, grid.width(row));
      if (left < right) stretches.push_back({row, left, right - left});
    };
    if (!globe) {
      const double half = std::sqrt(std::max(0.0, (reach * reach) - (rise * rise)));
      add(x - half, x + half);
      continue;
    }
    const double part = (haversine(reach * degree) - haversine(rise * degree)) /
                        (std::cos(y * degree) * std::cos(grid.y(row) * degree));
    const double half = 2 * std::asin(std::sqrt(std::clamp(part, 0.0, 1.0))) / degree;
    for (const double turn : {-360, 0, 360})
      add(std::max(-180.0, x + turn - half), std::min(180.0, x + turn + half));
  }
}

std::vector<Mesh::Stretch> covered_stretches(const Stations& stations, const Grid& grid) {
  std::vector<Mesh::Stretch> all;
  for (Index station = 0; station < stations.all().size(); ++station) {
    const std::size_t first = all.size();
    add_stretches(grid, stations.all()[station], all);
    // Rounding can put a point on the rim just outside.
    for (auto& [row, column, count] : std::span(all).subspan(first)) {
      for (; count > 0 && !stations.covers(station, grid.at(row, column)); --count) ++column;
      while (count > 0 && !stations.covers(station, grid.at(row, column + count - 1))) --count;
    }
  }
  std::ranges::sort(
      all, {}, [](const Mesh::Stretch& stretch) { return std::pair(stretch.row, stretch.column); });
  std::vector<Mesh::Stretch> merged;
  for (const auto& [row, column, count] : all) {
    if (!merged.empty() && merged.back().row == row &&
        column <= merged.back().column + merged.back().count) {
      merged.back().count = std::max(merged.back().count, column + count - merged.back().column);
    } else if (count > 0) {
      merged.push_back({row, column, count});
    }
  }
  return merged;
}

}  // namespace

/// The discs' areas add up to at least that of their union, so the first step is too coarse.
Mesh Mesh::over(const Stations& stations, std::size_t count) {
  require(count > 0 && count <= limits::demands, "a mesh has 1 to {} points", limits::demands);
  const auto wanted = static_cast<double>(count);
  double area = 0;
  for (const Station& station : stations.all()) {
    const double reach = stations.surface() == Surface::plane
                             ? station.radius
                             : std::min(120.0, station.radius / earth_radius / degree);
    area += std::numbers::pi * reach * reach;
  }
  require(area > 0,
          "the discs cover no area, so there is no mesh over them; give a radius above 0");
  Grid grid{stations.surface(), std::sqrt(area / wanted)};
  std::optional<Mesh> best;
  double least_miss = 0;
  for (int attempt = 0; attempt < attempts_to_fit &&
                        (!best || (attempt < attempts_to_improve && least_miss > accepted_miss));
       ++attempt) {
    std::vector<Stretch> stretches = covered_stretches(stations, grid);
    double found = 0;
    for (const Stretch& stretch : stretches) found += static_cast<double>(stretch.count);
    const double miss = std::abs((found / wanted) - 1);
    if (found > 0 && found <= limits::demands && (!best || miss < least_miss)) {
      best.emplace(grid.surface, grid.step, std::move(stretches));
      least_miss = miss;
    }
    grid.step *= found > 0 ? std::sqrt(1.0005 * found / wanted) : 0.6;
  }
  require(best.has_value(), "no mesh fits these discs; give points instead");
  return *best;
}

Mesh::Mesh(Surface surface, double step, std::vector<Stretch> stretches)
    : surface_(surface), step_(step), stretches_(std::move(stretches)) {
  require(step > 1e-200, "a mesh's step is above 0");
  const Grid grid{surface, step};
  std::pair<std::int64_t, std::int64_t> reached(INT64_MIN, 0);
  std::int64_t points = 0;
  for (const auto& [row, column, count] : stretches_) {
    const auto near = [](std::int64_t cell) {
      return std::abs(static_cast<double>(cell)) < 2 * farthest_cell;
    };
    require(near(row) && near(column) && count > 0 &&
                count <= std::int64_t{limits::demands} - points &&
                std::pair(row, column) >= reached && is_on(surface, grid.at(row, column)) &&
                is_on(surface, grid.at(row, column + count - 1)),
            "a mesh's stretches must be in order and in range");
    first_point_.push_back(static_cast<Index>(points));
    points += count;
    reached = {row, column + count};
  }
}

std::vector<Position> Mesh::positions() const {
  std::vector<Position> all;
  for (const auto& [row, column, count] : stretches_) {
    for (std::int64_t at = 0; at < count; ++at)
      all.push_back(Grid{surface_, step_}.at(row, column + at));
  }
  return all;
}

std::optional<Index> Mesh::find(Position position) const {
  const auto cell = [](double place) {
    return static_cast<std::int64_t>(std::clamp(std::floor(place), -1e18, 1e18));
  };
  const std::int64_t row = cell(position.y / step_);
  const std::int64_t column =
      cell((surface_ == Surface::globe ? std::remainder(position.x, 360) : position.x) /
           Grid{surface_, step_}.width(row));
  const auto found =
      std::ranges::upper_bound(stretches_, std::pair(row, column), {}, [](const Stretch& stretch) {
        return std::pair(stretch.row, stretch.column + stretch.count);
      });
  if (found == stretches_.end() || found->row != row || found->column > column) return std::nullopt;
  return first_point_[static_cast<std::size_t>(found - stretches_.begin())] +
         static_cast<Index>(column - found->column);
}

}  // namespace blindcut::discs
