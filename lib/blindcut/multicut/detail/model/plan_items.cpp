#include "blindcut/multicut/detail/model/plan_items.hpp"

#include <utility>
#include <vector>

namespace blindcut::multicut {

ItemPlan item_plan(const Graph& graph, const Plan& plan) {
  ItemPlan items{.mapping = plan.mapping(), .items = {}, .costs = {}, .fees = {}};
  for (std::size_t cut = 0; cut < plan.cuts().size(); ++cut)
    items.items.add(items_of(graph, plan.cuts()[cut], plan.node_cuts()[cut]));
  for (Index item = 0; item < item_count(graph); ++item)
    items.costs.push_back(item_cost(graph, item));
  return items;
}

Plan plan_of_items(const Graph& graph, const Demands& demands, const Arrivals& arrivals,
                   const Lists& cuts, Mapping mapping, const Findings& findings) {
  std::vector<std::vector<EdgeId>> edges;
  std::vector<std::vector<NodeId>> nodes;
  for (Index at = 0; at < cuts.size(); ++at) {
    Cut cut = parts_of<Cut>(graph, cuts[at]);
    edges.push_back(std::move(cut.edges));
    nodes.push_back(std::move(cut.nodes));
  }
  return {graph,    demands,         arrivals, std::move(edges), std::move(mapping),
          findings, std::move(nodes)};
}

}  // namespace blindcut::multicut
