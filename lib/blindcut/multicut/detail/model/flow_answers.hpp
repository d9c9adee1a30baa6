#pragma once

#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/graph/detail/split_network.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

/// Answers single requests on a graph of any kind, each with one flow.
class RequestCutter {
 public:
  /// Refers to `graph`. `costs` are by item. Linear time.
  RequestCutter(const Graph& graph, std::span<const double> costs);
  RequestCutter(const RequestCutter&) = delete;
  RequestCutter& operator=(const RequestCutter&) = delete;
  ~RequestCutter() = default;

  /// From now on these items are gone, in place of those before.
  void take_as_gone(std::span<const Index> items);

  bool is_separated(const Demand& request);

  /// The items of a minimum cut under `price(item)`. Ties are broken by the graph alone, whatever
  /// the order of its lists. Throws `ArgumentError` if nothing removable separates the two.
  std::vector<Index> cheapest(const Demand& request, const MinCut::Capacity& price);

  /// Those items of a cut that the request needs.
  std::vector<Index> needed(const Demand& request, std::span<const Index> items);

 private:
  const Graph& graph_;
  SplitNetwork split_;
  MinCut flow_;
  Landmark landmark_;
  Reachability reach_;
  SparseSet gone_;  // edges
};

/// The answers for unlisted pairs where no cut tree exists: a minimum cut under the plan's marginal
/// prices. Calls may run at the same time, and take turns. The first one takes linear time.
class FlowAnswers {
 public:
  /// `rates` has for each item the factor that turns its cost into its price: infinite for a node
  /// that a listed pair protects, and else 0 to 1. Throws `ArgumentError` if they do not fit.
  FlowAnswers(Graph graph, std::vector<double> rates);

  [[nodiscard]] std::span<const double> rates() const { return rates_; }

  /// The sorted items. Throws `ArgumentError` if there is no cut.
  [[nodiscard]] std::vector<Index> items(NodeId a, NodeId b) const;
  [[nodiscard]] Cut cut(NodeId a, NodeId b) const;

 private:
  Graph graph_;
  std::vector<double> rates_;
  mutable std::mutex turn_;
  mutable std::vector<double> prices_;
  mutable std::unique_ptr<RequestCutter> cutter_;
};

}  // namespace blindcut::multicut
