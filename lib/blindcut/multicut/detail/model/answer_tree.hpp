#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "blindcut/graph/detail/network.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/trees/tree.hpp"

namespace blindcut::multicut {

/// The answers for all pairs at once, in linear space: a pair gets the edges that leave the
/// cheapest cluster with just one of its ends. Whatever the tree, those separate the pair. Its
/// costs are only ranks, and ties go to the lower cluster, so every copy answers alike.
///
/// Calls may run at the same time. The first one takes linear time.
class AnswerTree {
 public:
  /// Throws `ArgumentError` if the tree is for another number of nodes.
  AnswerTree(const Graph& graph, Tree tree);

  [[nodiscard]] const Tree& tree() const { return tree_; }

  /// The same answers for the same network in other ids; `own_node` gives each of its nodes here.
  [[nodiscard]] std::shared_ptr<const AnswerTree> renumbered(const Graph& graph,
                                                             std::vector<Index> own_node) const;

  struct Path {
    Index cheapest;  ///< `no_index` if the two nodes share a home.
    Index top;       ///< The smallest cluster that holds both.
  };

  /// Logarithmic time.
  [[nodiscard]] Path path(NodeId a, NodeId b) const;

  /// The cheapest cluster between two nodes. Throws `ArgumentError` if there is none.
  [[nodiscard]] Index cluster(NodeId a, NodeId b) const;

  /// Sorted. Linear in the smaller side. Throws `ArgumentError` if an edge is uncuttable.
  [[nodiscard]] std::vector<EdgeId> boundary(Index cluster) const;

 private:
  /// A skew-binary jump pointer (Myers, 1983), and the cheapest cluster that it passes over.
  struct Jump {
    Index depth = 0;
    Index target = 0;
    Index cheapest = no_index;
  };

  void prepare() const;
  [[nodiscard]] Index cheaper(Index a, Index b) const;

  Tree tree_;
  mutable std::once_flag prepared_;
  mutable std::vector<Edge> edges_;  // until they move into the network
  mutable Network network_;
  mutable std::vector<Jump> jumps_;
  mutable std::vector<Index> by_home_;     // the nodes
  mutable std::vector<Index> first_node_;  // by cluster, in `by_home_`
};

/// The library's own way to a plan's answers for unlisted pairs: a tree if the graph is plain, and
/// else flows. Both are null if the plan is listed-only.
struct PlanAccess {
  static const std::shared_ptr<const AnswerTree>& answers(const Plan& plan) {
    return plan.answers_;
  }
  static std::shared_ptr<const AnswerTree>& answers(Plan& plan) { return plan.answers_; }
  static const std::shared_ptr<const FlowAnswers>& flow_answers(const Plan& plan) {
    return plan.flow_answers_;
  }
  static std::shared_ptr<const FlowAnswers>& flow_answers(Plan& plan) { return plan.flow_answers_; }
  static Findings& findings(Plan& plan) { return plan.findings_; }
};

}  // namespace blindcut::multicut
