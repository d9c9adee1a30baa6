#include "blindcut/multicut/detail/replan/old_plan.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"

namespace blindcut::multicut {
namespace {

/// From 0 to 1, and 0 for what only the order of a sum has changed.
double relative_change(double a, double b) {
  const double change = a == b ? 0 : 1 - (std::min(a, b) / std::max(a, b));
  return change > 1e-12 ? change : 0;
}

/// The edge of that kind, or else one that has taken its place.
std::optional<EdgeId> like_edge(const Graph& graph, NodeId source, NodeId target, bool one_way) {
  const auto same = graph.find_edge(source, target, one_way);
  return same ? same : graph.find_edge(source, target);
}

}  // namespace

OldPlan::OldPlan(const Graph& graph, const Graph& of_graph, const Plan& of_plan,
                 std::optional<bool> same_network)
    : old_graph(of_graph),
      plan(of_plan),
      old_node(graph.end_names().size(), no_index),
      is_new(graph.edge_count(), !same_network) {
  require(plan.edge_chances().size() == old_graph.edge_count(),
          "the old plan is for another graph than the old one");
  std::vector<Index> new_node;
  for (Index node = 0; node < old_graph.node_count(); ++node) {
    new_node.push_back(graph.names().find(old_graph.name(NodeId(node))).value_or(no_index));
    if (new_node.back() != no_index) old_node[new_node.back()] = node;
  }
  for (const Edge& edge : old_graph.edges()) {
    const NodeId source(new_node[edge.source]);
    const NodeId target(new_node[edge.target]);
    const auto found =
        std::max(source, target) == no_index
            ? std::nullopt
            : like_edge(graph, source, target, old_graph.is_one_way(EdgeId(count_of(new_item))));
    new_item.push_back(found.value_or(EdgeId()));
    const double change = found ? relative_change(edge.cost, graph.edge(*found).cost) : 1;
    moved_cost_ += change / static_cast<double>(old_graph.edge_count());
    if (found) is_new[*found] = false;
    if (found && change > 0) ++changes.repriced_edges;
  }
  changes.gone_nodes = static_cast<std::size_t>(std::ranges::count(new_node, no_index));
  changes.gone_edges = static_cast<std::size_t>(std::ranges::count(new_item, no_index));
  const std::size_t kept = old_graph.edge_count() - changes.gone_edges;
  // Numbered nodes match by chance, so only the edges can tell, unless they are so few that one
  // change may have taken them all.
  const bool nodes_tell =
      old_graph.edge_count() < 8 && 2 * changes.gone_nodes <= old_graph.node_count();
  require(nodes_tell || 4 * kept >= old_graph.edge_count(),
          "the old plan is for another network: only {} of its {} edges are in this one; check the "
          "two files and how nodes are named, or plan afresh",
          kept, old_graph.edge_count());
  if (!same_network) {
    changes.new_nodes = graph.node_count() - (old_graph.node_count() - changes.gone_nodes);
    changes.new_edges = graph.edge_count() - kept;
    moved_cost_ += static_cast<double>(changes.new_edges) /
                   std::max(1.0, static_cast<double>(graph.edge_count()));
  }
  changes.any = same_network == false || changes.new_nodes + changes.gone_nodes +
                                                 changes.new_edges + changes.gone_edges +
                                                 changes.repriced_edges >
                                             0;
  match_rules(graph, new_node);
}

void OldPlan::match_rules(const Graph& graph, std::span<const Index> new_node) {
  const CutRules& rules = graph.rules();
  bool is_same = graph.is_directed() == old_graph.is_directed() &&
                 rules.cut == old_graph.rules().cut &&
                 rules.removable_ends == old_graph.rules().removable_ends;
  if (!is_same) moved_cost_ = 1;
  for (Index edge = 0; edge < new_item.size(); ++edge) {
    is_same = is_same && (new_item[edge] == no_index || graph.is_one_way(EdgeId(new_item[edge])) ==
                                                            old_graph.is_one_way(EdgeId(edge)));
  }
  for (Index node = 0; has_node_items(old_graph) && node < new_node.size(); ++node) {
    const bool is_kept = has_node_items(graph) && new_node[node] != no_index;
    new_item.push_back(is_kept ? node_item(graph, new_node[node]) : no_index);
    const double change = is_kept ? relative_change(old_graph.node_cost(NodeId(node)),
                                                    item_cost(graph, new_item.back()))
                                  : 1;
    moved_cost_ += change / static_cast<double>(new_node.size());
    is_same = is_same && change == 0;
  }
  for (auto group = static_cast<Index>(graph.node_count()); group < old_node.size(); ++group) {
    const auto found = old_graph.end_names().find(graph.name(NodeId(group)));
    if (!found || *found < old_graph.node_count()) continue;
    old_node[group] = *found;
    std::vector<NodeId> members = old_graph.members(NodeId(*found));
    for (NodeId& member : members) member = NodeId(new_node[member]);
    std::sort(members.begin(), members.end());
    is_same = is_same && members == graph.members(NodeId(group));
  }
  changes.any = changes.any || !is_same;
}

OldPlan::Answers OldPlan::answers(const Demands& demands) const {
  Answers found;
  std::unordered_map<std::size_t, Index>
      numbers;  // by listed cut, and past those by cluster or pair
  const auto number_of = [&](std::size_t key, const auto& old_cut) {
    const auto [entry, is_first] = numbers.try_emplace(key, found.cuts.size());
    if (!is_first) return entry->second;
    const Cut cut = old_cut();
    std::vector<Index> items = items_of(old_graph, cut.edges, cut.nodes);
    for (Index& item : items) item = new_item[item];
    found.is_whole.push_back(std::erase(items, no_index) == 0);
    sort_unique(items);
    return entry->second = found.cuts.add(items);
  };
  const auto& tree = PlanAccess::answers(plan);
  for (const Demand& pair : demands.pairs()) {
    const NodeId source(old_node[pair.source]);
    const NodeId target(old_node[pair.target]);
    Index& cut = found.cut_of.emplace_back(no_index);
    if (std::max(source, target) == no_index) continue;
    if (const auto listed = plan.demands().find(source, target)) {
      cut = number_of(plan.mapping()[*listed], [&] { return plan.any_cut(source, target); });
    } else if (const Index cluster = tree ? tree->path(source, target).cheapest : no_index;
               cluster != no_index) {
      cut = number_of(plan.cuts().size() + cluster, [&] { return Cut{tree->boundary(cluster)}; });
    } else if (PlanAccess::flow_answers(plan)) {
      try {
        cut = number_of(plan.cuts().size() + found.cut_of.size(),
                        [&] { return plan.any_cut(source, target); });
      } catch (const ArgumentError&) {
        continue;  // the old network could not separate them
      }
    }
  }
  return found;
}

double OldPlan::drift(const Demands& demands, const Forecast& forecast) const {
  const auto k = [](const Forecast& of) {
    return static_cast<double>(of.arrivals().k().value_or(0));
  };
  const auto total = [](const Forecast& of) {
    return std::accumulate(of.probabilities().begin(), of.probabilities().end(), 0.0);
  };
  double common = 0;
  for (std::size_t at = 0; at < demands.size(); ++at) {
    const Demand& pair = demands.pairs()[at];
    if (const auto listed =
            plan.demands().find(NodeId(old_node[pair.source]), NodeId(old_node[pair.target])))
      common += std::min(forecast.probabilities()[at], plan.forecast().probabilities()[*listed]);
  }
  const double moved_traffic =
      relative_change(common, std::max(total(forecast), total(plan.forecast())));
  return std::min(1.0, std::max({relative_change(k(forecast), k(plan.forecast())),
                                 moved_traffic > 1e-9 ? moved_traffic : 0, moved_cost_}));
}

}  // namespace blindcut::multicut
