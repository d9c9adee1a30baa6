#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

std::vector<double> Instance::finite_costs() const {
  std::vector<double> costs = network.costs();
  std::erase(costs, uncuttable);
  return costs;
}

std::vector<Index> Instance::terminals() const {
  std::vector<bool> is_end(network.node_count());
  for (const auto* list : {&pairs, &reversed}) {
    for (const Demand& pair : *list) is_end[pair.source] = is_end[pair.target] = true;
  }
  std::vector<Index> nodes = all_indices(is_end.size());
  std::erase_if(nodes, [&](Index node) { return !is_end[node]; });
  return nodes;
}

}  // namespace blindcut::multicut
