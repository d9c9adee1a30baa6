#pragma once

#include <span>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

/// The pipeline's last step: unless the options say `listed_only`, the plan gets an `AnswerTree`
/// if it has none yet, or `FlowAnswers` if the graph is not plain.
///
/// The best answer for one more pair is a minimum cut under the plan's marginal prices, and a
/// Gomory–Hu tree on all nodes holds one for every pair. Where the steps do not suffice for that,
/// the tree is built on the regions between the plan's cuts, and each node hangs from its region: a
/// pair then gets the cheapest cut made of planned edges, or else the edges of one of its ends.
Plan answering_any_pair(const Graph& graph, Plan plan, const PlanOptions& options, const Run& run);

/// The exact expected cost of a plan with a tree, if each pair of nodes is as likely as the product
/// of their weights. Near-linear time: a cluster serves the pairs between the two parts of the tree
/// that it joins when the clusters are added from the dearest down.
double all_pairs_cost(const Graph& graph, const Plan& plan, std::span<const double> node_weights);

}  // namespace blindcut::multicut
