#include "blindcut/multicut/detail/conversion.hpp"

#include <algorithm>

#include "blindcut/core/detail/require.hpp"

namespace blindcut::multicut {

Plan verified_plan(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                   const Shrunk& shrunk, const Assignment& assignment, const Findings& findings) {
  std::vector<std::vector<EdgeId>> cuts;
  cuts.reserve(assignment.cuts.size() + 1);
  for (Index cut = 0; cut < assignment.cuts.size(); ++cut) {
    cuts.push_back(shrunk.expand(assignment.cuts[cut]));
  }
  const Index empty_cut = count_of(cuts);
  if (shrunk.instance.pairs.size() < demands.size()) cuts.emplace_back();
  Mapping mapping = shrunk.pair_of;
  for (Index& pair : mapping) pair = pair == no_index ? empty_cut : assignment.cut_of[pair];
  Plan plan(graph, demands, arrivals, std::move(cuts), std::move(mapping), findings);
  verify(graph, plan);
  return plan;
}

Assignment assignment_of(const Shrunk& shrunk, const Plan& plan) {
  Mapping mapping;
  for (std::size_t pair = 0; pair < shrunk.pair_of.size(); ++pair) {
    if (shrunk.pair_of[pair] != no_index) mapping.push_back(plan.mapping()[pair]);
  }
  return used_cuts(std::move(mapping), plan.cuts().size(), [&](Index cut) {
    const std::vector<EdgeId>& original = plan.cuts()[cut];
    std::vector<Index> edges;
    edges.reserve(original.size());
    for (const EdgeId edge : original) edges.push_back(shrunk.edge_of[edge]);
    sort_unique(edges);
    // Edges that have become parallel separate nothing unless all of them go.
    std::erase_if(edges, [&](Index edge) {
      return edge == no_index || !std::ranges::all_of(shrunk.edges_behind[edge], [&](Index behind) {
               return std::binary_search(original.begin(), original.end(), EdgeId(behind));
             });
    });
    return edges;
  });
}

}  // namespace blindcut::multicut
