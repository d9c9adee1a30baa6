#include "blindcut/graph/detail/split_network.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"

namespace blindcut {

std::vector<double> removal_costs(const Graph& graph, std::span<const Demand> pairs) {
  std::vector<bool> is_named(graph.end_names().size());
  for (const Demand& pair : pairs) {
    require_index(std::max(pair.source, pair.target), is_named.size(), "node");
    is_named[pair.source] = is_named[pair.target] = true;
  }
  std::vector<double> costs(item_count(graph));
  for (Index item = 0; item < costs.size(); ++item) costs[item] = item_cost(graph, item);
  if (!has_node_items(graph) || graph.rules().removable_ends) return costs;
  for (Index end = 0; end < is_named.size(); ++end) {
    if (!is_named[end]) continue;
    for (const NodeId node : graph.members(NodeId(end))) costs[node_item(graph, node)] = uncuttable;
  }
  return costs;
}

SplitNetwork::SplitNetwork(const Graph& graph, std::span<const double> costs,
                           const std::vector<bool>& left_out)
    : edge_of(costs.size(), no_index) {
  std::vector<Edge> edges;
  std::vector<bool> one_way;
  const auto add = [&](Index from, Index to, Index item = no_index, bool is_one_way = true) {
    const double cost = item == no_index ? uncuttable : costs[item];
    if (cost != uncuttable) edge_of[item] = count_of(edges);
    item_of.push_back(cost == uncuttable ? no_index : item);
    edges.push_back({NodeId(from), NodeId(to), cost});
    one_way.push_back(is_one_way);
  };
  const auto is_out = [&](Index node) { return !left_out.empty() && left_out[node]; };

  Index count = 0;
  std::vector<Index> entry(graph.node_count());
  std::vector<Index> exit(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node) {
    entry[node] = exit[node] = count++;
    if (!has_node_items(graph) || is_out(node) || costs[node_item(graph, node)] == uncuttable)
      continue;
    exit[node] = count++;
    add(entry[node], exit[node], node_item(graph, node));
  }
  for (Index link = 0; link < graph.edge_count(); ++link) {
    const Index a = graph.edges()[link].source;
    const Index b = graph.edges()[link].target;
    if (is_out(a) || is_out(b)) continue;
    if (graph.is_one_way(EdgeId(link))) {
      add(exit[a], entry[b], link);
    } else if (entry[a] == exit[a] && entry[b] == exit[b]) {
      add(exit[a], entry[b], link, false);
    } else if (costs[link] == uncuttable) {
      add(exit[a], entry[b]);
      add(exit[b], entry[a]);
    } else {
      add(count, count + 1, link);
      for (const Index end : {a, b}) {
        add(exit[end], count);
        add(count + 1, entry[end]);
      }
      count += 2;
    }
  }

  // A path that starts behind its first node's edge cannot be stopped there.
  source_of = graph.rules().removable_ends ? entry : exit;
  sink_of = graph.rules().removable_ends ? exit : entry;
  for (const Group& group : graph.rules().groups) {
    source_of.push_back(count++);
    sink_of.push_back(count++);
    for (const NodeId member : group.members) {
      add(source_of.back(), source_of[member]);
      add(sink_of[member], sink_of.back());
      // A node may belong to both ends of a request, and then it is a path by itself.
      if (source_of[member] != entry[member]) add(exit[member], entry[member]);
    }
  }
  network = Network(count, std::move(edges), std::move(one_way));
}

std::vector<Index> SplitNetwork::items(std::span<const Index> cut) const {
  std::vector<Index> found;
  found.reserve(cut.size());
  for (const Index edge : cut) found.push_back(item_of[edge]);
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace blindcut
