#include "blindcut/multicut/detail/refine/overlay.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"

namespace blindcut::multicut {

Overlay::Overlay(const Instance& whole, const std::vector<bool>& kept) {
  const auto edges = whole.network.edges();
  DisjointSets regions(whole.network.node_count());
  for (Index edge = 0; edge < edges.size(); ++edge) {
    if (!kept[edge]) regions.unite(edges[edge].source, edges[edge].target);
  }
  const std::vector<Index> region_of = regions.labels();
  Contraction contraction = contract(edges, region_of);
  instance_.network = std::move(contraction.network);
  edge_of_ = std::move(contraction.edge_of);
  edges_behind_ = positions_by_value(edge_of_, instance_.network.edge_count());
  std::vector<Index> slots;
  pair_of_.reserve(whole.pairs.size());
  for (const auto [source, target, mass] : whole.pairs) {
    const Demand image{NodeId(region_of[source]), NodeId(region_of[target]), mass};
    pair_of_.push_back(merge_pair(instance_.pairs, slots, image, &Demand::weight));
  }
}

Assignment Overlay::project(const Assignment& plan) const {
  Mapping cut_of;
  for (std::size_t pair = 0; pair < pair_of_.size(); ++pair) {
    if (pair_of_[pair] == cut_of.size()) cut_of.push_back(plan.cut_of[pair]);
  }
  return used_cuts(std::move(cut_of), plan.cuts.size(), [&](Index cut) {
    std::vector<Index> image;
    for (const Index edge : plan.cuts[cut]) image.push_back(edge_of_[edge]);
    sort_unique(image);
    return image;
  });
}

Assignment Overlay::lift(const Assignment& plan) const {
  Mapping cut_of = pair_of_;
  for (Index& pair : cut_of) pair = plan.cut_of[pair];
  return used_cuts(std::move(cut_of), plan.cuts.size(), [&](Index cut) {
    std::vector<Index> edges;
    for (const Index edge : plan.cuts[cut])
      edges.insert(edges.end(), edges_behind_[edge].begin(), edges_behind_[edge].end());
    std::ranges::sort(edges);
    return edges;
  });
}

}  // namespace blindcut::multicut
