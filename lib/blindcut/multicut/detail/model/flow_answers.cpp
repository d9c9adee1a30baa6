#include "blindcut/multicut/detail/model/flow_answers.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"

namespace blindcut::multicut {
namespace {

/// Far above what the order of a flow's sums can change, so such cuts tie in every copy of a plan.
constexpr double tie_tolerance = 1e-11;

}  // namespace

RequestCutter::RequestCutter(const Graph& graph, std::span<const double> costs)
    : graph_(graph),
      split_(graph, costs),
      flow_(split_.network),
      landmark_(split_.network),
      reach_(landmark_),
      gone_(split_.network.edge_count()) {}

void RequestCutter::take_as_gone(std::span<const Index> items) {
  gone_.clear();
  for (const Index item : items) {
    const Index edge = split_.edge_of[item];
    gone_.insert(edge);
    if (item < graph_.edge_count()) continue;
    // A request that names the node would else start behind its edge.
    for (const Index end : {split_.network.edge(edge).source, split_.network.edge(edge).target}) {
      for (const Arc& arc : split_.network.arcs(end)) gone_.insert(arc.edge());
    }
  }
}

bool RequestCutter::is_separated(const Demand& request) {
  reach_.remove(gone_.keys());
  return !reach_.connects(split_.ends(request).source, split_.ends(request).target);
}

std::vector<Index> RequestCutter::cheapest(const Demand& request, const MinCut::Capacity& price) {
  const Demand ends = split_.ends(request);
  const MinCut::Capacity capacity = [&](Index edge) {
    if (gone_.contains(edge)) return 0.0;
    return split_.item_of[edge] == no_index ? uncuttable : price(split_.item_of[edge]);
  };
  if (flow_.solve(ends.source, ends.target, capacity, tie_tolerance) == uncuttable)
    refuse_inseparable(graph_, split_, request, capacity);
  flow_.prefer_smaller_side(capacity);
  std::vector<Index> cut = flow_.cut();
  std::erase_if(cut, [&](Index edge) { return gone_.contains(edge); });
  return split_.items(cut);
}

std::vector<Index> RequestCutter::needed(const Demand& request, std::span<const Index> items) {
  const Demand ends = split_.ends(request);
  std::vector<Index> cut;
  for (const Index item : items) {
    if (!gone_.contains(split_.edge_of[item])) cut.push_back(split_.edge_of[item]);
  }
  for (const Way way : {forwards, backwards}) {
    std::vector<Index> removed = gone_.keys();
    removed.insert(removed.end(), cut.begin(), cut.end());
    reach_.remove(removed);
    cut = reach_.facing(way == forwards ? ends.source : ends.target, way, cut);
  }
  return split_.items(cut);
}

FlowAnswers::FlowAnswers(Graph graph, std::vector<double> rates)
    : graph_(std::move(graph)), rates_(std::move(rates)) {
  require(rates_.size() == item_count(graph_), "there are {} rates for {} edges and nodes",
          rates_.size(), item_count(graph_));
  for (const double rate : rates_)
    require(rate == uncuttable || (rate >= 0 && rate <= 1), "a rate of {} is not 0 to 1", rate);
}

std::vector<Index> FlowAnswers::items(NodeId a, NodeId b) const {
  require_index(std::max(a, b), graph_.end_names().size(), "node");
  require(a != b, "a {} cannot be separated from itself",
          a < graph_.node_count() ? "node" : "group");
  const std::scoped_lock lock(turn_);
  if (!cutter_) {
    prices_.resize(rates_.size());
    for (Index item = 0; item < rates_.size(); ++item) {
      const double cost = item_cost(graph_, item);
      prices_[item] = std::max(cost, rates_[item]) == uncuttable ? uncuttable : cost * rates_[item];
    }
    cutter_ = std::make_unique<RequestCutter>(graph_, prices_);
  }
  const Demand request =
      graph_.is_directed() || graph_.name(a) < graph_.name(b) ? Demand{a, b} : Demand{b, a};
  return cutter_->needed(request,
                         cutter_->cheapest(request, [&](Index item) { return prices_[item]; }));
}

Cut FlowAnswers::cut(NodeId a, NodeId b) const { return parts_of<Cut>(graph_, items(a, b)); }

}  // namespace blindcut::multicut
