#include "blindcut/multicut/detail/model/separable.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/reachability.hpp"

namespace blindcut::multicut {
namespace {

/// The nodes of a shortest path for the request that has nothing to remove.
std::vector<NodeId> fixed_path(const Graph& graph, const SplitNetwork& split, const Demand& request,
                               const MinCut::Capacity& price) {
  const Network& network = split.network;
  const Demand ends = split.ends(request);
  SparseMap<Index> next(network.node_count());
  next.insert(ends.target, no_index);
  for (Index at = 0; !next.contains(ends.source); ++at) {
    const Index node = next.keys().at(at);
    for (const Arc& arc : network.arcs(node)) {
      if (network.allows(arc.dart ^ backwards) && price(arc.edge()) == uncuttable)
        next.insert(arc.head, node);
    }
  }
  std::vector<Index> owner(network.node_count(), no_index);
  for (Index node = 0; node < graph.node_count(); ++node)
    owner[split.source_of[node]] = owner[split.sink_of[node]] = node;
  std::vector<NodeId> path;
  for (Index node = ends.source; node != no_index; node = next.get(node)) {
    if (owner[node] != no_index && (path.empty() || path.back() != owner[node]))
      path.emplace_back(owner[node]);
  }
  return path;
}

std::string path_words(const Graph& graph, std::span<const NodeId> path) {
  std::vector<std::string> names;
  for (const NodeId node : path) names.push_back(cite(graph.name(node)));
  if (names.size() > 6) {
    names.erase(names.begin() + 4, names.end() - 2);
    names[3] = "...";
  }
  return fmt::to_string(fmt::join(names, graph.is_directed() ? " -> " : " -- "));
}

/// Only what would open this very path is offered.
std::string ways_out(const Graph& graph, std::span<const NodeId> path) {
  const CutRules& rules = graph.rules();
  const bool some_node_is_cheap =
      std::ranges::any_of(path, [&](NodeId node) { return graph.node_cost(node) != uncuttable; });
  bool some_link_is_cheap = false;
  for (std::size_t at = 1; at < path.size(); ++at) {
    const auto link = graph.find_edge(path[at - 1], path[at]);
    some_link_is_cheap = some_link_is_cheap || (link && graph.edge(*link).cost != uncuttable);
  }
  std::string ways;
  if (rules.cut == Removable::nodes && some_link_is_cheap)
    ways += "let links be cut too (--cut both), ";
  if (some_node_is_cheap && !rules.removable_ends) {
    ways += fmt::format("let the nodes that requests name be removed ({}--removable-ends), ",
                        has_node_items(graph) ? "" : "--cut both ");
  }
  return ways.empty() && path.size() > 1 ? "give something on it a finite cost, " : ways;
}

}  // namespace

void require_separable(const Graph& graph, std::span<const Demand> pairs) {
  const std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  for (const Demand& pair : pairs) {
    require_index(std::max(pair.source, pair.target), graph.node_count(), "node");
    if (group_of[pair.source] != group_of[pair.target]) continue;
    throw ArgumentError(fmt::format(
        "{} and {} cannot be separated: edges of infinite cost join them; drop the pair, or give "
        "one of those edges a finite cost",
        cite(graph.name(pair.source)), cite(graph.name(pair.target))));
  }
}

void require_separable(const Graph& graph, std::span<const double> node_weights) {
  const std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  std::vector<Index> first(graph.node_count(), no_index);
  for (Index node = 0; node < node_weights.size(); ++node) {
    if (node_weights[node] == 0) continue;
    const Index other = std::exchange(first[group_of[node]], node);
    if (other != no_index)
      require_separable(graph, std::vector{Demand{NodeId(other), NodeId(node)}});
  }
}

void require_separable(const Graph& graph, const SplitNetwork& split,
                       std::span<const Demand> pairs) {
  const Network& network = split.network;
  std::vector<Edge> edges;
  std::vector<bool> one_way;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (network.cost(edge) != uncuttable) continue;
    edges.push_back(network.edge(edge));
    one_way.push_back(network.is_one_way(edge));
  }
  std::vector<Demand> ends;
  ends.reserve(pairs.size());
  for (const Demand& pair : pairs) ends.push_back(split.ends(pair));
  const Index joined =
      first_connected(Network(network.node_count(), std::move(edges), std::move(one_way)), ends);
  if (joined != no_index)
    refuse_inseparable(graph, split, pairs[joined], [&](Index edge) { return network.cost(edge); });
}

void refuse_inseparable(const Graph& graph, const SplitNetwork& split, const Demand& request,
                        const MinCut::Capacity& price) {
  const std::vector<NodeId> path = fixed_path(graph, split, request, price);
  const std::string ways = ways_out(graph, path);
  const std::string why =
      path.size() == 1
          ? fmt::format("{} belongs to both, and may not be removed", cite(graph.name(path[0])))
          : fmt::format("nothing may be removed on the path {}", path_words(graph, path));
  throw ArgumentError(fmt::format(
      "{} and {} cannot be separated: {}; {}{}drop the request", cite(graph.name(request.source)),
      cite(graph.name(request.target)), why, ways, ways.empty() ? "" : "or "));
}

}  // namespace blindcut::multicut
