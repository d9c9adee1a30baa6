#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/io/detail/stated_figures.hpp"

namespace blindcut::multicut {

/// The nodes, groups and edges of a saved graph in another one, by their names.
class NameMatch {
 public:
  NameMatch(const Graph& saved, const Graph& graph) : saved_(saved), graph_(graph) {
    for (Index end = 0; end < saved.end_names().size(); ++end) {
      const Names& names = end < saved.node_count() ? graph.names() : graph.end_names();
      const Index found = names.find(saved.end_names()[end]).value_or(no_index);
      ends.push_back(end < saved.node_count() || found >= graph.node_count() ? found : no_index);
    }
    for (const Edge& edge : saved.edges()) {
      const NodeId source(ends[edge.source]);
      const NodeId target(ends[edge.target]);
      const bool one_way = saved.is_one_way(EdgeId(count_of(edges)));
      edges.push_back(std::max(source, target) == no_index
                          ? no_index
                          : Index{graph.find_edge(source, target, one_way).value_or(EdgeId())});
    }
  }

  /// Whether nothing differs but the order of the lists.
  [[nodiscard]] bool is_same() const {
    const CutRules& rules = saved_.rules();
    if (saved_.edge_count() != graph_.edge_count() || saved_.node_count() != graph_.node_count() ||
        ends.size() != graph_.end_names().size() || rules.cut != graph_.rules().cut ||
        rules.removable_ends != graph_.rules().removable_ends ||
        std::ranges::count(ends, no_index) > 0)
      return false;
    for (Index item = 0; item < item_count(saved_); ++item) {
      if (!fits(item)) return false;
    }
    return std::ranges::all_of(rules.groups, [&](const Group& group) {
      std::vector<NodeId> members;
      members.reserve(group.members.size());
      for (const NodeId member : group.members) members.emplace_back(ends[member]);
      sort_unique(members);
      return members == graph_.members(graph_.node(group.name));
    });
  }

  /// The graph's item for a saved one, or `no_index`.
  [[nodiscard]] Index item(Index saved_item) const {
    if (saved_item < edges.size()) return edges[saved_item];
    const Index node = ends[saved_item - edges.size()];
    return node == no_index ? no_index : node_item(graph_, node);
  }

  [[nodiscard]] bool fits(Index saved_item) const {
    if (item(saved_item) == no_index) return false;
    const double was = cost(saved_, saved_item);
    const double is = cost(graph_, item(saved_item));
    return was == is || nearly_equal(was, is);
  }

  /// For an item that does not fit. The `result` is "plan" or "solution".
  [[nodiscard]] std::string fault(Index saved_item, std::string_view result) const {
    const auto name = [&](Index node) { return cite(saved_.names()[node]); };
    return fmt::format("the {} costs {} in the {}, but {}",
                       saved_item < edges.size()
                           ? fmt::format("edge {} {} {}", name(saved_.edges()[saved_item].source),
                                         saved_.is_one_way(EdgeId(saved_item)) ? "->" : "--",
                                         name(saved_.edges()[saved_item].target))
                           : "node " + name(saved_item - count_of(edges)),
                       cost(saved_, saved_item), result,
                       item(saved_item) == no_index
                           ? "is not in the graph"
                           : fmt::format("{} in the graph", cost(graph_, item(saved_item))));
  }

  std::vector<Index> ends;  ///< By saved node or group; `no_index` if the graph lacks it.
  std::vector<Index> edges;

 private:
  static double cost(const Graph& graph, Index item) {
    return item < graph.edge_count() ? graph.edges()[item].cost : item_cost(graph, item);
  }

  const Graph& saved_;
  const Graph& graph_;
};

}  // namespace blindcut::multicut
