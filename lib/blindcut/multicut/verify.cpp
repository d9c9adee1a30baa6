#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/pieces.hpp"
#include "blindcut/graph/detail/split_network.hpp"
#include "blindcut/multicut/detail/model/path_check.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

namespace {

/// In a plain graph, most cuts can be checked without a search.
Index first_connected_pair(const Graph& graph, const Plan& plan) {
  const auto pairs = plan.demands().pairs();
  const Network network(graph);
  const CutSpace space(network);
  const std::vector<Index> component = components(graph.node_count(), graph.edges());
  const Lists members = positions_by_value(plan.mapping(), plan.cuts().size());
  Pieces pieces(network);
  Index first_connected = no_index;
  for (Index cut = 0; cut < members.size(); ++cut) {
    std::vector<Index> edges(plan.cuts()[cut].begin(), plan.cuts()[cut].end());
    std::erase_if(edges, [&](Index edge) { return network.cost(edge) == uncuttable; });
    const auto side = space.is_boundary(edges) ? std::optional(space.side(edges)) : std::nullopt;
    bool searched = false;
    for (const Index pair : members[cut]) {
      const Index source = pairs[pair].source;
      const Index target = pairs[pair].target;
      require_index(std::max(source, target), graph.node_count(), "node");
      if (component[source] != component[target]) continue;
      if (side && side->contains(source) != side->contains(target)) continue;
      if (!std::exchange(searched, true)) pieces.split(edges);
      if (pieces.piece(source) != pieces.piece(target)) continue;
      first_connected = std::min(first_connected, pair);
      break;
    }
  }
  return first_connected;
}

std::string pair_words(const Graph& graph, const Demand& pair) {
  return fmt::format("{} and {}", cite(graph.name(pair.source)), cite(graph.name(pair.target)));
}

[[noreturn]] void refuse_protected(const Graph& graph, const Demand& pair, Index item) {
  if (item < graph.edge_count()) {
    const Edge& edge = graph.edges()[item];
    throw CheckError(fmt::format("the cut for {} removes the link of {}, which may not be cut",
                                 pair_words(graph, pair),
                                 pair_words(graph, {edge.source, edge.target})));
  }
  const NodeId node(item - node_item(graph, 0));
  throw CheckError(fmt::format("the cut for {} removes the node {}, which {}",
                               pair_words(graph, pair), cite(graph.name(node)),
                               graph.node_cost(node) == uncuttable
                                   ? "has an infinite cost"
                                   : "a request names; plan again for these requests"));
}

Index first_connected_request(const Graph& graph, const Plan& plan) {
  require(plan.node_chances().size() == item_count(graph) - graph.edge_count(),
          "the plan is for a graph in which other nodes are removable");
  const auto pairs = plan.demands().pairs();
  const std::vector<double> costs = removal_costs(graph, pairs);
  const Lists members = positions_by_value(plan.mapping(), plan.cuts().size());
  PathCheck check(graph);
  Index first_connected = no_index;
  for (Index cut = 0; cut < members.size(); ++cut) {
    if (members[cut].empty()) continue;
    const std::vector<Index> items = items_of(graph, plan.cuts()[cut], plan.node_cuts()[cut]);
    for (const Index item : items) {
      if (costs[item] == uncuttable) refuse_protected(graph, pairs[members[cut].front()], item);
    }
    check.remove(items);
    const auto connected = std::ranges::find_if(
        members[cut], [&](Index pair) { return !check.separates(pairs[pair]); });
    if (connected != members[cut].end()) first_connected = std::min(first_connected, *connected);
  }
  return first_connected;
}

}  // namespace

void verify(const Graph& graph, const Plan& plan) {
  require(plan.edge_chances().size() == graph.edge_count(),
          "the plan is for a graph of {} edges, not {}", plan.edge_chances().size(),
          graph.edge_count());
  const Index connected =
      graph.is_plain() ? first_connected_pair(graph, plan) : first_connected_request(graph, plan);
  if (connected == no_index) return;
  throw CheckError(fmt::format("the cut for {} leaves them connected",
                               pair_words(graph, plan.demands().pairs()[connected])));
}

}  // namespace blindcut::multicut
