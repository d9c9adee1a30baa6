#include "blindcut/multicut/detail/any_pair.hpp"

#include <algorithm>
#include <memory>
#include <numeric>
#include <optional>
#include <ranges>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/best_response.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"
#include "blindcut/multicut/detail/model/plan_items.hpp"
#include "blindcut/multicut/detail/model/separable.hpp"
#include "blindcut/multicut/detail/tuning.hpp"
#include "blindcut/trees/detail/cut_tree.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"
#include "blindcut/universal/detail/ledger.hpp"

namespace blindcut::multicut {
namespace {

struct CutTree {
  Tree tree;
  bool is_complete;
};

CutTree tree_on_all_nodes(const Network& network, std::uint64_t steps, const Run& run) {
  CutTrees trees(network, all_indices(network.node_count()), run);
  Tree tree = trees.build(network.costs(), tuning::response_tolerance, steps);
  return {std::move(tree), trees.complete()};
}

/// The regions lie between the edges that are `planned`.
Tree tree_on_regions(const Network& network, const std::vector<bool>& planned, std::uint64_t steps,
                     const Run& run) {
  DisjointSets joined(network.node_count());
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (!planned[edge]) joined.unite(network.edge(edge).source, network.edge(edge).target);
  }
  const std::vector<Index> region_of = joined.labels();
  const Tree upper = [&] {
    const Network regions = contract(network.edges(), region_of).network;
    const bool can_finish = steps >= tuning::least_answer_tree_steps(regions.edge_count());
    return tree_on_all_nodes(regions, can_finish ? steps : 0, run).tree;
  }();

  // The places are the upper tree's clusters but its root, and then the nodes.
  const Index first_node = upper.size() - 1;
  std::vector<Edge> links;
  links.reserve(std::size_t{first_node} + network.node_count());
  for (Index cluster = 1; cluster < upper.size(); ++cluster) {
    const Index parent = upper.parents()[cluster];
    if (parent != 0)
      links.push_back({NodeId(parent - 1), NodeId(cluster - 1), upper.costs()[cluster]});
  }
  std::vector<Index> place_of(network.node_count());
  for (Index node = 0; node < network.node_count(); ++node) {
    place_of[node] = first_node + node;
    double degree = 0;
    for (const Arc& arc : network.arcs(node)) degree += network.cost(arc.edge());
    links.push_back({NodeId(upper.homes()[region_of[node]] - 1), NodeId(place_of[node]), degree});
  }
  return rooted_tree(first_node + network.node_count(), std::move(links), std::move(place_of));
}

/// Whole components get rank 0, so that they come before cuts of price 0.
Tree ranked(const Tree& tree, std::vector<Index> group_of) {
  std::vector<double> ranks(tree.size());
  double rank = 0;
  double last = -1;
  for (const Index cluster : by_rising_cost(tree)) {
    if (tree.parents()[cluster] == 0) continue;
    if (std::exchange(last, tree.costs()[cluster]) != tree.costs()[cluster]) ++rank;
    ranks[cluster] = rank;
  }
  for (Index& group : group_of) group = tree.homes()[group];
  return {{tree.parents().begin(), tree.parents().end()}, std::move(ranks), std::move(group_of)};
}

std::vector<double> item_loads(const Graph& graph, const Plan& plan) {
  const Forecast& forecast = plan.forecast();
  return Ledger::of(forecast.arrivals(), forecast.loads(plan.mapping(), plan.cuts().size()),
                    item_plan(graph, plan).items, item_count(graph), [](Index) { return 0; })
      .load;
}

bool shares_cuts(const PlanOptions& options) {
  return options.method != Method::min_cuts && options.method != Method::cheapest;
}

/// As `FlowAnswers` takes them.
std::vector<double> answer_rates(const Graph& graph, const Plan& plan, const PlanOptions& options) {
  const Arrivals& arrivals = plan.forecast().arrivals();
  const std::vector<double> costs = removal_costs(graph, plan.demands().pairs());
  std::vector<double> rates = item_loads(graph, plan);
  for (Index item = 0; item < rates.size(); ++item) {
    const double load = shares_cuts(options) ? rates[item] : 0;
    rates[item] = costs[item] != item_cost(graph, item)
                      ? uncuttable
                      : std::min(1.0, marginal_rate(arrivals, load) / marginal_rate(arrivals, 0));
  }
  return rates;
}

Tree answer_tree(const Graph& graph, const Plan& plan, const PlanOptions& options, const Run& run) {
  const std::vector<double> load = item_loads(graph, plan);
  std::vector<Edge> priced(graph.edges().begin(), graph.edges().end());
  if (shares_cuts(options)) {
    for (std::size_t edge = 0; edge < priced.size(); ++edge)
      priced[edge].cost *= marginal_rate(plan.forecast().arrivals(), load[edge]);
  }
  std::vector<Index> group_of = inseparable_groups(graph.node_count(), graph.edges());
  const Contraction groups =
      label_count(group_of) == graph.node_count()
          ? Contraction{Network(graph.node_count(), std::move(priced)), all_indices(load.size())}
          : contract(priced, group_of);

  const std::uint64_t size = groups.network.edge_count();
  const std::uint64_t steps = tuning::answer_tree_steps(options.effort, size);
  if (steps >= tuning::least_answer_tree_steps(size) && !run.stopped()) {
    const CutTree exact = tree_on_all_nodes(groups.network, steps, run);
    if (exact.is_complete) return ranked(exact.tree, std::move(group_of));
  }
  std::vector<bool> planned(size);
  for (std::size_t edge = 0; edge < load.size(); ++edge) {
    if (load[edge] > 0 && groups.edge_of[edge] != no_index) planned[groups.edge_of[edge]] = true;
  }
  return ranked(tree_on_regions(groups.network, planned, steps, run), std::move(group_of));
}

}  // namespace

