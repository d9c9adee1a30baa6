#pragma once

#include <cstddef>
#include <filesystem>
#include <vector>

#include "blindcut/core/names.hpp"
#include "blindcut/discs/stations.hpp"
#include "blindcut/facility/facilities.hpp"
#include "blindcut/io/read_options.hpp"
#include "blindcut/setcover/set_system.hpp"

// Readers for set cover, facility location and disc cover. They behave as those for graphs do, and
// call whatever a file does not name "1", "2", ... in the file's order.

namespace blindcut {

/// A problem with the names that its file gives.
template <class Problem>
struct Named {
  Problem problem;
  Names choices;
  Names elements;
};

/// OR-Library's row or rail format, or a table.
Named<setcover::SetSystem> read_sets(const std::filesystem::path& path,
                                     const ReadOptions& options = {});

/// OR-Library's cap format, UflLib's simple format, a table of links, or with
/// `ReadOptions::clients` a table of sites.
Named<facility::Facilities> read_facilities(const std::filesystem::path& path,
                                            const ReadOptions& options = {});

struct FacilitiesFile {
  Named<facility::Facilities> named;
  std::vector<double> weights;  ///< By client.
};

/// As `read_facilities`, with the weights that a table of `ReadOptions::clients` gives, else 1
/// each.
FacilitiesFile read_facilities_file(const std::filesystem::path& path,
                                    const ReadOptions& options = {});

struct WeightsFile {
  std::vector<double> weights;  ///< By element; 0 for those that the file does not list.
  std::vector<Index> listed;    ///< In rising order.
};

/// Elements or clients with optional weights, or a log of requests.
WeightsFile read_weights(const std::filesystem::path& path, const Names& elements,
                         const ReadOptions& options = {});

struct StationsFile {
  discs::Stations stations;
  Names names;
};

StationsFile read_stations(const std::filesystem::path& path, const ReadOptions& options = {});

struct PointsFile {
  std::vector<Position> positions;
  std::vector<double> weights;
  Names names;
};

/// Points with optional weights, on the stations' surface.
PointsFile read_points(const std::filesystem::path& path, discs::Surface surface,
                       const ReadOptions& options = {});

}  // namespace blindcut
