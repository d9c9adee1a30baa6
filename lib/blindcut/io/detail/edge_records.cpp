#include "blindcut/io/detail/edge_records.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/names_access.hpp"
#include "blindcut/core/detail/require.hpp"

namespace blindcut {

void write_items(ResultWriter& out, const Graph& graph, std::span<const EdgeId> edges,
                 std::span<const NodeId> nodes, QuotedNames& name) {
  out.list("edges", edges.size(), [&](std::size_t at) {
    const Edge& edge = graph.edge(edges[at]);
    require(edge.cost != uncuttable, "edge {} may not be cut", Index{edges[at]});
    out.print(R"({{"source": {}, "target": {}, "cost": {}{}}})", name(edge.source),
              name(edge.target), edge.cost,
              graph.is_directed() && !graph.is_one_way(edges[at]) ? R"(, "two_way": true)" : "");
  });
  require(nodes.empty() || graph.rules().cut != Removable::edges,
          "a node is removed, and the graph lets only edges be cut");
  if (graph.is_plain()) return;
  out.list("nodes", nodes.size(), [&](std::size_t at) {
    const double cost = graph.node_cost(nodes[at]);
    require(cost != uncuttable, "node {} may not be removed", Index{nodes[at]});
    out.print(R"({{"name": {}, "cost": {}}})", name(nodes[at]), cost);
  });
}

[[gnu::flatten]] void NamedPairs::read(const Record& item, double amount) {
  const std::string_view source = item.name("source");
  const std::string_view target = item.name("target");
  if (source == target) item.damaged("both ends are " + cite(source));
  push_huge(ends, source);
  push_huge(ends, target);
  push_huge(amounts, amount);
}

bool ItemRecords::read(std::string_view key, const Record& item) {
  if (key == "edges") {
    edges.read(item, item.amount("cost"));
    two_way.push_back(item.contains("two_way") && item.flag("two_way"));
  } else if (key == "nodes") {
    nodes.push_back(item.name("name"));
    node_costs.push_back(item.amount("cost"));
  }
  return key == "edges" || key == "nodes";
}

void ItemRecords::check(const Record& head, const SavedRules& rules) const {
  head.require_lists({"edges"});
  if (!rules.is_plain()) head.require_lists({"nodes"});
  if (!nodes.empty() && rules.cut == Removable::edges)
    head.damaged("it removes nodes, and lets only edges be cut");
}

Graph ItemRecords::mentioned_part(const SavedRules& rules, std::span<const std::string_view> ends,
                                  std::vector<Index>& numbers) const {
  Names groups;
  for (const auto& group : rules.groups) groups.add(group.name);
  const auto is_node = [&](std::string_view end) {
    return rules.groups.empty() || !groups.find(end);
  };
  std::vector<std::string_view> mentioned;
  reserve_huge(mentioned, edges.ends.size() + ends.size());
  mentioned.assign(edges.ends.begin(), edges.ends.end());
  std::ranges::copy_if(ends, std::back_inserter(mentioned), is_node);
  std::vector<Index> ids;
  Names names = NamesAccess::of(mentioned, ids);
  for (const auto& group : rules.groups) {
    for (const std::string_view member : group.members) names.add(member);
  }
  for (const std::string_view node : nodes) names.add(node);
  std::vector<double> costs(nodes.empty() ? 0 : names.size(), 1);
  for (std::size_t at = 0; at < nodes.size(); ++at) costs[names.add(nodes[at])] = node_costs[at];

  Graph graph = rules.graph(std::move(names), edges.numbered<Edge>(ids), two_way, std::move(costs));
  require(graph.edge_count() == edges.amounts.size(), "an edge is listed twice");
  ids.erase(ids.begin(), ids.begin() + std::ssize(edges.ends));
  numbers = rules.groups.empty() ? std::move(ids) : NamesAccess::find_all(graph.end_names(), ends);
  return graph;
}

// They are written in the graph's order, so one walk along both lists finds them; what it leaves is
// looked up by name.
std::vector<EdgeId> ItemRecords::edge_ids(const Graph& graph) const {
  std::vector<EdgeId> ids;
  ids.reserve(edges.amounts.size());
  std::vector<bool> is_listed(graph.edge_count());
  Index walk = 0;
  for (std::size_t at = 0; at < edges.amounts.size(); ++at) {
    const std::string_view source = edges.ends[2 * at];
    const std::string_view target = edges.ends[(2 * at) + 1];
    const bool one_way = graph.is_directed() && !two_way[at];
    const auto is_it = [&](const Edge& edge) {
      return edge.cost == edges.amounts[at] && graph.names()[edge.source] == source &&
             graph.names()[edge.target] == target && graph.is_one_way(EdgeId(walk)) == one_way;
    };
    while (walk < graph.edge_count() && !is_it(graph.edges()[walk])) ++walk;
    const auto found = walk < graph.edge_count()
                           ? EdgeId(walk)
                           : graph.find_edge(graph.node(source), graph.node(target), one_way);
    if (!found || graph.edges()[*found].cost != edges.amounts[at]) {
      throw ArgumentError(fmt::format("the edge {} {} {} is not as in the network", cite(source),
                                      one_way ? "->" : "--", cite(target)));
    }
    require(!is_listed[*found], "an edge is listed twice");
    is_listed[*found] = true;
    ids.push_back(*found);
  }
  return ids;
}

std::vector<NodeId> ItemRecords::node_ids(const Graph& graph) const {
  std::vector<NodeId> ids;
  std::vector<bool> is_listed(nodes.empty() ? 0 : graph.node_count());
  for (const Index node : NamesAccess::find_all(graph.names(), nodes)) {
    require(node == no_index || !is_listed[node], "a node is listed twice");
    if (node == no_index || graph.node_cost(NodeId(node)) != node_costs[ids.size()]) {
      throw ArgumentError(
          fmt::format("the node {} is not as in the network", cite(nodes[ids.size()])));
    }
    is_listed[node] = true;
    ids.emplace_back(node);
  }
  return ids;
}

}  // namespace blindcut
