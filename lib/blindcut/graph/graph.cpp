#include "blindcut/graph/graph.hpp"

#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/merge_pairs.hpp"

namespace blindcut {

namespace {

bool is_cost(double cost) { return cost >= 0 && (cost <= limits::cost || cost == uncuttable); }

}  // namespace

void Graph::check(std::span<const Edge> edges) const {
  require(edges.size() <= limits::edges, "{} edges are past the limit of {}", edges.size(),
          limits::edges);
  for (const Edge& edge : edges) {
    require_index(edge.source, node_count(), "node");
    require_index(edge.target, node_count(), "node");
    if (!is_cost(edge.cost)) {
      throw ArgumentError(fmt::format("the edge {} -- {} costs {}; a cost is 0 to {}, or infinite",
                                      cite(name(edge.source)), cite(name(edge.target)), edge.cost,
                                      limits::cost));
    }
  }
}

Graph::Graph(Names nodes, std::span<const Edge> edges) : names_(std::move(nodes)) {
  check(edges);
  merge_pairs(edges_, slots_, edges, &Edge::cost);
}

Graph::Graph(std::size_t node_count, std::span<const Edge> edges)
    : Graph(Names::numbered(node_count), edges) {}

const Edge& Graph::edge(EdgeId id) const {
  require_index(id, edge_count(), "edge");
  return edges_[id];
}

Graph Graph::directed(Names nodes, std::span<const Edge> edges, const std::vector<bool>& two_way) {
  require(two_way.empty() || two_way.size() == edges.size(),
          "there are {} two-way marks for {} edges", two_way.size(), edges.size());
  Graph graph;
  graph.names_ = std::move(nodes);
  graph.check(edges);
  MixedEdges merged{{}, {}, slots_for(edges.size())};
  for (std::size_t at = 0; at < edges.size(); ++at) {
    if (edges[at].source != edges[at].target)
      merged.merge(edges[at], two_way.empty() || !two_way[at]);
  }
  graph.edges_ = std::move(merged.edges);
  graph.one_way_ = std::move(merged.one_way);
  graph.slots_ = std::move(merged.slots);
  graph.directed_ = true;
  return graph;
}

Graph Graph::with(CutRules rules) && {
  require(!rules.removable_ends || rules.cut != Removable::edges,
          "ends can be removable only where nodes are; cut nodes, or both");
  require(rules.node_costs.empty() || rules.node_costs.size() == node_count(),
          "there are {} costs for {} nodes", rules.node_costs.size(), node_count());
  for (Index node = 0; node < rules.node_costs.size(); ++node) {
    if (!is_cost(rules.node_costs[node])) {
      throw ArgumentError(fmt::format("the node {} costs {}; a cost is 0 to {}, or infinite",
                                      cite(names_[node]), rules.node_costs[node], limits::cost));
    }
  }
  Names ends = rules.groups.empty() ? Names() : names_;
  for (Group& group : rules.groups) {
    require(!names_.find(group.name), "{} is both a node and a group; rename the group",
            cite(group.name));
    require(!ends.find(group.name), "two groups are called {}", cite(group.name));
    require(!group.members.empty(), "the group {} has no members", cite(group.name));
    sort_unique(group.members);
    require_index(group.members.back(), node_count(), "node");
    ends.add(group.name);
  }
  ends_ = std::move(ends);
  rules_ = std::move(rules);
  return std::move(*this);
}

bool Graph::is_one_way(EdgeId id) const {
  require_index(id, edge_count(), "edge");
  return directed_ && one_way_[id];
}

double Graph::node_cost(NodeId id) const {
  require_index(id, node_count(), "node");
  return rules_.node_costs.empty() ? 1 : rules_.node_costs[id];
}

std::vector<NodeId> Graph::members(NodeId end) const {
  require_index(end, end_names().size(), "node");
  return end < node_count() ? std::vector{end} : rules_.groups[end - node_count()].members;
}

std::string_view Graph::name(NodeId id) const {
  require_index(id, end_names().size(), "node");
  return end_names()[id];
}

NodeId Graph::node(std::string_view name) const {
  if (const auto found = end_names().find(name)) return NodeId(*found);
  throw ArgumentError(
      unknown_name(rules_.groups.empty() ? "node" : "node or group", name, end_names()));
}

std::optional<EdgeId> Graph::find_edge(NodeId a, NodeId b) const {
  const auto one_way = directed_ ? find_edge(a, b, true) : std::nullopt;
  return one_way ? one_way : find_edge(a, b, false);
}

std::optional<EdgeId> Graph::find_edge(NodeId a, NodeId b, bool one_way) const {
  require_index(std::max(a, b), node_count(), "node");
  const auto found = find_entry(slots_, scramble(pair_key(a, b)), [&](Index at) {
    return MixedEdges::matches(edges_[at], directed_ && one_way_[at], {a, b}, one_way);
  });
  return found ? std::optional(EdgeId(*found)) : std::nullopt;
}

}  // namespace blindcut
