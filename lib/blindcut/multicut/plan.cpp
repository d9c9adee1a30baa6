#include "blindcut/multicut/plan.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/detail/any_pair.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"
#include "blindcut/universal/detail/ledger.hpp"

namespace blindcut::multicut {

namespace {

template <class Item>
void check_cuts(std::vector<std::vector<Item>>& cuts, std::size_t count, std::string_view kind) {
  for (std::size_t cut = 0; cut < cuts.size(); ++cut) {
    auto& items = cuts[cut];
    std::sort(items.begin(), items.end());
    require(std::adjacent_find(items.begin(), items.end()) == items.end(),
            "cut {} lists {} {} twice", cut, kind == "edge" ? "an" : "a", kind);
    if (!items.empty()) require_index(items.back(), count, kind);
  }
}

Index listed_cut(const Plan& plan, NodeId a, NodeId b) {
  const Index pair = plan.demands().find(a, b).value_or(no_index);
  require(pair != no_index, "the plan has no pair of nodes {} and {}", Index{a}, Index{b});
  return plan.mapping()[pair];
}

}  // namespace

Plan::Plan(const Graph& graph, Demands demands, Arrivals arrivals,
           std::vector<std::vector<EdgeId>> cuts, Mapping mapping, Findings findings,
           std::vector<std::vector<NodeId>> node_cuts)
    : demands_(std::move(demands)),
      forecast_(demands_.weights(), arrivals),
      cuts_(std::move(cuts)),
      node_cuts_(std::move(node_cuts)),
      mapping_(std::move(mapping)),
      findings_(findings) {
  for (const Demand& pair : demands_.pairs()) {
    require_index(std::max(pair.source, pair.target), graph.end_names().size(), "node");
  }
  require(node_cuts_.empty() || node_cuts_.size() == cuts_.size(),
          "there are {} lists of nodes for {} cuts", node_cuts_.size(), cuts_.size());
  require(has_node_items(graph) || std::ranges::all_of(node_cuts_, &std::vector<NodeId>::empty),
          "a cut removes a node, and the graph lets only edges be cut");
  node_cuts_.resize(cuts_.size());
  check_cuts(cuts_, graph.edge_count(), "edge");
  check_cuts(node_cuts_, graph.node_count(), "node");

  const std::vector<double> masses = forecast_.loads(mapping_, cuts_.size());
  const auto chances = [&](const auto& lists, std::size_t count, auto cost_of) {
    Ledger ledger = Ledger::of(arrivals, masses, lists, count, cost_of);
    expected_cost_ += ledger.cost;
    for (double& load : ledger.load) load = arrivals.chance(load);
    return std::move(ledger.load);
  };
  edge_chances_ =
      chances(cuts_, graph.edge_count(), [&](Index edge) { return graph.edges()[edge].cost; });
  if (has_node_items(graph)) {
    node_chances_ = chances(node_cuts_, graph.node_count(),
                            [&](Index node) { return graph.node_cost(NodeId(node)); });
  }
}

std::span<const EdgeId> Plan::cut(NodeId a, NodeId b) const {
  return cuts_[listed_cut(*this, a, b)];
}

std::span<const NodeId> Plan::node_cut(NodeId a, NodeId b) const {
  return node_cuts_[listed_cut(*this, a, b)];
}

Cut Plan::any_cut(NodeId a, NodeId b) const {
  if (!is_listed_only() && !demands_.find(a, b))
    return answers_ ? Cut{answers_->boundary(answers_->cluster(a, b))} : flow_answers_->cut(a, b);
  const Index listed = listed_cut(*this, a, b);
  return {cuts_[listed], node_cuts_[listed]};
}

Plan with_forecast(const Graph& graph, const Plan& plan, const Demands& demands,
                   const Arrivals& arrivals) {
  const auto& answers = PlanAccess::answers(plan);
  if (answers) require_separable(graph, demands.pairs());
  std::vector<std::vector<EdgeId>> cuts(plan.cuts().begin(), plan.cuts().end());
  std::vector<std::vector<NodeId>> node_cuts(plan.node_cuts().begin(), plan.node_cuts().end());
  std::unordered_map<Index, Index> cut_of_cluster;
  Mapping mapping;
  for (const Demand& pair : demands.pairs()) {
    if (const auto listed = plan.demands().find(pair.source, pair.target)) {
      mapping.push_back(plan.mapping()[*listed]);
      continue;
    }
    if (plan.is_listed_only()) {
      throw CheckError(
          fmt::format("the pair {} and {} is not in the plan, which holds only its listed pairs; "
                      "plan again to get one that answers any pair",
                      cite(graph.name(pair.source)), cite(graph.name(pair.target))));
    }
    mapping.push_back(count_of(cuts));
    if (answers) {
      const Index cluster = answers->cluster(pair.source, pair.target);
      mapping.back() = cut_of_cluster.try_emplace(cluster, count_of(cuts)).first->second;
    }
    if (mapping.back() < cuts.size()) continue;
    Cut cut = plan.any_cut(pair.source, pair.target);
    cuts.push_back(std::move(cut.edges));
    node_cuts.push_back(std::move(cut.nodes));
  }
  Plan result(graph, demands, arrivals, std::move(cuts), std::move(mapping), {},
              std::move(node_cuts));
  PlanAccess::flow_answers(result) = PlanAccess::flow_answers(plan);
  PlanAccess::answers(result) = answers;
  if (answers && !demands.node_weights().empty())
    PlanAccess::findings(result).all_pairs_cost =
        all_pairs_cost(graph, result, demands.node_weights());
  return result;
}

}  // namespace blindcut::multicut
