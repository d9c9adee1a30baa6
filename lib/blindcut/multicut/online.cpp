#include "blindcut/multicut/online.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <mutex>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/pipeline.hpp"
#include "blindcut/universal/detail/pool.hpp"

namespace blindcut::multicut {

struct Online::Pool {
  Pool(Graph of_graph, Demands of_demands)
      : graph(std::move(of_graph)), demands(std::move(of_demands)) {
    if (graph.is_plain()) {
      network = Network(graph);
    } else {
      cutter = std::make_unique<RequestCutter>(graph, removal_costs(graph, demands.pairs()));
    }
  }

  Graph graph;
  Demands demands;
  Network network;
  std::unique_ptr<RequestCutter> cutter;
  std::mutex cutters_turn;
  Lists cuts;  // of all plans, whose mappings point here

  ItemPlan add_plan(const PlanOptions& options, const Run& run) {
    ItemPlan items = item_plan(graph, plan_within(graph, demands, options, run));
    for (Index& cut : items.mapping) cut += cuts.size();
    for (Index cut = 0; cut < items.items.size(); ++cut) cuts.add(items.items[cut]);
    items.items = cuts;
    return items;
  }

  OnlineSchedule fill(const OnlineOptions& options) {
    return schedule_of_plans(demands.weights(), options, Run(options.control),
                             std::bind_front(&Pool::add_plan, this));
  }
};

Online::Online(const Graph& graph, const Demands& demands, const OnlineOptions& options)
    : pool_(std::make_shared<Pool>(graph, demands)),
      schedule_(pool_->fill(options)),
      gone_(graph.edge_count()),
      piece_(components(graph.node_count(), graph.edges())) {}

std::vector<Index> Online::cheapest_cut(NodeId a, NodeId b) const {
  require_separable(pool_->graph, std::array{Demand{a, b}});
  MinCut flow(pool_->network);
  flow.solve(
      a, b, [&](Index edge) { return gone_[edge] ? 0 : pool_->network.cost(edge); }, MinCut::exact);
  return flow.cut();
}

/// Puts back, the costliest first, each edge of the cut that does not reconnect the pair.
std::vector<EdgeId> Online::remove_needed(std::vector<Index> cut, NodeId a, NodeId b) {
  const auto edges = pool_->network.edges();
  std::erase_if(cut, [&](Index edge) { return gone_[edge]; });
  sort_by(cut, [&](Index edge) { return -edges[edge].cost; });
  for (const Index edge : cut) gone_[edge] = true;
  DisjointSets joined(piece_.size());
  for (Index edge = 0; edge < edges.size(); ++edge) {
    if (!gone_[edge]) joined.unite(edges[edge].source, edges[edge].target);
  }
  const auto pieces = [&](Index u, Index v) {
    return std::pair<Index, Index>(std::minmax({joined.find(u), joined.find(v)}));
  };
  std::vector<EdgeId> needed;
  for (const Index edge : cut) {
    gone_[edge] = pieces(edges[edge].source, edges[edge].target) == pieces(a, b);
    if (gone_[edge]) {
      needed.emplace_back(edge);
    } else {
      joined.unite(edges[edge].source, edges[edge].target);
    }
  }
  piece_ = joined.labels();
  std::sort(needed.begin(), needed.end());
  return needed;
}

Cut Online::serve_by_flows(const Demand& request) {
  const Graph& graph = pool_->graph;
  RequestCutter& cutter = *pool_->cutter;
  const std::scoped_lock lock(pool_->cutters_turn);
  cutter.take_as_gone(removed_);
  const bool apart = cutter.is_separated(request);
  const auto pair = pool_->demands.find(request.source, request.target);
  const auto is_kept = [&](Index item) { return std::ranges::binary_search(protected_, item); };
  const auto cheapest = [&] {
    return cutter.cheapest(
        request, [&](Index item) { return is_kept(item) ? uncuttable : item_cost(graph, item); });
  };
  // An unlisted request may have protected a node that the plans remove.
  const bool needs_flow = !apart && (!pair || !protected_.empty());
  std::vector<Index> cut = needs_flow ? cheapest() : std::vector<Index>();
  const Mapping& mapping = schedule_.next();
  if (pair && !apart) {
    const auto planned = pool_->cuts[mapping[*pair]];
    if (std::ranges::none_of(planned, is_kept)) cut.assign(planned.begin(), planned.end());
  }
  cut = cutter.needed(request, cut);
  removed_.insert(removed_.end(), cut.begin(), cut.end());
  if (!pair && has_node_items(graph) && !graph.rules().removable_ends) {
    for (const NodeId end : {request.source, request.target}) {
      for (const NodeId node : graph.members(end)) protected_.push_back(node_item(graph, node));
    }
    sort_unique(protected_);
  }
  return parts_of<Cut>(graph, cut);
}

std::vector<EdgeId> Online::request(NodeId a, NodeId b) {
  require(!has_node_items(pool_->graph), "an answer may remove nodes, so call serve, not request");
  return serve(a, b).edges;
}

Cut Online::serve(NodeId a, NodeId b) {
  require_index(std::max(a, b), pool_->graph.end_names().size(), "node");
  require(a != b, "{} cannot be separated from itself", cite(pool_->graph.name(a)));
  if (pool_->cutter) return serve_by_flows({a, b});
  const bool apart = piece_[a] != piece_[b];
  const auto pair = pool_->demands.find(a, b);
  std::vector<Index> cut = apart || pair ? std::vector<Index>() : cheapest_cut(a, b);
  const Mapping& mapping = schedule_.next();
  if (apart) return {};
  if (pair) cut.assign(pool_->cuts[mapping[*pair]].begin(), pool_->cuts[mapping[*pair]].end());
  return {remove_needed(std::move(cut), a, b)};
}

}  // namespace blindcut::multicut
