#include "blindcut/multicut/detail/exact/clique_tree.hpp"

#include <algorithm>

namespace blindcut::multicut {

CliqueTreeCheck::CliqueTreeCheck(const Network& network, const Partners& partners)
    : network_(network),
      partners_(partners),
      nodes_(network.node_count()),
      branch_of_(network.node_count()) {}

/// False unless the part is a tree.
bool CliqueTreeCheck::find_nodes(const CliqueTree::Part& part) {
  nodes_.clear();
  nodes_.insert(part.root);
  return std::ranges::all_of(part.edges, [&](Index edge) {
    return nodes_.insert(network_.edge(edge).source) != nodes_.insert(network_.edge(edge).target);
  });
}

bool CliqueTreeCheck::holds(const CliqueTree& tree) {
  const std::size_t count = tree.branches.size();
  branch_of_.clear();
  for (Index branch = 0; branch < count; ++branch) {
    if (!find_nodes(tree.branches[branch])) return false;
    for (const Index node : nodes_.keys()) {
      if (!branch_of_.insert(node, branch)) return false;
    }
  }
  std::vector<Index> last_met_by(count, no_index);
  std::size_t meetings = 0;
  for (const Index node : branch_of_.keys()) {
    const Index branch = branch_of_.get(node);
    for (const Partner& partner : partners_.of(node)) {
      const Index other = branch_of_.get(partner.node, branch);
      if (other == branch || last_met_by[other] == branch) continue;
      last_met_by[other] = branch;
      ++meetings;
    }
  }
  return meetings == count * (count - 1) && find_nodes(tree.trunk) &&
         std::ranges::all_of(tree.branches,
                             [&](const auto& branch) { return nodes_.contains(branch.root); });
}

}  // namespace blindcut::multicut
