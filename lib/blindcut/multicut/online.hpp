#pragma once

#include <memory>
#include <vector>

#include "blindcut/core/options.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/universal/online.hpp"

namespace blindcut::multicut {

/// Separates pairs one by one, at once and for good. The answers depend only on the options and the
/// requests so far. It keeps its own copy of the graph, and a copy of it goes on independently.
class Online {
 public:
  /// Makes the pool of plans, which is most of the work. Throws as `plan` does.
  Online(const Graph& graph, const Demands& demands, const OnlineOptions& options = {});

  /// What to remove now: none if the pair is apart already, and else those of its planned cut
  /// that it still needs. A pair outside the forecast gets a minimum cut in which the edges that
  /// are gone are free. At most linear time plus that flow, and in a plain graph constant time if
  /// the answer is empty.
  ///
  /// Throws `ArgumentError`, and changes nothing, for a node that is out of range, a node with
  /// itself, or a pair that nothing removable separates.
  Cut serve(NodeId a, NodeId b);

  /// The edges of `serve`. Throws `ArgumentError` if the graph lets nodes be removed.
  std::vector<EdgeId> request(NodeId a, NodeId b);

  [[nodiscard]] OnlineSchedule& schedule() { return schedule_; }

 private:
  struct Pool;
  [[nodiscard]] std::vector<Index> cheapest_cut(NodeId a, NodeId b) const;
  std::vector<EdgeId> remove_needed(std::vector<Index> cut, NodeId a, NodeId b);
  Cut serve_by_flows(const Demand& request);

  std::shared_ptr<Pool> pool_;
  OnlineSchedule schedule_;

  // In a plain graph.
  std::vector<bool> gone_;
  std::vector<Index> piece_;

  // In any other: the items that are gone, and the sorted ones that unlisted requests protect.
  std::vector<Index> removed_;
  std::vector<Index> protected_;
};

}  // namespace blindcut::multicut
