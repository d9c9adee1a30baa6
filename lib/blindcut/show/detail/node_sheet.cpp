#include <string>
#include <utility>

#include "blindcut/graph/detail/items.hpp"
#include "blindcut/show/detail/removal.hpp"
#include "blindcut/show/detail/sheet.hpp"

namespace blindcut::show {
namespace {

/// From 1, as people count.
Cell part_cell(const std::vector<Index>& parts, Index node) {
  if (parts.empty() || parts[node] == no_index) return {};
  return std::int64_t{parts[node]} + 1;
}

/// By node; empty if there are no groups.
std::vector<std::string> joined_group_names(const Graph& graph) {
  std::vector<std::string> names(graph.rules().groups.empty() ? 0 : graph.node_count());
  for (const Group& group : graph.rules().groups) {
    for (const NodeId member : group.members)
      names[member].append(names[member].empty() ? "" : "; ").append(group.name);
  }
  return names;
}

}  // namespace

Sheet nodes_sheet(const Cuts& cuts) {
  const Graph& graph = cuts.graph;
  const auto* plan = std::get_if<multicut::Plan>(&cuts.result);
  Removal removal(cuts);
  std::vector<Index> part = cuts.whole ? parts(cuts) : std::vector<Index>();
  std::vector<Index> piece =
      cuts.whole && graph.is_directed() ? pieces(graph, removal) : std::vector<Index>();

  Sheet made{{{"node"}, {"part", Column::Type::whole}, {"removed", Column::Type::flag}}};
  if (has_node_items(graph)) made.columns.push_back({"cost", Column::Type::real});
  if (has_node_items(graph) && plan != nullptr)
    made.columns.push_back({"chance", Column::Type::real});
  if (graph.is_directed()) made.columns.push_back({"piece", Column::Type::whole});
  if (!graph.rules().groups.empty()) made.columns.push_back({"groups"});
  add_position_columns(made.columns, cuts.positions);

  made.for_each_row = [&cuts, &graph, plan, removed = std::move(removal.nodes),
                       part = std::move(part), piece = std::move(piece),
                       groups = joined_group_names(graph)](const Sheet::Visitor& visit) {
    Sheet::Row row;
    for (Index node = 0; node < graph.node_count(); ++node) {
      row.cells = {graph.names()[node], part_cell(part, node), bool{removed[node]}};
      if (has_node_items(graph)) {
        row.cells.push_back(removed[node] ? Cell(graph.node_cost(NodeId(node))) : Cell());
        if (plan != nullptr) row.cells.emplace_back(plan->node_chances()[node]);
      }
      if (graph.is_directed()) row.cells.push_back(part_cell(piece, node));
      if (!groups.empty())
        row.cells.push_back(groups[node].empty() ? Cell() : Cell(std::string_view(groups[node])));
      add_position(row, cuts.positions, node);
      visit(row);
    }
  };
  return made;
}

}  // namespace blindcut::show
