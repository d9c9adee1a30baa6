#pragma once

#include <optional>
#include <vector>

#include "blindcut/multicut/detail/model/assignment.hpp"
#include "blindcut/multicut/replan.hpp"

namespace blindcut::multicut {

/// An old plan in the ids of the new graph, matched by names. Refers to its arguments.
struct OldPlan {
  /// `same_network` is given if `old_graph` is only the part that the plan mentions.
  OldPlan(const Graph& graph, const Graph& of_graph, const Plan& of_plan,
          std::optional<bool> same_network = std::nullopt);

  /// What the old plan answers for some pairs of the new graph.
  struct Answers : Assignment {
    std::vector<bool> is_whole;  ///< By cut: none of its items is gone.
  };

  /// The cuts hold the items that are left. A pair without an answer has `no_index`.
  [[nodiscard]] Answers answers(const Demands& demands) const;

  /// From 0 to 1: the largest of the shares by which k, the traffic and the costs have moved.
  [[nodiscard]] double drift(const Demands& demands, const Forecast& forecast) const;

  const Graph& old_graph;
  const Plan& plan;
  std::vector<Index> old_node;  ///< By new node or group; `no_index` if it has none.
  std::vector<Index> new_item;  ///< By old item; likewise.
  std::vector<bool> is_new;     ///< By new edge; false where that is not known.
  NetworkChanges changes;

 private:
  void match_rules(const Graph& graph, std::span<const Index> new_node);

  double moved_cost_ = 0;
};

Replanned replan(const Graph& graph, const Demands& demands, const OldPlan& old,
                 const PlanOptions& options);

}  // namespace blindcut::multicut
