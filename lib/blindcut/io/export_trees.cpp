#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/drawing.hpp"
#include "blindcut/io/detail/json_stream.hpp"
#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/io/export.hpp"
#include "blindcut/io/output_file.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut {

namespace {

std::string cluster_id(std::size_t tree, Index cluster) {
  return 't' + std::to_string(tree + 1) + 'c' + std::to_string(cluster);
}

void draw_clusters(const Graph& graph, const Decomposition& decomposition,
                   const Drawing::NodeWriter& put) {
  std::size_t set = 0;
  for (std::size_t number = 0; number < decomposition.trees.size(); ++number) {
    const Tree& tree = decomposition.trees[number];
    const Lists at_home = positions_by_value(tree.homes(), tree.size());
    std::vector<std::size_t> size(tree.size());
    for (Index cluster = tree.size(); cluster-- > 0;) {
      size[cluster] += at_home[cluster].size();
      if (cluster > 0) size[tree.parents()[cluster]] += size[cluster];
    }
    std::array<std::string, 6> values{std::to_string(number + 1),
                                      real_text(decomposition.weights[number])};
    auto& [own_tree, weight, node_count, own_set, members, name] = values;
    for (Index cluster = 0; cluster < tree.size(); ++cluster) {
      node_count = std::to_string(size[cluster]);
      own_set = std::to_string(++set);
      members.clear();
      for (const Index member : at_home[cluster])
        members.append(members.empty() ? "[" : ",").append(json_string(graph.name(NodeId(member))));
      if (!members.empty()) members += ']';
      name = at_home[cluster].size() == 1 ? graph.name(NodeId(at_home[cluster][0])) : "";
      put(cluster_id(number, cluster), values);
    }
  }
}

void draw_tree_edges(const Decomposition& decomposition, const Drawing::EdgeWriter& put) {
  for (std::size_t number = 0; number < decomposition.trees.size(); ++number) {
    const Tree& tree = decomposition.trees[number];
    for (Index cluster = 1; cluster < tree.size(); ++cluster)
      put(cluster_id(number, tree.parents()[cluster]), cluster_id(number, cluster),
          std::array{real_text(tree.costs()[cluster])});
  }
}

Drawing drawing_of(const Graph& graph, const Decomposition& decomposition) {
  using enum Drawing::Kind;
  return {.graph_keys = {{"congestion", real}, {"tree_weights", list}},
          .node_keys = {{"tree", whole},
                        {"tree_weight", real},
                        {"node_count", whole},
                        {"set", whole},
                        {"members", list},
                        {"name", text}},
          .edge_keys = {{"capacity", real}},
          .graph_values = {real_text(decomposition.congestion), Json(decomposition.weights).dump()},
          .nodes = [&](const auto& put) { draw_clusters(graph, decomposition, put); },
          .edges = [&](const auto& put) { draw_tree_edges(decomposition, put); }};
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

void require_trees_of(const Graph& graph, const Decomposition& decomposition) {
  require(graph.is_plain(), "a graph with one-way links, removable nodes or groups has no trees");
  require(decomposition.weights.size() == decomposition.trees.size(), "each tree needs one weight");
  for (const Tree& tree : decomposition.trees)
    require(tree.homes().size() == graph.node_count(), "the trees are for another graph");
}

}  // namespace

void save_trees(const std::filesystem::path& path, std::string_view format, const Graph& graph,
                const Decomposition& decomposition) {
  require_trees_of(graph, decomposition);
  save_drawing(path, format, drawing_of(graph, decomposition));
}

void save_reduced_sets(const std::filesystem::path& path, const Graph& graph,
                       const Demands& demands, const Decomposition& decomposition) {
  require_trees_of(graph, decomposition);
  multicut::require_separable(graph, demands.pairs());
  write_file(path,
             [&](std::ostream& stream) { write_reduced_sets(stream, decomposition, demands); });
}

}  // namespace blindcut
