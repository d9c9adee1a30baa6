#include "blindcut/multicut/detail/exact/fusion.hpp"

#include <utility>
#include <vector>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/multicut/detail/exact/expansion.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

void fuse(const Instance& instance, std::span<const Index> regions, Incumbent& incumbent,
          const Random& random, const Run& run) {
  if (run.stopped()) return incumbent.offer_regions(regions);
  const Network& network = instance.network;
  const std::vector<Index>& best = incumbent.regions();
  DisjointSets joined(network.node_count());
  for (const auto [a, b, cost] : network.edges()) {
    if (regions[a] == regions[b] && best[a] == best[b]) joined.unite(a, b);
  }
  const std::vector<Index> part_of = joined.labels();
  Contraction contraction = contract(network.edges(), part_of);
  Instance overlay{std::move(contraction.network), {}};
  std::vector<std::pair<Index, Index>> apart;
  apart.reserve(instance.pairs.size());
  for (const Demand& pair : instance.pairs)
    apart.emplace_back(std::minmax(part_of[pair.source], part_of[pair.target]));
  sort_unique(apart);
  for (const auto& [a, b] : apart) overlay.pairs.push_back({NodeId(a), NodeId(b)});

  Incumbent fused(overlay);
  Expansion expansion(overlay, random, run);
  const std::uint64_t steps = tuning::fusion_steps(instance.size());
  for (const std::span<const Index> parent : {regions, std::span(best)}) {
    std::vector<Index> start(overlay.network.node_count());
    for (Index node = 0; node < part_of.size(); ++node) start[part_of[node]] = parent[node];
    fused.offer_regions(expansion.descend(std::move(start), steps));
  }
  expansion.explore(fused, steps);
  if (fused.cost() >= incumbent.cost()) return;
  std::vector<Index> lifted = part_of;
  for (Index& part : lifted) part = fused.regions()[part];
  incumbent.offer_regions(lifted);
}

}  // namespace blindcut::multicut
