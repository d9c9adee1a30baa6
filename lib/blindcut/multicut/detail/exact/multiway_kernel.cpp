#include "blindcut/multicut/detail/exact/multiway_kernel.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

struct IsolatingCuts {
  std::vector<Index> group_of;
  double sum = 0;
};

/// The nodes from which the last flow could not go on to a sink. `MinCut` does not tell which way a
/// full edge is used, so the flow is found again, on the few parts that the full edges leave.
std::vector<Index> largest_source_side(const Network& network, const MinCut& flow,
                                       std::vector<Supply> supplies) {
  std::vector<bool> is_full(network.edge_count());
  flow.for_each_flow([&](Index edge, double amount) {
    is_full[edge] = amount >= network.cost(edge) * (1 - 1e-9);
  });
  DisjointSets joined(network.node_count());
  for (Index edge = 0; edge < is_full.size(); ++edge) {
    if (!is_full[edge] && network.cost(edge) > 0)
      joined.unite(network.edge(edge).source, network.edge(edge).target);
  }
  const std::vector<Index> part_of = joined.labels();
  std::vector<Edge> arcs;
  for (const auto [a, b, cost] : network.edges()) {
    if (part_of[a] == part_of[b]) continue;
    arcs.push_back({NodeId(part_of[a]), NodeId(part_of[b]), cost});
    arcs.push_back({NodeId(part_of[b]), NodeId(part_of[a]), cost});
  }
  const Network parts(label_count(part_of), arcs, std::vector(arcs.size(), true));
  std::vector<bool> is_seen(parts.node_count());
  for (Supply& supply : supplies) supply.node = part_of[supply.node];
  std::erase_if(supplies, [&](const Supply& supply) {
    const bool was_seen = is_seen[supply.node];
    is_seen[supply.node] = true;
    return was_seen;
  });
  MinCut again(parts);
  again.solve(supplies, [&](Index arc) { return parts.cost(arc); }, 0);
  std::vector<double> room = parts.costs();
  again.for_each_flow([&](Index arc, double amount) {
    room[arc] -= amount;
    room[arc ^ 1U] += amount;
  });
  SparseSet reaching(parts.node_count());
  for (const auto [part, amount] : supplies) {
    if (amount < 0) reaching.insert(part);
  }
  for (Index next = 0; next < reaching.size(); ++next) {
    for (const Arc& arc : parts.arcs(reaching.keys()[next])) {
      if (arc.dart % 2 == 1 && room[arc.edge()] > 0) reaching.insert(arc.head);
    }
  }
  std::vector<Index> side = all_indices(network.node_count());
  std::erase_if(side, [&](Index node) { return reaching.contains(part_of[node]); });
  return side;
}

/// Where two sides overlap, either is still a minimum cut without the other's nodes.
IsolatingCuts isolating_cuts(const Instance& instance, std::uint64_t steps, const Run& run) {
  const Network& network = instance.network;
  const std::vector<Index> terminals = instance.terminals();
  std::vector<std::vector<Index>> sides(terminals.size());
  std::vector<double> values(terminals.size());
  const std::uint64_t allowed = tuning::isolating_steps(steps, terminals.size());
  PerWorker<MinCut> flows(run, network);
  run.for_each(terminals.size(), [&](std::size_t own, unsigned worker) {
    if (run.stopped()) return;
    std::vector<Supply> supplies;
    supplies.reserve(terminals.size());
    for (const Index node : terminals)
      supplies.push_back({node, node == terminals[own] ? uncuttable : -uncuttable});
    MinCut& flow = flows[worker];
    flow.limit_steps(allowed);
    values[own] = flow.solve(supplies, [&](Index edge) { return network.cost(edge); }, 0);
    sides[own] = flow.side();
    if (sides[own].empty()) return;
    if (!flow.side_holds_sources()) {
      sides[own] = all_indices(network.node_count());
      std::erase_if(sides[own], [&](Index node) { return flow.on_side(node); });
    } else if (instance.size() <= allowed) {
      sides[own] = largest_source_side(network, flow, std::move(supplies));
    }
  });
  std::vector<Index> owner = all_indices(network.node_count());
  double sum = 0;
  for (std::size_t own = 0; own < terminals.size(); ++own) {
    for (const Index node : sides[own]) owner[node] = terminals[own];
    sum += values[own];
  }
  return {set_labels(owner.size(), [&](Index node) { return owner[node]; }), sum};
}

/// One round of contractions, each of which takes a node to a neighbour's region at no loss.
class HeavyEdges {
 public:
  explicit HeavyEdges(const Instance& instance)
      : network_(instance.network),
        is_terminal_(network_.node_count()),
        at_stake_(network_.node_count()),
        groups_(network_.node_count()),
        has_changed_(network_.node_count()),
        cost_to_(network_.node_count()) {
    for (const Index node : instance.terminals()) is_terminal_[node] = true;
    for (Index node = 0; node < network_.node_count(); ++node) {
      if (!is_terminal_[node]) try_edges(node);
    }
    for (Index node = 0; node < network_.node_count(); ++node) {
      if (!is_terminal_[node] && !has_changed_[node]) try_triangles(node);
    }
  }

