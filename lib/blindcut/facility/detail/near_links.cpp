#include "blindcut/facility/detail/near_links.hpp"

#include <algorithm>
#include <bit>
#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/algorithms/equals.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <limits>
#include <tuple>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/surface.hpp"

namespace blindcut::facility {
namespace {

using SitePoint = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
using SiteEntry = std::pair<SitePoint, Index>;
using SiteTree = boost::geometry::index::rtree<SiteEntry, boost::geometry::index::linear<16>>;

/// For each site, the number of halvings that it survives.
class Thinning {
 public:
  Thinning(std::span<const Spot> spots, std::span<const double> costs)
      : levels(spots.size()), spots_(spots), costs_(costs) {
    std::vector<Index> sites = all_indices(spots.size());
    if (!sites.empty()) keep_one(sites);
  }

  std::vector<Index> levels;

 private:
  /// The cheapest of a cell, and among equals the more central.
  Index keep_one(std::span<Index> cell) {
    if (cell.size() == 1) return cell.front();
    Spot middle{};
    std::size_t widest = 0;
    double width = -1;
    for (std::size_t axis = 0; axis < middle.size(); ++axis) {
      const auto along = [&](Index site) { return spots_[site].at(axis); };
      const auto [low, high] = std::ranges::minmax(cell, {}, along);
      middle.at(axis) = (along(low) + along(high)) / 2;
      if (along(high) - along(low) > width)
        std::tie(width, widest) = std::pair(along(high) - along(low), axis);
    }
    const std::size_t half = cell.size() / 2;
    std::ranges::nth_element(cell, cell.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [&](Index site) { return std::pair(spots_[site].at(widest), site); });
    const Index kept = std::ranges::min(
        keep_one(cell.first(half)), keep_one(cell.subspan(half)), {}, [&](Index site) {
          const Spot& spot = spots_[site];
          return std::pair(costs_[site], std::hypot(spot[0] - middle[0], spot[1] - middle[1],
                                                    spot[2] - middle[2]));
        });
    levels[kept] = static_cast<Index>(std::bit_width(cell.size() - 1));
    return kept;
  }

  std::span<const Spot> spots_;
  std::span<const double> costs_;
};

std::vector<SiteTree> site_levels(std::span<const double> costs, const Places& places) {
  std::vector<Spot> spots;
  spots.reserve(places.sites.size());
  for (const Position site : places.sites) spots.push_back(in_space(places.surface, site));
  const Thinning thinning(spots, costs);
  std::vector<SiteEntry> entries;
  entries.reserve(spots.size());
  for (Index site = 0; site < spots.size(); ++site)
    entries.emplace_back(SitePoint(spots[site][0], spots[site][1], spots[site][2]), site);
  std::vector<SiteTree> trees;
  while (!entries.empty()) {
    trees.emplace_back(entries.begin(), entries.end());
    std::erase_if(entries, [&](const SiteEntry& entry) {
      return thinning.levels[entry.second] < trees.size();
    });
  }
  return trees;
}

/// Gathers one client's links.
struct ClientLinks {
  /// Whether the level has no other useful link.
  bool add_nearest(const SiteTree& level, std::size_t count) {
    const Position own = places.clients[client];
    const Spot spot = in_space(places.surface, own);
    const double price = places.distance_price / (places.surface == Surface::globe ? 1000 : 1);
    double farthest = 0;
    level.query(
        boost::geometry::index::nearest(SitePoint(spot[0], spot[1], spot[2]),
                                        static_cast<unsigned>(std::min(count, level.size()))),
        boost::make_function_output_iterator([&](const SiteEntry& near) {
          const double fee = std::min(
              limits::cost, price * distance(places.surface, own, places.sites[near.second]));
          links.push_back({near.second, client, fee});
          alone = std::min(alone, costs[near.second] + fee);
          farthest = std::max(farthest, fee);
        }));
    return count >= level.size() || farthest >= alone;
  }

  std::span<const double> costs;
  const Places& places;
  Index client;
  std::vector<Link> links{};
  double alone =
      std::numeric_limits<double>::infinity();  // the least cost of serving just this one
};

}  // namespace

NearLinks near_links(std::span<const double> opening_costs, const Places& places,
                     std::size_t most) {
  NearLinks result;
  if (places.clients.empty() || places.sites.empty()) return result;
  const std::vector<SiteTree> levels = site_levels(opening_costs, places);
  const std::size_t share = std::max<std::size_t>(most / places.clients.size(), 8);
  // Half of a level's nearest are among those of the level below, and the last levels are tiny.
  std::size_t per_level = share;
  while (per_level > 3 &&
         per_level * (2 + std::bit_width(places.sites.size() / per_level)) > 2 * share)
    --per_level;

  for (Index client = 0; client < places.clients.size(); ++client) {
    ClientLinks own{opening_costs, places, client};
    if (!own.add_nearest(levels.front(), share)) {
      result.are_all = false;
      own.links.clear();
      for (const SiteTree& level : levels) {
        if (own.add_nearest(level, per_level)) break;
      }
    }
    std::ranges::sort(own.links, {}, &Link::facility);
    const auto repeats = std::ranges::unique(own.links, {}, &Link::facility);
    for (const Link& link : std::span(own.links.begin(), repeats.begin())) {
      if (link.cost <= own.alone) result.links.push_back(link);
    }
  }
  return result;
}

}  // namespace blindcut::facility
