#include "support/variants.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include "blindcut/core/detail/random.hpp"

namespace blindcut::test {
namespace {

using multicut::Cut;

/// Edges, then nodes.
std::vector<Cut> single_items(const Graph& graph, std::span<const Demand> named) {
  std::vector<Cut> items;
  items.reserve(graph.edge_count() + graph.node_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) items.push_back({{EdgeId(edge)}, {}});
  for (Index node = 0; node < graph.node_count(); ++node) items.push_back({{}, {NodeId(node)}});
  std::erase_if(items,
                [&](const Cut& item) { return std::isinf(allowed_cost(graph, item, named)); });
  return items;
}

Cut union_of(std::span<const Cut> items, std::uint64_t chosen) {
  Cut cut;
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (at < 64 && ((chosen >> at) & 1U) == 0) continue;
    cut.edges.insert(cut.edges.end(), items[at].edges.begin(), items[at].edges.end());
    cut.nodes.insert(cut.nodes.end(), items[at].nodes.begin(), items[at].nodes.end());
  }
  return cut;
}

Graph variant_graph(const Variant& variant, Random& random, Index nodes, Index edge_count) {
  const auto cost = [&] {
    const double luck = random.uniform();
    if (luck < 0.12) return luck < 0.05 ? 0 : uncuttable;
    return 1.0 + (random.below(12) / 4.0);
  };
  std::vector<Edge> edges;
  std::vector<bool> two_way;
  for (Index at = 0; at < edge_count; ++at) {
    edges.push_back({NodeId(random.below(nodes)), NodeId(random.below(nodes)), cost()});
    two_way.push_back(variant.links == Variant::Links::mixed && random.chance(0.5));
  }
  CutRules rules{variant.cut, variant.removable_ends};
  for (Index node = 0; node < nodes; ++node) rules.node_costs.push_back(1.5 * cost());
  for (int group = 0; variant.groups && group < 3; ++group) {
    rules.groups.push_back(
        {fmt::format("g{}", group), {NodeId(random.below(nodes)), NodeId(random.below(nodes))}});
  }
  return (variant.links == Variant::Links::two_way
              ? Graph(nodes, edges)
              : Graph::directed(Names::numbered(nodes), edges, two_way))
      .with(std::move(rules));
}

}  // namespace

std::string Variant::name() const {
  return fmt::format("{} links, cut {}{}{}",
                     std::array{"two-way", "one-way", "mixed"}.at(static_cast<std::size_t>(links)),
                     std::array{"edges", "nodes", "both"}.at(static_cast<std::size_t>(cut)),
                     removable_ends ? ", removable ends" : "", groups ? ", groups" : "");
}

std::vector<Variant> all_variants() {
  using enum Variant::Links;
  std::vector<Variant> variants;
  for (const auto links : {two_way, one_way, mixed}) {
    for (const Removable cut : {Removable::edges, Removable::nodes, Removable::both}) {
      for (const bool groups : {false, true}) {
        if (links != two_way || cut != Removable::edges || groups)
          variants.push_back({links, cut, false, groups});
        if (cut != Removable::edges) variants.push_back({links, cut, true, groups});
      }
    }
  }
  return variants;
}

Case variant_case(const Variant& variant, std::uint64_t seed, Index nodes, Index edges,
                  Index pairs) {
  for (Random random(seed);;) {
    Graph graph = variant_graph(variant, random, nodes, edges);
    const auto end = [&] {
      return NodeId(variant.groups && random.chance(0.4) ? nodes + random.below(3)
                                                         : random.below(nodes));
    };
    std::vector<Demand> chosen;
    for (Index tries = 0; tries < 10 * pairs && chosen.size() < pairs; ++tries) {
      const Demand pair = chosen.emplace_back(Demand{end(), end(), 1.0 + random.below(4)});
      const bool is_apart = separates(graph, Cut(), {&pair, 1});
      if (pair.source == pair.target || (is_apart && random.chance(0.9)) ||
          !separates(graph, union_of(single_items(graph, chosen), UINT64_MAX), chosen))
        chosen.pop_back();
    }
    Demands demands(graph, chosen);
    if (demands.size() >= 2) return {std::move(graph), std::move(demands)};
  }
}