  std::vector<Index> group_of() { return groups_.labels(); }

 private:
  /// A node shares its region with one terminal at most, so only one edge to those is at stake.
  void try_edges(Index node) {
    double inner = 0;
    Arc heaviest_inner;
    Arc heaviest_outer;
    double second_outer = 0;
    const auto cost = [&](const Arc& arc) {
      return arc.head == no_index ? 0 : network_.cost(arc.edge());
    };
    for (const Arc& arc : network_.arcs(node)) {
      if (is_terminal_[arc.head]) {
        second_outer = std::max(second_outer, std::min(cost(arc), cost(heaviest_outer)));
      } else {
        inner += cost(arc);
      }
      Arc& heaviest = is_terminal_[arc.head] ? heaviest_outer : heaviest_inner;
      if (cost(arc) >= cost(heaviest)) heaviest = arc;
    }
    at_stake_[node] = inner + cost(heaviest_outer);
    if (has_changed_[node]) return;
    if (heaviest_outer.head != no_index && cost(heaviest_outer) >= inner + second_outer) {
      join(node, heaviest_outer.head);
    } else if (heaviest_inner.head != no_index && 2 * cost(heaviest_inner) >= at_stake_[node]) {
      join(node, heaviest_inner.head);
    }
  }

  /// If the ends of an edge lie apart, a common neighbour is with one of them, and the other end
  /// joins those two; or it is with neither, and then its edges are lost already.
  void try_triangles(Index node) {
    if (network_.arcs(node).size() > tuning::most_triangle_degree) return;
    cost_to_.clear();
    for (const Arc& arc : network_.arcs(node)) cost_to_.insert(arc.head, network_.cost(arc.edge()));
    for (const Index other : cost_to_.keys()) {
      if (is_terminal_[other] || has_changed_[other] ||
          network_.arcs(other).size() > tuning::most_triangle_degree)
        continue;
      const double between = 2 * cost_to_.get(other);
      for (const Arc& arc : network_.arcs(other)) {
        if (is_terminal_[arc.head] || !cost_to_.contains(arc.head)) continue;
        const double own = cost_to_.get(arc.head);
        const double others = network_.cost(arc.edge());
        if (between + (2 * own) >= at_stake_[node] && between + (2 * others) >= at_stake_[other] &&
            (between + own >= at_stake_[node] || between + others >= at_stake_[other])) {
          join(node, other);
          return;
        }
      }
    }
  }

  /// Nodes that have merged wait for the next round, as their lists no longer tell their edges.
  void join(Index node, Index neighbour) {
    has_changed_[node] = has_changed_[neighbour] = true;
    groups_.unite(neighbour, node);
  }

  const Network& network_;
  std::vector<bool> is_terminal_;
  std::vector<double> at_stake_;  // the most that a node can lose by leaving its region
  DisjointSets groups_;
  std::vector<bool> has_changed_;
  SparseMap<double> cost_to_;
};

/// False, and no change, if too few nodes would go.
bool shrink(MultiwayKernel& kernel, const std::vector<Index>& group_of) {
  if (group_of.size() - label_count(group_of) <= group_of.size() / tuning::nodes_per_contraction)
    return false;
  Contraction contraction = contract(kernel.instance.network.edges(), group_of);
  for (Index& edge : kernel.edge_of) {
    if (edge != no_index) edge = contraction.edge_of[edge];
  }
  for (Demand& pair : kernel.instance.pairs)
    pair = {NodeId(group_of[pair.source]), NodeId(group_of[pair.target]), pair.weight};
  kernel.instance.network = std::move(contraction.network);
  return true;
}

}  // namespace

std::vector<Index> clique_ends(std::span<const Demand> pairs) {
  std::vector<Index> ends;
  std::vector<std::uint64_t> distinct;
  for (const Demand& pair : pairs) {
    if (pair.source == pair.target) return {};
    ends.insert(ends.end(), {pair.source, pair.target});
    distinct.push_back(pair_key(pair));
  }
  sort_unique(ends);
  sort_unique(distinct);
  if (2 * distinct.size() != ends.size() * (ends.size() - 1)) return {};
  return ends;
}

std::vector<Index> multiway_terminals(const Instance& instance) {
  if (instance.network.is_directed() || instance.pairs.size() < 3) return {};
  std::vector<Index> terminals = clique_ends(instance.pairs);
  if (terminals.size() < 3) return {};
  return terminals;
}

MultiwayKernel multiway_kernel(const Instance& instance, std::uint64_t steps, const Run& run) {
  MultiwayKernel kernel{instance, all_indices(instance.network.edge_count())};
  const IsolatingCuts cuts = isolating_cuts(instance, steps, run);
  kernel.lower_bound = cuts.sum / 2 * (1 - 1e-12);
  shrink(kernel, cuts.group_of);
  while (!run.stopped() && shrink(kernel, HeavyEdges(kernel.instance).group_of())) {
  }
  return kernel;
}

}  // namespace blindcut::multicut
