#include "blindcut/multicut/detail/exact/solve_pairs.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/error.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/lp/detail/cost_tiers.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/exact/multiway_kernel.hpp"
#include "blindcut/multicut/detail/exact/offline_search.hpp"
#include "blindcut/multicut/detail/exact/tree_packing.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"
#include "blindcut/multicut/detail/model/path_check.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/tree_system.hpp"
#include "blindcut/setcover/detail/cover_search.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {
namespace {

Solution solve_one_pair(const Instance& instance) {
  MinCut flow(instance.network);
  flow.solve(
      instance.pairs[0].source, instance.pairs[0].target,
      [&](Index edge) { return instance.network.cost(edge); }, 0);
  Incumbent minimal(instance);
  minimal.offer_edges(flow.cut());
  return {minimal.edges(), minimal.cost(), minimal.cost(), true};
}

/// Empty if the paths are too long to write out; the path LP then finds those that it needs.
std::optional<Solution> solve_forest(const Instance& instance, std::uint64_t steps, bool exact,
                                     const Random& random, const Run& run) {
  const auto edges = instance.network.edges();
  const Index nodes = instance.network.node_count();
  const Tree tree = rooted_tree(nodes, {edges.begin(), edges.end()}, all_indices(nodes));
  std::vector<std::uint64_t> depth(tree.size());
  for (Index cluster = 1; cluster < tree.size(); ++cluster)
    depth[cluster] = depth[tree.parents()[cluster]] + 1;
  const std::vector<Index> meetings = common_clusters(tree, instance.pairs);
  std::uint64_t length = 0;
  for (std::size_t at = 0; at < meetings.size(); ++at) {
    const Demand& pair = instance.pairs[at];
    length += depth[tree.homes()[pair.source]] + depth[tree.homes()[pair.target]] -
              (2 * depth[meetings[at]]);
  }
  if (length > tuning::longest_written_paths(instance.size())) return std::nullopt;

  const setcover::SetSystem system = TreeSystem(tree, instance.pairs).written_out();
  Solution solution =
      search_cover(setcover::SystemAccess::matrix(system), {},
                   std::min(steps / 2, setcover::cover_steps(Effort::thorough, length)), exact,
                   random, run.for_share_of_time(tuning::forest_cover_time_share));
  const Lists above = boundaries(tree, edges);
  for (Index& cluster : solution.chosen) cluster = above[cluster].front();
  if (solution.optimal) return solution;
  const double packed = TreePacking(instance, solution.cost, random)
                            .advance(tuning::forest_packing_steps(steps), run);
  if (packed <= solution.lower_bound) return solution;
  return Proof(instance.finite_costs()).solution(std::move(solution.chosen), solution.cost, packed);
}

Solution solve_multiway(const Instance& instance, std::span<const Index> start, std::uint64_t steps,
                        const Random& random, const Run& run) {
  const MultiwayKernel kernel = multiway_kernel(instance, steps, run);
  std::vector<Index> guess;
  for (const Index edge : start) {
    if (kernel.edge_of[edge] != no_index) guess.push_back(kernel.edge_of[edge]);
  }
  Solution found = solve_offline(kernel.instance, guess, kernel.lower_bound, steps, random, run);
  const Lists behind = positions_by_value(kernel.edge_of, kernel.instance.network.edge_count());
  for (const Index edge : std::exchange(found.chosen, {}))
    found.chosen.insert(found.chosen.end(), behind[edge].begin(), behind[edge].end());
  return found;
}

Solution solve_reduced(const Instance& instance, std::span<const Index> start,
                       const OfflineWork& work, const Random& random, const Run& run) {
  if (instance.pairs.empty()) return {{}, 0, 0, true};
  if (const CostTiers tiers(instance.finite_costs()); !tiers.empty()) {
    std::vector<Edge> edges(instance.network.edges().begin(), instance.network.edges().end());
    for (Edge& edge : edges) {
      if (edge.cost != uncuttable) edge.cost = tiers.lowered(edge.cost);
    }
    const Instance lower{
        Network(instance.network.node_count(), std::move(edges), instance.network.one_way()),
        instance.pairs, instance.reversed};
    const Solution found = solve_reduced(lower, start, work, random, run);
    double cost = 0;
    for (const Index edge : found.chosen) cost += instance.network.cost(edge);
    return tiers.raised(found, cost);
  }
  if (instance.pairs.size() == 1) return solve_one_pair(instance);
  const std::uint64_t steps =
      work.steps.value_or(tuning::solve_steps(work.effort, instance.size()));
  if (start.empty() && !instance.network.is_directed() &&
      is_forest(instance.network.node_count(), instance.network.edges())) {
    if (auto solution = solve_forest(instance, steps, work.exact, random, run)) return *solution;
  }
  const std::uint64_t limit = work.exact ? until_proved : steps;
  if (!multiway_terminals(instance).empty())
    return solve_multiway(instance, start, limit, random, run);
  return solve_offline(instance, start, 0, limit, random, run);
}

/// If the requests are all pairs of some groups and nodes, no component may hold members of two, so
/// it costs nothing to tie each group's members to a node that takes its place and its id. The
/// edges keep their ids. Empty in any other case, and if the requests must be refused.
std::optional<Graph> with_groups_as_nodes(const Graph& graph, std::span<const Demand> pairs) {
  if (graph.is_plain() || graph.is_directed() || has_node_items(graph)) return std::nullopt;
  const std::vector<Index> ends = clique_ends(pairs);
  const std::size_t count = graph.end_names().size();
  if (ends.empty() || ends.back() < graph.node_count() || ends.back() >= count) return std::nullopt;
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (const Index end : ends) {
    for (const NodeId member : graph.members(NodeId(end))) {
      if (member != end) edges.push_back({NodeId(end), member, uncuttable});
    }
  }
  const std::vector<Index> tied = inseparable_groups(count, edges);
  if (std::ranges::any_of(
          pairs, [&](const Demand& pair) { return tied[pair.source] == tied[pair.target]; }))
    return std::nullopt;
  return Graph(count, edges);
}

bool separates_all(const Graph& graph, std::span<const Demand> pairs, std::span<const Index> cut) {
  if (!graph.is_plain()) {
    const std::vector<double> costs = removal_costs(graph, pairs);
    PathCheck check(graph);
    check.remove(cut);
    return std::ranges::none_of(cut, [&](Index item) { return costs[item] == uncuttable; }) &&
           std::ranges::all_of(pairs, [&](const Demand& pair) { return check.separates(pair); });
  }
  DisjointSets joined(graph.node_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    if (!std::ranges::binary_search(cut, edge))
      joined.unite(graph.edges()[edge].source, graph.edges()[edge].target);
  }
  return std::ranges::none_of(pairs, [&](const Demand& pair) {
    return joined.find(pair.source) == joined.find(pair.target);
  });
}

}  // namespace

Solution solve_pairs(const Graph& graph, std::span<const Demand> pairs, const OfflineWork& work,
                     const Random& random, const Run& run) {
  const std::optional<Graph> tied = with_groups_as_nodes(graph, pairs);
  const Reduction reduction =
      reduce(tied ? *tied : graph, pairs, std::vector(pairs.size(), certain_mass), work.all_pairs);
  std::vector<Index> start;
  for (const Index edge : work.start) {
    if (reduction.edge_of[edge] != no_index) start.push_back(reduction.edge_of[edge]);
  }
  Solution solution = solve_reduced(reduction.instance, start, work, random, run);
  solution.chosen = reduction.expand(solution.chosen);
  const bool is_exact = solution.lower_bound >= solution.cost;
  solution.cost = 0;
  for (const Index item : solution.chosen) solution.cost += item_cost(graph, item);
  solution.lower_bound = is_exact ? solution.cost : std::min(solution.lower_bound, solution.cost);
  if (!separates_all(graph, pairs, solution.chosen))
    throw CheckError("the multicut leaves a pair connected; this is a fault in Blindcut");
  return solution;
}

}  // namespace blindcut::multicut
