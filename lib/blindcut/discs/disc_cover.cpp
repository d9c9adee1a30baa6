#include "blindcut/discs/disc_cover.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/discs/detail/cover_data.hpp"

namespace blindcut::discs {

DiscCover::DiscCover(std::shared_ptr<const CoverData> data) : data_(std::move(data)) {}

DiscCover::DiscCover(const Stations& stations, std::vector<Position> points)
    : DiscCover(CoverData::make(stations, std::move(points), std::nullopt)) {
  static_cast<void>(data_->cells());
}

DiscCover DiscCover::on_mesh(const Stations& stations, std::size_t count) {
  const Mesh mesh = Mesh::over(stations, count);
  return CoverData::make(stations, mesh.positions(), mesh);
}

const Stations& DiscCover::stations() const { return data_->stations; }

std::span<const Position> DiscCover::points() const { return data_->points; }

DiscCover CoverData::make(const Stations& stations, std::vector<Position> points,
                          std::optional<Mesh> mesh) {
  const auto data = std::make_shared<CoverData>(stations, std::move(points), std::move(mesh));
  return DiscCover(data);
}

CoverData::CoverData(Stations own_stations, std::vector<Position> own_points,
                     std::optional<Mesh> own_mesh)
    : stations(std::move(own_stations)), points(std::move(own_points)), mesh(std::move(own_mesh)) {
  if (mesh) return;
  by_position_ = all_indices(points.size());
  sort_by(by_position_, [&](Index point) { return std::pair(points[point].x, points[point].y); });
}

const Cells& CoverData::cells() const {
  std::call_once(reduced_, [&] { cells_.emplace(stations, points); });
  return *cells_;
}

std::optional<Index> CoverData::find(Position position) const {
  if (mesh) return mesh->find(position);
  const auto found = std::ranges::lower_bound(
      by_position_, std::pair(position.x, position.y), {},
      [&](Index point) { return std::pair(points[point].x, points[point].y); });
  return found != by_position_.end() && points[*found] == position ? std::optional(*found)
                                                                   : std::nullopt;
}

}  // namespace blindcut::discs
