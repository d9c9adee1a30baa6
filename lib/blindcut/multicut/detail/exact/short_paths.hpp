#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// Finds paths between the ends of pairs that a fractional cut leaves shorter than 1.
///
/// Most edges have length 0, so there are countless such paths, and which are chosen decides how
/// many rounds the LP needs. In the dual a path is a route for more flow. So ties go to paths over
/// edges with spare capacity, each path uses some of that up before the next is sought, and paths
/// avoid crossing the best known multicut twice, as no route of a flow that matches it could.
class ShortPaths {
 public:
  explicit ShortPaths(const Instance& instance);

  /// About `wanted` paths at most, each with those of its edges that can be cut, sorted. None only
  /// if there are none, or if the run is stopped. `spare` has the edges' reduced costs.
  Lists find(std::span<const double> lengths, std::vector<double> spare,
             std::span<const Index> best_cut, std::size_t wanted, const Run& run);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  struct Reached {
    double distance = uncuttable;
    Arc back{};
  };

  Lists paths_from(Index source, std::span<const double> weights, std::span<const double> lengths);

  const Network& network_;
  std::vector<Index> sources_;
  Lists targets_;  // by node; each pair is listed at its source, or its busier end
  std::size_t next_source_ = 0;
  SparseMap<Reached> reached_;
  SparseSet wanted_;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