double allowed_cost(const Graph& graph, const Cut& cut, std::span<const Demand> named) {
  const CutRules& rules = graph.rules();
  double cost = 0;
  for (const EdgeId edge : cut.edges)
    cost += rules.cut == Removable::nodes ? uncuttable : graph.edge(edge).cost;
  for (const NodeId node : cut.nodes) {
    const bool is_named = std::ranges::any_of(named, [&](const Demand& pair) {
      return std::ranges::count(graph.members(pair.source), node) +
                 std::ranges::count(graph.members(pair.target), node) >
             0;
    });
    cost += rules.cut == Removable::edges || (is_named && !rules.removable_ends)
                ? uncuttable
                : graph.node_cost(node);
  }
  return cost;
}

bool separates(const Graph& graph, const Cut& cut, std::span<const Demand> pairs) {
  return std::ranges::all_of(pairs, [&](const Demand& pair) {
    std::vector<char> reached(graph.node_count());
    bool grew = false;
    const auto reach = [&](NodeId node) {
      if (reached[node] != 0 || std::ranges::count(cut.nodes, node) > 0) return;
      reached[node] = 1;
      grew = true;
    };
    std::ranges::for_each(graph.members(pair.source), reach);
    while (std::exchange(grew, false)) {
      for (Index id = 0; id < graph.edge_count(); ++id) {
        const Edge& edge = graph.edges()[id];
        if (reached[edge.source] == reached[edge.target] || std::ranges::count(cut.edges, id) > 0)
          continue;
        if (reached[edge.source] != 0) reach(edge.target);
        if (reached[edge.target] != 0 && !graph.is_one_way(EdgeId(id))) reach(edge.source);
      }
    }
    return std::ranges::none_of(graph.members(pair.target),
                                [&](NodeId node) { return reached[node] != 0; });
  });
}

bool separates_minimally(const Graph& graph, const Cut& cut, std::span<const Demand> pairs) {
  const auto all_needed = [&](auto list) {
    return std::ranges::none_of(cut.*list, [&](auto item) {
      Cut smaller = cut;
      std::erase(smaller.*list, item);
      return separates(graph, smaller, pairs);
    });
  };
  return separates(graph, cut, pairs) && all_needed(&Cut::edges) && all_needed(&Cut::nodes);
}

std::vector<Cut> minimal_cuts(const Graph& graph, std::span<const Demand> pairs,
                              std::span<const Demand> named) {
  const std::vector<Cut> items = single_items(graph, named);
  std::vector<std::uint64_t> found;
  std::vector<Cut> cuts;
  for (std::uint64_t chosen = 0; chosen < std::uint64_t{1} << items.size(); ++chosen) {
    if (std::ranges::any_of(found, [&](std::uint64_t part) { return (chosen & part) == part; }))
      continue;
    Cut cut = union_of(items, chosen);
    if (!separates(graph, cut, pairs)) continue;
    found.push_back(chosen);
    cuts.push_back(std::move(cut));
  }
  return cuts;
}

double least_cut_cost(const Graph& graph, std::span<const Demand> pairs,
                      std::span<const Demand> named) {
  double least = uncuttable;
  for (const Cut& cut : minimal_cuts(graph, pairs, named))
    least = std::min(least, allowed_cost(graph, cut, named));
  return least;
}

double least_plan_cost(const Case& given, const Arrivals& arrivals) {
  const auto& [graph, demands] = given;
  const Forecast forecast(demands.weights(), arrivals);
  std::vector<std::vector<Cut>> options;
  for (const Demand& pair : demands.pairs())
    options.push_back(minimal_cuts(graph, {&pair, 1}, demands.pairs()));
  std::vector<double> costs;
  for (const Edge& edge : graph.edges()) costs.push_back(edge.cost);
  costs.insert(costs.end(), graph.rules().node_costs.begin(), graph.rules().node_costs.end());

  double least = uncuttable;
  const std::function<void(std::size_t, const std::vector<double>&)> go_on =
      [&](std::size_t pair, const std::vector<double>& loads) {
        double cost = 0;
        for (std::size_t item = 0; item < loads.size(); ++item)
          cost += loads[item] > 0 ? costs[item] * arrivals.chance(loads[item]) : 0;
        if (pair == options.size()) least = std::min(least, cost);
        if (cost >= least) return;
        for (const Cut& cut : options[pair]) {
          std::vector<double> more = loads;
          for (const EdgeId edge : cut.edges) more[edge] += forecast.masses()[pair];
          for (const NodeId node : cut.nodes)
            more[graph.edge_count() + node] += forecast.masses()[pair];
          go_on(pair + 1, more);
        }
      };
  go_on(0, std::vector<double>(costs.size()));
  return least;
}

}  // namespace blindcut::test