Plan answering_any_pair(const Graph& graph, Plan plan, const PlanOptions& options, const Run& run) {
  const std::span<const double> node_weights = plan.demands().node_weights();
  require(node_weights.empty() || (!options.listed_only && plan.forecast().arrivals().k()),
          "these pairs are only a sample of all pairs, which needs k and a plan that is not "
          "listed-only");
  if (!node_weights.empty()) require_separable(graph, node_weights);
  auto& answers = PlanAccess::answers(plan);
  if (options.listed_only) {
    answers = nullptr;
    return plan;
  }
  if (!graph.is_plain()) {
    PlanAccess::flow_answers(plan) =
        std::make_shared<FlowAnswers>(graph, answer_rates(graph, plan, options));
  } else if (!answers) {
    answers = std::make_shared<AnswerTree>(
        graph, answer_tree(graph, plan, options, run.labelled("unlisted pairs")));
  }
  Findings& findings = PlanAccess::findings(plan);
  findings.stopped = findings.stopped || run.was_cut_short();
  if (!node_weights.empty()) findings.all_pairs_cost = all_pairs_cost(graph, plan, node_weights);
  return plan;
}

double all_pairs_cost(const Graph& graph, const Plan& plan, std::span<const double> node_weights) {
  const AnswerTree& answers = *PlanAccess::answers(plan);
  const Tree& tree = answers.tree();
  std::vector<long double> weight(tree.size());
  long double before = 0;
  long double total = 0;
  for (Index node = 0; node < node_weights.size(); ++node) {
    weight[tree.homes()[node]] += node_weights[node];
    total += before * node_weights[node];
    before += node_weights[node];
  }

  std::vector<long double> mass(tree.size());
  DisjointSets parts(tree.size());
  const std::vector<Index> order = by_rising_cost(tree);
  for (const Index cluster : std::views::reverse(order)) {
    const Index upper = parts.find(tree.parents()[cluster]);
    mass[cluster] = weight[upper] * weight[cluster] / total;
    weight[upper] += weight[cluster];
    parts.unite(upper, cluster);
  }

  // Listed pairs have cuts of their own.
  std::vector<double> cut_mass(plan.cuts().size());
  for (std::size_t pair = 0; pair < plan.demands().size(); ++pair) {
    const auto [source, target, drawn] = plan.demands().pairs()[pair];
    const long double share = node_weights[source] / total * node_weights[target];
    mass[answers.cluster(source, target)] -= share;
    cut_mass[plan.mapping()[pair]] += static_cast<double>(share);
  }
  const Arrivals& arrivals = plan.forecast().arrivals();
  const auto cost = [&](Index edge) { return graph.edges()[edge].cost; };
  std::vector<double> load =
      Ledger::of(arrivals, cut_mass, plan.cuts(), graph.edge_count(), cost).load;

  // An edge leaves the clusters on the path between its ends.
  for (Index cluster = 1; cluster < tree.size(); ++cluster)
    mass[cluster] += mass[tree.parents()[cluster]];
  for (Index id = 0; id < load.size(); ++id) {
    const Edge& edge = graph.edges()[id];
    const long double top = mass[answers.path(edge.source, edge.target).top];
    const long double on_path =
        (mass[tree.homes()[edge.source]] - top) + (mass[tree.homes()[edge.target]] - top);
    // What is left of a cluster whose pairs are all listed is rounding, which a huge cost would
    // magnify.
    if (on_path > 1e-18) load[id] += static_cast<double>(on_path);
  }
  return Ledger::expected_cost(arrivals, load, cost);
}

}  // namespace blindcut::multicut
