#include "blindcut/discs/detail/cells.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "blindcut/choices/detail/sibling.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/setcover/detail/cover_matrix.hpp"

namespace blindcut::discs {
namespace {

/// The margin keeps rounding from dropping a disc that alone covers a point on its rim.
std::vector<Index> needed_stations(const Stations& stations) {
  const auto all = stations.all();
  std::vector<Index> needed = all_indices(all.size());
  std::erase_if(needed, [&](Index small) {
    return std::ranges::any_of(stations.covering(all[small].centre), [&](Index large) {
      const Station& inner = all[small];
      const Station& outer = all[large];
      if (outer.cost > inner.cost) return false;
      if (outer.centre == inner.centre && outer.radius == inner.radius)
        return std::pair(outer.cost, large) < std::pair(inner.cost, small);
      return distance(stations.surface(), inner.centre, outer.centre) + inner.radius <
             outer.radius * (1 - 1e-6);
    });
  });
  return needed;
}

}  // namespace

Cells::Cells(const Stations& stations, std::span<const Position> points) {
  const std::vector<Index> needed = needed_stations(stations);
  std::vector<Station> kept;
  kept.reserve(needed.size());
  for (const Index station : needed) kept.push_back(stations.all()[station]);
  const Stations searched(stations.surface(), std::move(kept));

  setcover::CoverMatrix matrix;
  std::unordered_multimap<std::uint64_t, Index> known;
  for (const Position point : points) {
    std::vector<Index> discs = searched.covering(point);
    require(!discs.empty(), "no station covers point {}, at x = {}, y = {}", cell_of.size(),
            point.x, point.y);
    std::uint64_t hash = 0;
    for (Index& disc : discs) hash = scramble(hash + 1 + (disc = needed[disc]));
    const auto [first, last] = known.equal_range(hash);
    const auto same = std::find_if(first, last, [&](const auto& entry) {
      return std::ranges::equal(matrix.sets_with[entry.second], discs);
    });
    cell_of.push_back(
        (same != last ? same : known.emplace(hash, matrix.sets_with.add(discs)))->second);
  }
  for (const Station& station : stations.all()) matrix.costs.push_back(station.cost);
  matrix.elements = transpose(matrix.sets_with, matrix.costs.size());
  system = setcover::SystemAccess::wrap(std::move(matrix));
}

std::vector<double> Cells::weights(const std::vector<double>& of_points,
                                   const Arrivals& arrivals) const {
  require_weights(of_points.size(), cell_of.size());
  std::vector<double> masses = Forecast(of_points, arrivals).loads(cell_of, system.element_count());
  for (double& mass : masses) mass = arrivals.k() ? mass : arrivals.chance(mass);
  return masses;
}

Mapping Cells::spread(const Mapping& of_cells) const {
  Mapping mapping = cell_of;
  for (Index& cell : mapping) cell = of_cells[cell];
  return mapping;
}

}  // namespace blindcut::discs
