#pragma once

#include <memory>
#include <span>
#include <vector>

#include "blindcut/core/options.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut::multicut {

/// Separates pairs one by one, at once and for good. The answers depend only on the options and the
/// requests so far. It keeps its own copy of the graph, and a copy of it goes on independently.
class Online {
 public:
  /// Makes the pool of plans, which is most of the work. Throws as `plan` does.
  Online(const Graph& graph, const Demands& demands, const OnlineOptions& options = {});

  /// What to remove now: none if the pair is apart already, and else a minimum cut in which what is
  /// gone is free and what later requests are likely to need is cheaper; see `OnlineOptions`. For a
  /// pair outside the forecast nothing is cheaper. At most linear time plus three flows, and in a
  /// plain graph constant time if the answer is empty.
  ///
  /// Throws `ArgumentError`, and changes nothing, for a node that is out of range, a node with
  /// itself, or a pair that nothing removable separates.
  Cut serve(NodeId a, NodeId b);

  /// The edges of `serve`. Throws `ArgumentError` if the graph lets nodes be removed.
  std::vector<EdgeId> request(NodeId a, NodeId b);

  [[nodiscard]] OnlineSchedule& schedule() { return schedule_; }

 private:
  struct Pool;
  struct Answer;
  [[nodiscard]] double price(Index item, double power) const;
  [[nodiscard]] Answer needed(std::vector<Index> cut, NodeId a, NodeId b) const;
  [[nodiscard]] Answer cheapest(NodeId a, NodeId b, std::span<const double> powers) const;
  Cut serve_by_flows(const Demand& request);

  std::shared_ptr<Pool> pool_;
  detail::Outlook outlook_;
  OnlineSchedule schedule_;

  // In a plain graph: each node's component.
  std::vector<Index> piece_;

  // In any other: the items that are gone, and the sorted ones that unlisted requests protect.
  std::vector<Index> removed_;
  std::vector<Index> protected_;
};

}  // namespace blindcut::multicut
