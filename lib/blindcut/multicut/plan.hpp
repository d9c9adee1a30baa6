#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/core/evaluation.hpp"
#include "blindcut/core/options.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/graph.hpp"
#include "blindcut/universal/forecast.hpp"

namespace blindcut::multicut {

/// The options with which `plan` makes the same plan again.
struct Origin {
  Method method = Method::best;
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
};

/// What `plan` measured on its way. A figure is empty if its stage did not run to the end.
struct Findings {
  std::optional<double> min_cuts_cost{};  ///< Expected cost of separate minimum cuts.
  std::optional<double> cost_on_trees{};  ///< Of the paper's plan, each cluster paid in full.
  std::optional<double> congestion{};     ///< Of the trees; see `Decomposition`.
  std::size_t tree_count = 0;
  bool stopped = false;            ///< The time limit or the caller ended the work early.
  std::optional<Origin> origin{};  ///< Empty unless the plan is as `plan` made it.

  /// Where the listed pairs are a sample of all pairs: the exact expected cost under all of them.
  /// The other figures, and `Plan::expected_cost`, are then for the sample.
  std::optional<double> all_pairs_cost{};
};

/// What is removed for a request, each list in rising order. `nodes` is empty unless the graph's
/// rules let nodes be removed; a removed node's edges are not listed, and cost nothing.
struct Cut {
  std::vector<EdgeId> edges{};
  std::vector<NodeId> nodes{};
};

/// A cut for each pair, decided before any is requested. Its ids are those of the graph that it was
/// made for, but it does not refer to that graph afterwards.
class Plan {
 public:
  /// Pair `i` gets `cuts[mapping[i]]`, and `node_cuts[mapping[i]]` unless that list is empty.
  /// Linear time. Throws `ArgumentError` for an index that is out of range, an edge or node that a
  /// cut lists twice, or a bad weight. Whether the cuts separate their pairs is a question for
  /// `verify`.
  Plan(const Graph& graph, Demands demands, Arrivals arrivals,
       std::vector<std::vector<EdgeId>> cuts, Mapping mapping, Findings findings = {},
       std::vector<std::vector<NodeId>> node_cuts = {});

  /// The edges to remove for this pair, in either order unless the graph is directed. Constant
  /// expected time. Throws `ArgumentError` if the pair is not in the plan; `demands().find` tells
  /// beforehand.
  [[nodiscard]] std::span<const EdgeId> cut(NodeId a, NodeId b) const;

  /// The nodes to remove with them, likewise.
  [[nodiscard]] std::span<const NodeId> node_cut(NodeId a, NodeId b) const;

  /// What to remove for any two nodes or groups: a listed pair's cut, and else one that shares what
  /// it can with those. The answer depends on nothing but the plan, and calls may run at the same
  /// time. The first unlisted pair takes linear time; later ones take time by the smaller side of
  /// their cut if the graph `is_plain`, and else one flow. Throws `ArgumentError` for a node with
  /// itself, for two that nothing removable separates, and for an unlisted pair if the plan
  /// `is_listed_only`.
  [[nodiscard]] Cut any_cut(NodeId a, NodeId b) const;

  /// True under `PlanOptions::listed_only`, for files of release 1.0, and from the constructor.
  [[nodiscard]] bool is_listed_only() const { return !answers_ && !flow_answers_; }

  /// The exact expected cost of the union of the requested pairs' cuts.
  [[nodiscard]] double expected_cost() const { return expected_cost_; }

  /// For each edge of the graph, the probability that it gets cut.
  [[nodiscard]] std::span<const double> edge_chances() const { return edge_chances_; }

  /// The same for each node; empty unless nodes are removable.
  [[nodiscard]] std::span<const double> node_chances() const { return node_chances_; }

  [[nodiscard]] const Demands& demands() const { return demands_; }
  [[nodiscard]] const Forecast& forecast() const { return forecast_; }
  [[nodiscard]] std::span<const std::vector<EdgeId>> cuts() const { return cuts_; }

  /// Beside `cuts`, index for index.
  [[nodiscard]] std::span<const std::vector<NodeId>> node_cuts() const { return node_cuts_; }
  [[nodiscard]] const Mapping& mapping() const { return mapping_; }
  [[nodiscard]] const Findings& findings() const { return findings_; }

 private:
  friend struct PlanAccess;

  Demands demands_;
  Forecast forecast_;
  std::vector<std::vector<EdgeId>> cuts_;
  std::vector<std::vector<NodeId>> node_cuts_;
  Mapping mapping_;
  Findings findings_;
  std::vector<double> edge_chances_;
  std::vector<double> node_chances_;
  double expected_cost_ = 0;
  std::shared_ptr<const class AnswerTree> answers_;  // at most one of these two
  std::shared_ptr<const class FlowAnswers> flow_answers_;
};

/// A plan of low expected cost, verified. Unless it is stopped early, no pair's cut has an edge
/// or node that the pair does not need, and `Method::best` above `Effort::fast` never costs more
/// than separate minimum cuts, which makes it optimal at k = 1. The exception is an input on which
/// those take quadratic time, such as a huge ring; `min_cuts_cost` is then absent. Memory is
/// near-linear in the graph, the pairs and the result; docs/performance.md has the times.
///
/// Throws `ArgumentError` for bad options, and for a pair that nothing removable separates.
Plan plan(const Graph& graph, const Demands& demands, const PlanOptions& options);

/// Throws `CheckError`, naming the first pair that its cut leaves connected, or whose cut removes
/// what the rules protect. Near-linear time for cuts that are boundaries of node sets, as ours are:
/// those are recognised by 64-bit hashing.
void verify(const Graph& graph, const Plan& plan);

/// Verifies a plan, samples its cost and the optimum with hindsight, and proves a lower bound on
/// every plan for the same forecast. Most of the time goes into solving the scenarios. Throws
/// `CheckError` as `verify` does. Where the pairs are a sample of all pairs, the cost is exact for
/// all, the scenarios come from a fresh sample, and the bound is 0.
Evaluation evaluate(const Graph& graph, const Plan& plan, const EvaluateOptions& options = {});

/// The same answers under another forecast, whose pairs become the listed ones. Throws
/// `CheckError`, naming the pair, if the plan is listed-only and has no cut for one of `demands`.
Plan with_forecast(const Graph& graph, const Plan& plan, const Demands& demands,
                   const Arrivals& arrivals);

}  // namespace blindcut::multicut
