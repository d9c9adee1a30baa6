#include "blindcut/trees/decomposition.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/trees/detail/racke.hpp"

namespace blindcut {

Decomposition decompose(const Graph& graph, const DecompositionOptions& options) {
  require(graph.is_plain(),
          "a graph with one-way links, removable nodes or groups has no decomposition trees: they "
          "keep only undirected edge cuts between nodes");
  require(options.tree_count > 0, "a decomposition needs at least one tree");
  const Run run(options.control);
  const std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  const Network network = contract(graph.edges(), group_of).network;
  Decomposition result = decompose(network, options.tree_count, Random(options.seed), run);
  if (result.trees.empty()) result = decompose(network, 1, Random(options.seed), Run().nested());
  result.stopped = run.was_cut_short();
  for (Tree& tree : result.trees) {
    std::vector<Index> homes = group_of;
    for (Index& home : homes) home = tree.homes()[home];
    tree = Tree({tree.parents().begin(), tree.parents().end()},
                {tree.costs().begin(), tree.costs().end()}, std::move(homes));
  }
  return result;
}

}  // namespace blindcut
