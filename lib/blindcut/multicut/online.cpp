#include "blindcut/multicut/online.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <mutex>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"
#include "blindcut/multicut/detail/model/plan_items.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"
#include "blindcut/multicut/detail/pipeline.hpp"
#include "blindcut/universal/detail/pool.hpp"
#include "blindcut/universal/detail/tuning.hpp"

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

  /// The powers of the discount to try. Under node weights every pair is in the forecast.
  [[nodiscard]] std::span<const double> powers(OnlineRule rule, bool is_listed) const {
    static constexpr std::array none{0.0};
    if (rule == OnlineRule::looking_ahead && (is_listed || !demands.node_weights().empty()))
      return universal::tuning::discount_powers;
    return none;
  }

  OnlineSchedule fill(const OnlineOptions& options, detail::Outlook& outlook) const {
    Lists cuts;  // of all plans, whose mappings point here
    const auto planned = [&](const PlanOptions& each, const Run& run) {
      ItemPlan items = item_plan(graph, plan_within(graph, demands, each, run));
      for (Index& cut : items.mapping) cut += cuts.size();
      for (Index cut = 0; cut < items.items.size(); ++cut) cuts.add(items.items[cut]);
      items.items = cuts;
      return items;
    };
    return schedule_of_plans(demands.weights(), options, Run(options.control), planned, outlook);
  }
};

/// A way to serve a request in a plain graph.
struct Online::Answer {
  std::vector<Index> edges;      // sorted
  std::vector<Index> piece;      // afterwards
  std::vector<Index> separated;  // the listed pairs that were not yet
};

Online::Online(const Graph& graph, const Demands& demands, const OnlineOptions& options)
    : pool_(std::make_shared<Pool>(graph, demands)),
      schedule_(pool_->fill(options, outlook_)),
      piece_(components(graph.node_count(), graph.edges())) {}

double Online::price(Index item, double power) const {
  if (outlook_.is_bought(item)) return 0;
  const double cost = outlook_.pool().costs[item];
  const double chance = power == 0 ? 0 : outlook_.chance(item);
  if (chance == 0) return cost;
  return cost * std::max(universal::tuning::least_discounted, std::pow(1 - chance, power));
}

/// Puts back, the costliest first, each edge of the cut that does not reconnect the pair.
Online::Answer Online::needed(std::vector<Index> cut, NodeId a, NodeId b) const {
  const auto edges = pool_->network.edges();
  std::erase_if(cut, [&](Index edge) { return outlook_.is_bought(edge); });
  sort_by(cut, [&](Index edge) { return -edges[edge].cost; });
  std::vector<bool> in_cut(edges.size());
  for (const Index edge : cut) in_cut[edge] = true;
  DisjointSets joined(piece_.size());
  for (Index edge = 0; edge < edges.size(); ++edge) {
    if (!in_cut[edge] && !outlook_.is_bought(edge))
      joined.unite(edges[edge].source, edges[edge].target);
  }
  const auto pieces = [&](Index u, Index v) {
    return std::pair<Index, Index>(std::minmax({joined.find(u), joined.find(v)}));
  };
  Answer answer;
  for (const Index edge : cut) {
    if (pieces(edges[edge].source, edges[edge].target) == pieces(a, b)) {
      answer.edges.push_back(edge);
    } else {
      joined.unite(edges[edge].source, edges[edge].target);
    }
  }
  std::ranges::sort(answer.edges);
  answer.piece = joined.labels();
  const auto pairs = pool_->demands.pairs();
  for (Index pair = 0; pair < pairs.size(); ++pair) {
    if (!outlook_.is_served(pair) &&
        answer.piece[pairs[pair].source] != answer.piece[pairs[pair].target])
      answer.separated.push_back(pair);
  }
  return answer;
}

/// A minimum cut for each power. Prices cannot tell which other pairs a cut separates, so the cuts
/// are then compared with those in view.
Online::Answer Online::cheapest(NodeId a, NodeId b, std::span<const double> powers) const {
  MinCut flow(pool_->network);
  std::vector<std::vector<Index>> cuts;
  for (const double power : powers) {
    flow.solve(a, b, [&](Index edge) { return price(edge, power); }, MinCut::exact);
    std::erase_if(cuts.emplace_back(flow.cut()),
                  [&](Index edge) { return outlook_.is_bought(edge); });
  }
  sort_unique(cuts);
  Answer best;
  double least = INFINITY;
  for (const auto& cut : cuts) {
    Answer answer = needed(cut, a, b);
    const double cost = cuts.size() > 1 ? outlook_.net_cost(answer.edges, answer.separated,
                                                            universal::tuning::cut_trust)
                                        : 0;
    if (cost >= least) continue;
    least = cost;
    best = std::move(answer);
  }
  return best;
}

/// Which other pairs a cut separates would take a search for each, so one flow decides.
Cut Online::serve_by_flows(const Demand& request) {
  const Graph& graph = pool_->graph;
  RequestCutter& cutter = *pool_->cutter;
  const std::scoped_lock lock(pool_->cutters_turn);
  cutter.take_as_gone(removed_);
  const auto pair = pool_->demands.find(request.source, request.target);
  const auto is_kept = [&](Index item) { return std::ranges::binary_search(protected_, item); };
  std::vector<Index> cut;
  const bool apart = cutter.is_separated(request);
  if (!apart) {
    outlook_.look_from(schedule_.count() + 1);
    const double power = pool_->powers(outlook_.pool().rule, pair.has_value()).front();
    const auto price_of = [&](Index item) {
      return is_kept(item) ? uncuttable : price(item, power);
    };
    cut = cutter.needed(request, cutter.cheapest(request, price_of));
  }
  const Mapping& mapping = schedule_.next();
  if (pair && !apart) {
    // An unlisted request may have protected a node that the plans remove.
    const auto scheduled = outlook_.pool().items[mapping[*pair]];
    if (std::ranges::none_of(scheduled, is_kept) && !outlook_.admits(cut, 0, scheduled, 0))
      cut = cutter.needed(request, scheduled);
  }
  std::vector<Index> served;
  if (pair && !outlook_.is_served(*pair)) served.push_back(*pair);
  outlook_.buy(cut, served);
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
  if (piece_[a] != piece_[b]) {
    schedule_.skip(1);
    return {};
  }
  const auto pair = pool_->demands.find(a, b);
  if (!pair) require_separable(pool_->graph, std::array{Demand{a, b}});
  const Mapping& mapping = schedule_.next();
  outlook_.look_from(schedule_.count());
  Answer answer = cheapest(a, b, pool_->powers(outlook_.pool().rule, pair.has_value()));
  if (pair) {
    const auto scheduled = outlook_.pool().items[mapping[*pair]];
    if (!outlook_.admits(answer.edges, 0, scheduled, 0))
      answer = needed({scheduled.begin(), scheduled.end()}, a, b);
  }
  outlook_.buy(answer.edges, answer.separated);
  piece_ = std::move(answer.piece);
  return parts_of<Cut>(pool_->graph, answer.edges);
}

}  // namespace blindcut::multicut
