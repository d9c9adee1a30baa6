#pragma once

#include <algorithm>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"

// One network in several orders and states, whose nodes are matched by name.

namespace blindcut::test {

/// Whether some cut of finite cost separates the two.
inline bool is_separable(const Graph& graph, NodeId a, NodeId b) {
  std::vector<EdgeId> finite;
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    if (graph.edges()[edge].cost != uncuttable) finite.emplace_back(edge);
  }
  return separates(graph, finite, {a, b});
}

inline std::vector<Demand> separable_pairs(const Graph& graph) {
  const Demands all = Demands::all_pairs(graph);
  std::vector<Demand> pairs(all.pairs().begin(), all.pairs().end());
  std::erase_if(pairs,
                [&](const Demand& pair) { return !is_separable(graph, pair.source, pair.target); });
  return pairs;
}

/// The case's pairs that `graph` has too, and can separate.
inline Case carried_to(Graph graph, const Case& from) {
  std::vector<Demand> pairs;
  for (const Demand& pair : from.demands.pairs()) {
    const auto a = graph.names().find(from.graph.name(pair.source));
    const auto b = graph.names().find(from.graph.name(pair.target));
    if (a && b && is_separable(graph, NodeId(*a), NodeId(*b)))
      pairs.push_back({NodeId(*a), NodeId(*b), pair.weight});
  }
  Demands demands(graph, pairs);
  return {std::move(graph), std::move(demands)};
}

/// By turns: several components, a dense graph, a tree and a grid. The first two have costs of 0,
/// and every other four have uncuttable edges.
inline Case varied_case(std::uint64_t seed) {
  Case plain = seed % 4 < 2    ? random_case(seed, 16, seed % 4 == 0 ? 14 : 36, 10)
               : seed % 4 == 2 ? random_tree_case(seed, 16, 10)
                               : grid_case(seed, 4, 10);
  if (seed % 8 < 4) return plain;
  std::vector<Edge> edges(plain.graph.edges().begin(), plain.graph.edges().end());
  for (std::size_t edge = 0; edge < edges.size(); edge += 6) edges[edge].cost = uncuttable;
  return carried_to(Graph(plain.graph.names(), edges), plain);
}

/// The same case with its nodes, its edges, their ends and its pairs in another order.
inline Case reordered(const Case& original, std::uint64_t seed) {
  Random random(seed);
  Names names;
  std::vector<NodeId> id_of(original.graph.node_count());
  for (const Index node : random.permutation(id_of.size()))
    id_of[node] = NodeId(names.add(original.graph.name(NodeId(node))));
  const auto shuffled = [&]<class Link>(std::span<const Link> given) {
    std::vector<Link> links(given.begin(), given.end());
    for (Link& link : links) {
      link.source = id_of[link.source];
      link.target = id_of[link.target];
      if (random.chance(0.5)) std::swap(link.source, link.target);
    }
    random.shuffle(links);
    return links;
  };
  Graph graph(std::move(names), shuffled(original.graph.edges()));
  Demands demands(graph, shuffled(original.demands.pairs()));
  return {std::move(graph), std::move(demands)};
}

/// The answer of a plan for `graph` to a pair of `asking`, as the names of its edges.
template <class Plan>
std::set<std::string> named_answer(const Graph& graph, const Plan& plan, const Graph& asking,
                                   const Demand& pair) {
  std::set<std::string> names;
  for (const EdgeId edge :
       plan.any_cut(graph.node(asking.name(pair.source)), graph.node(asking.name(pair.target)))
           .edges) {
    const std::string a(graph.name(graph.edge(edge).source));
    const std::string b(graph.name(graph.edge(edge).target));
    names.insert(std::min(a, b) + "-" + std::max(a, b));
  }
  return names;
}

}  // namespace blindcut::test
