#include "blindcut/multicut/detail/model/reduction.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/multicut/detail/model/plan_items.hpp"

namespace blindcut::multicut {

std::vector<Index> Reduction::expand(std::span<const Index> cut) const {
  std::vector<Index> items;
  for (const Index edge : cut)
    items.insert(items.end(), items_behind[edge].begin(), items_behind[edge].end());
  std::sort(items.begin(), items.end());
  return items;
}

Plan Reduction::lift(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                     const Assignment& assignment, const Findings& findings) const {
  Lists cuts;
  for (Index cut = 0; cut < assignment.cuts.size(); ++cut) cuts.add(expand(assignment.cuts[cut]));
  const Index empty_cut = cuts.size();
  if (instance.pairs.size() < demands.size()) cuts.add(std::span<const Index>());
  Mapping mapping = pair_of;
  for (Index& pair : mapping) pair = pair == no_index ? empty_cut : assignment.cut_of[pair];
  Plan plan = plan_of_items(graph, demands, arrivals, cuts, std::move(mapping), findings);
  verify(graph, plan);
  return plan;
}

Mapping Reduction::project_mapping(const Mapping& mapping) const {
  Mapping kept;
  for (std::size_t pair = 0; pair < pair_of.size(); ++pair) {
    if (pair_of[pair] != no_index) kept.push_back(mapping[pair]);
  }
  return kept;
}

std::vector<Index> Reduction::project_cut(std::span<const Index> cut) const {
  std::vector<Index> edges;
  edges.reserve(cut.size());
  for (const Index edge : cut) edges.push_back(edge_of[edge]);
  sort_unique(edges);
  // Edges that have become parallel separate nothing unless all of them go.
  std::erase_if(edges, [&](Index edge) {
    return edge == no_index || instance.network.cost(edge) == uncuttable ||
           !std::ranges::all_of(items_behind[edge], [&](Index behind) {
             return std::ranges::binary_search(cut, behind);
           });
  });
  return edges;
}

}  // namespace blindcut::multicut
