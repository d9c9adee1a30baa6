#include "blindcut/show/detail/removal.hpp"

#include <span>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut::show {
namespace {

template <class Item>
void mark_removed(const std::vector<Item>& items, std::vector<bool>& marks, std::string_view kind) {
  for (const Item item : items) {
    require_index(item, marks.size(), kind);
    marks[item] = true;
  }
}

void check_links_and_positions(const Cuts& cuts) {
  const Graph& graph = cuts.graph;
  require(cuts.positions.empty() || cuts.positions.size() == graph.node_count(),
          "there are {} positions for {} nodes", cuts.positions.size(), graph.node_count());
  for (const LinkTable::Row& row : cuts.links.rows) {
    const Edge& edge = graph.edge(row.edge);
    require(std::minmax(row.source, row.target) == std::minmax(edge.source, edge.target),
            "the link '{}' has other ends than its edge", row.name);
  }
  for (const LinkTable::Column& column : cuts.links.columns) {
    require(column.cells.size() == cuts.links.rows.size(),
            "the column '{}' has {} cells for {} links", column.name, column.cells.size(),
            cuts.links.rows.size());
  }
}

/// By edge, whether it is cut or has lost an end.
std::vector<bool> edges_gone(const Graph& graph, const Removal& removal) {
  std::vector<bool> gone = removal.edges;
  for (Index id = 0; id < gone.size(); ++id) {
    const Edge& edge = graph.edges()[id];
    if (removal.nodes[edge.source] || removal.nodes[edge.target]) gone[id] = true;
  }
  return gone;
}

std::vector<Index> numbered_by_first_node(std::vector<Index> labels, const Removal& removal) {
  std::vector<Index> numbers(labels.size(), no_index);
  Index next = 0;
  for (Index node = 0; node < labels.size(); ++node) {
    Index& number = numbers[labels[node]];
    if (number == no_index && !removal.nodes[node]) number = next++;
    labels[node] = number;
  }
  return labels;
}

}  // namespace

Removal::Removal(const Cuts& cuts)
    : edges(cuts.graph.edge_count()), nodes(cuts.graph.node_count()) {
  check_links_and_positions(cuts);
  if (const auto* solution = std::get_if<multicut::Multicut>(&cuts.result)) {
    require(solution->nodes.empty() || has_node_items(cuts.graph),
            "a node is removed, and the graph lets only edges be cut");
    mark_removed(solution->chosen, edges, "edge");
    mark_removed(solution->nodes, nodes, "node");
    return;
  }
  const auto& plan = std::get<multicut::Plan>(cuts.result);
  require(plan.edge_chances().size() == edges.size() &&
              plan.node_chances().size() == item_count(cuts.graph) - edges.size(),
          "the plan is for another graph");
  std::vector<bool> is_used(plan.cuts().size());
  for (const Index cut : plan.mapping()) is_used[cut] = true;
  for (std::size_t cut = 0; cut < is_used.size(); ++cut) {
    if (!is_used[cut]) continue;
    mark_removed(plan.cuts()[cut], edges, "edge");
    mark_removed(plan.node_cuts()[cut], nodes, "node");
  }
}

std::vector<Index> pieces(const Graph& graph, const Removal& removal) {
  const std::vector<bool> gone = edges_gone(graph, removal);
  std::vector<Edge> left;
  for (Index edge = 0; edge < gone.size(); ++edge) {
    if (!gone[edge]) left.push_back(graph.edges()[edge]);
  }
  return numbered_by_first_node(components(graph.node_count(), left), removal);
}

std::vector<Index> parts(const Cuts& cuts) {
  require(cuts.whole, "only the whole graph can tell the parts");
  const Removal removal(cuts);
  if (!cuts.graph.is_directed()) return pieces(cuts.graph, removal);
  const auto edges = cuts.graph.edges();
  std::vector<bool> one_way;
  one_way.reserve(edges.size());
  for (Index edge = 0; edge < edges.size(); ++edge)
    one_way.push_back(cuts.graph.is_one_way(EdgeId(edge)));
  const Network network(cuts.graph.node_count(), {edges.begin(), edges.end()}, std::move(one_way));
  return numbered_by_first_node(strong_components(network, edges_gone(cuts.graph, removal)),
                                removal);
}

}  // namespace blindcut::show
