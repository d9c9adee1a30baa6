#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/core/error.hpp"
#include "blindcut/graph/detail/demands_access.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/io/detail/name_match.hpp"
#include "blindcut/io/detail/stated_figures.hpp"
#include "blindcut/io/plan_file.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"

namespace blindcut::multicut {
namespace {

std::vector<Demand> matched_pairs(const SavedPlan& saved, const NameMatch& match) {
  std::vector<Demand> pairs(saved.plan.demands().pairs().begin(),
                            saved.plan.demands().pairs().end());
  for (Demand& pair : pairs) {
    for (NodeId* end : {&pair.source, &pair.target}) {
      if (match.ends[*end] == no_index) {
        throw CheckError(fmt::format("the plan's {} {} is not in the graph",
                                     *end < saved.graph.node_count() ? "node" : "group",
                                     cite(saved.graph.name(*end))));
      }
      *end = NodeId(match.ends[*end]);
    }
  }
  return pairs;
}

/// Without what the graph lacks.
template <class Item>
std::vector<std::vector<Item>> matched_cuts(std::span<const std::vector<Item>> saved,
                                            const std::vector<Index>& ids) {
  std::vector<std::vector<Item>> cuts(saved.size());
  for (std::size_t at = 0; at < saved.size(); ++at) {
    for (const Item item : saved[at]) {
      if (ids[item] != no_index) cuts[at].emplace_back(ids[item]);
    }
  }
  return cuts;
}

void check_kinds(const SavedPlan& saved, const Graph& graph) {
  if (saved.graph.is_directed() != graph.is_directed()) {
    throw CheckError(graph.is_directed() ? "the graph is directed, and the plan is not"
                                         : "the plan is directed, and the graph is not");
  }
  if (!has_node_items(graph) && !std::ranges::all_of(saved.plan.node_cuts(), std::ranges::empty))
    throw CheckError("the plan removes nodes, and only edges may be cut");
}

void check_used_items(const SavedPlan& saved, const NameMatch& match) {
  Index first = no_index;
  for (std::size_t cut = 0; cut < saved.plan.cuts().size(); ++cut) {
    for (const Index item :
         items_of(saved.graph, saved.plan.cuts()[cut], saved.plan.node_cuts()[cut])) {
      if (item < first && !match.fits(item)) first = item;
    }
  }
  if (first != no_index) throw CheckError(match.fault(first, "plan"));
}

}  // namespace

Plan attach(const SavedPlan& saved, const Graph& graph) {
  check_kinds(saved, graph);
  const NameMatch match(saved.graph, graph);
  const bool keeps_answers = !saved.plan.is_listed_only() && match.is_same();
  std::vector<Index> saved_node(keeps_answers ? graph.node_count() : 0);
  for (Index node = 0; node < saved_node.size(); ++node) saved_node[match.ends[node]] = node;

  Demands demands(graph, matched_pairs(saved, match));
  Findings findings = saved.plan.findings();
  if (findings.min_cuts_cost && !keeps_answers && saved.fingerprint != fingerprint(graph))
    findings.min_cuts_cost.reset();
  if (findings.all_pairs_cost && keeps_answers) {
    for (const Index node : saved_node)
      DemandsAccess::node_weights(demands).push_back(saved.plan.demands().node_weights()[node]);
  } else {
    findings.all_pairs_cost.reset();
  }
  Plan plan(graph, std::move(demands), saved.plan.forecast().arrivals(),
            matched_cuts(saved.plan.cuts(), match.edges), saved.plan.mapping(), findings,
            matched_cuts(saved.plan.node_cuts(), match.ends));
  if (const auto& tree = PlanAccess::answers(saved.plan); tree && keeps_answers)
    PlanAccess::answers(plan) = tree->renumbered(graph, std::move(saved_node));
  if (const auto& flows = PlanAccess::flow_answers(saved.plan); flows && keeps_answers) {
    std::vector<double> rates(item_count(graph));
    for (Index item = 0; item < rates.size(); ++item)
      rates[match.item(item)] = flows->rates()[item];
    PlanAccess::flow_answers(plan) = std::make_shared<FlowAnswers>(graph, std::move(rates));
  }
  verify(graph, plan);
  check_used_items(saved, match);
  check_stated_figures(plan.demands().weights(), plan.forecast().arrivals(), saved.stated_cost,
                       plan.expected_cost());
  return plan;
}

}  // namespace blindcut::multicut
