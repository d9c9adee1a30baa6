#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/bound/path_flow.hpp"

namespace blindcut::multicut {

/// Paths on which some pairs might send more.
struct PathOffer {
  PathFlow own;
  std::vector<std::pair<Index, FlowPath>> others;
  std::uint64_t steps = 0;
};

/// Column generation: Dijkstra's search from both ends of a pair, under the tolls that some more
/// flow would pay. The two trees give that pair several disjoint paths, and the pairs that end near
/// its best path one each, so that a search of a large network serves many.
class PathPricing {
 public:
  /// `starting` lists the pairs by their source.
  PathPricing(const Instance& instance, const Lists& starting, const Tolls& tolls);

  /// `hops` is about the length of the pair's paths.
  PathOffer offer(Index pair, const PathFlow& flow, double hops, Random random);

 private:
  struct Label {
    float distance = 0;
    Index dart = no_index;    // from the parent
    Index branch = no_index;  // the first edge from the root that can be cut
    bool settled = false;
  };
  struct Tree {
    SparseMap<Label> labels;
    std::vector<std::pair<float, Index>> heap{};
    std::uint64_t steps = 0;
  };

  /// A node of the best path, which is called the trunk.
  struct Stop {
    Index node;
    Index edge;  // from the stop before
    float distance;
  };

  /// Where the way from a node to its root meets the trunk.
  struct Junction {
    Index place = no_index;
    float away = 0;
    std::optional<Way> tree{};  // none on the trunk itself
  };

  [[nodiscard]] double extra_amount(const Demand& pair, const PathFlow& flow, Random& random) const;
  [[nodiscard]] float length(Index edge) const;
  void search(const Demand& pair);
  void scan(Way way);
  [[nodiscard]] float length_over(Index node) const;
  [[nodiscard]] Index parent(const Label& label) const;
  void climb(Way way, Index node, Index top, std::vector<Index>& edges) const;
  void trace_trunk(Index meeting);
  Junction junction_of(Index node);
  std::optional<float> length_by_trunk(const Demand& pair);
  FlowPath path_by_trunk(const Demand& pair);
  void offer_to_others(Index pair, PathOffer& offer, Random& random);

  const Instance& instance_;
  const Network& network_;
  const Lists& starting_;
  const Tolls& tolls_;
  std::array<Tree, 2> trees_;
  SparseMap<double> own_;
  SparseMap<Junction> junctions_;
  std::vector<Index> meetings_;
  std::vector<Stop> trunk_;
  std::vector<Index> below_;
  float shortest_ = 0;
  float weight_ = 0;
  float hop_length_ = 0;
  double extra_ = 0;
};

}  // namespace blindcut::multicut
