#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/multicut/detail/bound/tolls.hpp"

namespace blindcut::multicut {

/// The edges that can be cut on a walk between the ends of a pair.
struct FlowPath {
  std::vector<Index> edges;
  double amount = 0;
};

using PathFlow = std::vector<FlowPath>;

/// Improves one pair's flow while the others stand still, as gradient projection does in traffic
/// assignment. A unit of flow earns 1 and pays the tolls on its path. Flow moves from dear paths to
/// cheap ones, and each path's amount to where its tolls add up to 1.
class PathBalancer {
 public:
  explicit PathBalancer(Tolls& tolls, std::size_t edge_count) : tolls_(tolls), used_(edge_count) {}

  /// The paths from `first` on are balanced, and those without flow are dropped. New paths come
  /// with the amount 0. Keeps the tolls up to date, and returns about what the pair has gained.
  double balance(Index pair, PathFlow& flow, std::size_t first);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  struct Used {
    Tolls::Bands others;
    double use_of_unit;
    float old_use;
    float use;
    float free_use;
    float toll;
    int times;  // in the direction that is being tried
  };

  void load(const PathFlow& flow, std::size_t first);
  [[nodiscard]] float toll_at(const Used& edge, float use) const;
  [[nodiscard]] double length(std::size_t path);
  void aim(std::size_t path, int sign);
  double move(double earning, double limit);

  Tolls& tolls_;
  SparseMap<Index> used_;  // by edge: its place in `edges_`
  std::vector<Used> edges_;
  std::vector<Index> places_;  // of the paths' edges, one path after another
  std::vector<std::size_t> starts_;
  std::vector<Index> direction_;
  std::vector<std::pair<double, Index>> by_length_;
  float weight_ = 0;
  double gain_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
