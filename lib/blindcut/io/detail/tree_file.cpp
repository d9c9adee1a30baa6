#include "blindcut/io/detail/tree_file.hpp"

#include <fmt/format.h>

#include <ostream>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut {

Drawing drawing_of(const Graph& graph, const Decomposition& decomposition) {
  Drawing drawing;
  drawing.attributes = {{"congestion", decomposition.congestion},
                        {"tree_weights", decomposition.weights}};
  for (std::size_t number = 0; number < decomposition.trees.size(); ++number) {
    const Tree& tree = decomposition.trees[number];
    const Lists at_home = positions_by_value(tree.homes(), tree.size());
    std::vector<std::size_t> size(tree.size());
    for (Index cluster = tree.size(); cluster-- > 0;) {
      size[cluster] += at_home[cluster].size();
      if (cluster > 0) size[tree.parents()[cluster]] += size[cluster];
    }
    const auto id = [&](Index cluster) { return fmt::format("t{}c{}", number + 1, cluster); };
    for (Index cluster = 0; cluster < tree.size(); ++cluster) {
      Json node{{"id", id(cluster)},
                {"tree", number + 1},
                {"tree_weight", decomposition.weights[number]},
                {"node_count", size[cluster]},
                {"set", drawing.nodes.size() + 1}};
      for (const Index member : at_home[cluster])
        node["members"].push_back(graph.name(NodeId(member)));
      if (at_home[cluster].size() == 1) node["name"] = node["members"][0];
      drawing.nodes.push_back(std::move(node));
      if (cluster > 0)
        drawing.edges.push_back({{"source", id(tree.parents()[cluster])},
                                 {"target", id(cluster)},
                                 {"capacity", tree.costs()[cluster]}});
    }
  }
  return drawing;
}

void write_reduced_sets(std::ostream& stream, const Decomposition& decomposition,
                        const Demands& demands) {
  std::vector<double> costs;
  for (const Tree& tree : decomposition.trees)
    costs.insert(costs.end(), tree.costs().begin(), tree.costs().end());
  write_or_library_sets(stream, costs, demands.size(), [&](Index element) {
    const Demand& pair = demands.pairs()[element];
    std::vector<Index> sets;
    Index first = 0;
    for (const Tree& tree : decomposition.trees) {
      walk_path(tree.parents(), tree.homes()[pair.source], tree.homes()[pair.target],
                [&](Index cluster) { sets.push_back(first + cluster); });
      first += tree.size();
    }
    std::sort(sets.begin(), sets.end());
    return sets;
  });
}

}  // namespace blindcut
