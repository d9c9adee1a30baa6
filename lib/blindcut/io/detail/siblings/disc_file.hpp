#pragma once

#include <optional>

#include "blindcut/discs/detail/cover_data.hpp"
#include "blindcut/io/detail/siblings/choice_file.hpp"

namespace blindcut::discs {

struct NamedCover {
  DiscCover cover;
  Names stations;
  Names points;  ///< Empty for a mesh.
};

/// It holds every station, so that it can answer for any position.
struct SavedDiscPlan {
  SavedChoices choices;
  Stations stations;
  std::vector<Position> points;
  std::optional<Mesh> mesh;

  /// The plan's points under these stations.
  [[nodiscard]] DiscCover cover(const Stations& under) const {
    return CoverData::make(under, points, mesh);
  }
};

std::string fingerprint(const Stations& stations, const Names& names);

/// `uncovered` are the points that were left out. A mesh's points all have the same probability.
void save_disc_plan(const std::filesystem::path& path, const NamedCover& instance,
                    const PointsFile& uncovered, const ChoicePlan& plan, const Recipe& recipe);

SavedDiscPlan parse_disc_plan(const Text& text);

/// The saved plan in the numbers of these stations. Throws `CheckError` as `attach` does.
ChoicePlan attach(const SavedDiscPlan& saved, const StationsFile& file);

}  // namespace blindcut::discs
