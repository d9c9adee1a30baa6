// The kernel, the moves and the bounds of `solve`, each alone, against enumeration.

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "blindcut/multicut/detail/exact/expansion.hpp"
#include "blindcut/multicut/detail/exact/fusion.hpp"
#include "blindcut/multicut/detail/exact/multiway_kernel.hpp"
#include "blindcut/multicut/detail/exact/primal_dual.hpp"
#include "blindcut/multicut/detail/exact/tree_packing.hpp"
#include "blindcut/multicut/solve.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"
#include "support/variants.hpp"

namespace blindcut::test {
namespace {

multicut::Instance bare_instance(const Case& given) {
  return {Network(given.graph), {given.demands.pairs().begin(), given.demands.pairs().end()}};
}

double least_multicut(const multicut::Instance& instance) {
  return multicut_by_enumeration(Graph(instance.network.node_count(), instance.network.edges()),
                                 instance.pairs);
}

/// The first nodes are the terminals. Every other case has costs of 1 and 2, and so many ties.
Case multiway_case(std::uint64_t seed, Index nodes, Index links, Index terminals) {
  const Graph drawn = random_case(seed, nodes, links, 1).graph;
  std::vector<Edge> edges(drawn.edges().begin(), drawn.edges().end());
  Random random(seed);
  for (Edge& edge : edges) edge.cost = seed % 2 == 0 ? edge.cost : 1 + random.below(2);
  const Graph graph(nodes, edges);
  const std::vector<Index> first = all_indices(terminals);
  return {graph, Demands::among(graph, std::vector<NodeId>(first.begin(), first.end()))};
}

/// A hub with five arms, at whose ends hang four leaves each. Every two arms share one pair, so no
/// three pairs make a triangle. Four arms must go, at 4 in all, and no multiflow exceeds 2.5.
multicut::Instance arms_with_leaves() {
  std::vector<Edge> edges;
  std::vector<Demand> pairs;
  Index count = 6;
  for (Index arm = 1; arm <= 5; ++arm) {
    edges.push_back({NodeId(0), NodeId(arm), 1});
    for (Index other = 1; other < arm; ++other, count += 2) {
      edges.push_back({NodeId(arm), NodeId(count), 3});
      edges.push_back({NodeId(other), NodeId(count + 1), 3});
      pairs.push_back({NodeId(count), NodeId(count + 1)});
    }
  }
  return {Network(count, std::move(edges)), std::move(pairs)};
}

}  // namespace

TEST(MultiwayKernel, KeepsTheOptimum) {
  std::size_t nodes_left = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const auto instance = bare_instance(
        multiway_case(seed, 8, static_cast<Index>(12 + (seed % 19)), seed % 3 == 0 ? 4 : 3));
    const auto kernel =
        multicut::multiway_kernel(instance, seed % 5 == 0 ? 20 : 10'000, blindcut::Run());
    const double optimum = least_multicut(instance);
    EXPECT_NEAR(least_multicut(kernel.instance), optimum, 1e-9);
    EXPECT_LE(kernel.lower_bound, optimum);
    if (seed % 5 != 0) {
      EXPECT_GE(kernel.lower_bound, optimum / 2);
    }
    nodes_left += kernel.instance.network.node_count();
  }
  EXPECT_LT(nodes_left, 400U * 6);
}

TEST(MultiwayKernel, TakesTheLargestOfEqualIsolatingCuts) {
  // Three ladders lead from the terminals to a ring. Each is as cheap to cut at any rung.
  constexpr Index rungs = 10;
  std::vector<Edge> edges;
  const auto rail = [](Index ladder, Index rung, Index side) {
    return NodeId(3 + (2 * ((ladder * rungs) + rung)) + side);
  };
  for (Index ladder = 0; ladder < 3; ++ladder) {
    for (Index rung = 0; rung < rungs; ++rung) {
      edges.push_back({rail(ladder, rung, 0), rail(ladder, rung, 1), 0.5});
      for (const Index side : {0U, 1U})
        edges.push_back({rail(ladder, rung, side),
                         rung == 0 ? NodeId(ladder) : rail(ladder, rung - 1, side), 1});
    }
    edges.push_back({rail(ladder, rungs - 1, 0), rail((ladder + 1) % 3, rungs - 1, 1), 1});
  }
  const Graph graph(3 + (6 * rungs), edges);
  const auto instance =
      bare_instance({graph, Demands::among(graph, std::vector{NodeId(0), NodeId(1), NodeId(2)})});
  EXPECT_EQ(
      multicut::multiway_kernel(instance, 100'000, blindcut::Run()).instance.network.node_count(),
      3U);
}

TEST(Expansion, MostlyFindsTheOptimumWhereRoundingAloneDoesNot) {
  int rounded = 0;
  int descended = 0;
  int explored = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const auto instance =
        bare_instance(seed % 3 == 0 ? multiway_case(seed, 8, 30, 3) : random_case(seed, 8, 30, 5));
    const double optimum = least_multicut(instance) + 1e-9;
    multicut::Incumbent incumbent(instance);
    multicut::Expansion expansion(instance, Random(seed), blindcut::Run());
    rounded += incumbent.cost() <= optimum ? 1 : 0;
    incumbent.offer_regions(expansion.descend(incumbent.regions(), 100'000));
    descended += incumbent.cost() <= optimum ? 1 : 0;
    expansion.explore(incumbent, 100'000);
    explored += incumbent.cost() <= optimum ? 1 : 0;
  }
  EXPECT_GT(descended, rounded + 10);
  EXPECT_GT(explored, descended);
  EXPECT_GE(explored, 56);
}

TEST(Fusion, IsNoCostlierThanEitherCutAndOftenCheaperThanBoth) {
  int cheaper = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const auto instance = bare_instance(grid_case(seed, 12, 10));
    Random random(seed);
    std::vector<double> guess(instance.network.edge_count());
    for (double& length : guess) length = random.uniform();
    multicut::Incumbent incumbent(instance);
    const std::vector<Index> regions = multicut::Expansion(instance, random, blindcut::Run())
                                           .descend(incumbent.regions_of(guess), 500);
    multicut::Incumbent better = incumbent;
    better.offer_regions(regions);
    multicut::fuse(instance, regions, incumbent, random, blindcut::Run());
    EXPECT_LE(incumbent.cost(), better.cost());
    cheaper += incumbent.cost() < better.cost() ? 1 : 0;
  }
  EXPECT_GE(cheaper, 10);
}

TEST(PrimalDual, StaysBelowTheOptimumAndComesToMeetIt) {
  double shares = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const auto instance =
        bare_instance(multiway_case(seed, 8, 30, static_cast<Index>(3 + (seed % 3))));
    const double optimum = least_multicut(instance);
    const multicut::Incumbent incumbent(instance);
    multicut::PrimalDual method(instance.network, instance.terminals(), incumbent);
    for (const std::uint64_t steps : {0U, 10U, 10'000U, 10'000U, 10'000U, 10'000U}) {
      method.advance(steps, blindcut::Run());
      EXPECT_LE(method.bound(), optimum);
    }
    shares += method.bound() / optimum / 40;
  }
  EXPECT_GT(shares, 0.995);
}

TEST(CliqueTrees, TheCheckAcceptsOnlyWhatEveryMulticutObeys) {
  int accepted = 0;
  int with_three_branches = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const auto instance = bare_instance(random_case(seed, 7, 16, 9));
    const Network& network = instance.network;
    const multicut::Partners partners(instance);
    multicut::CliqueTreeCheck check(network, partners);
    Random random(seed);
    for (int attempt = 0; attempt < 150; ++attempt) {
      std::vector<Edge> counted(network.edges().begin(), network.edges().end());
      for (Edge& edge : counted) edge.cost = 0;
      // A random walk without its repeats, but for one step in ten, which jumps.
      const auto part = [&](Index length) {
        multicut::CliqueTree::Part made{random.below(7)};
        std::vector<Index> nodes{made.root};
        for (Index step = 0; step < length; ++step) {
          const auto arcs = network.arcs(random.chance(0.1) ? random.below(7) : random.pick(nodes));
          if (arcs.empty()) continue;
          const Arc arc = random.pick(arcs);
          if (std::ranges::count(nodes, arc.head) > 0) continue;
          nodes.push_back(arc.head);
          made.edges.push_back(arc.edge());
          ++counted[arc.edge()].cost;
        }
        return made;
      };
      multicut::CliqueTree tree{part(12), {part(0), part(random.below(2))}};
      if (attempt % 8 != 0) tree.branches.push_back(part(random.below(3)));
      if (!check.holds(tree)) continue;
      ++accepted;
      with_three_branches += tree.branches.size() == 3 ? 1 : 0;
      EXPECT_GE(multicut_by_enumeration(Graph(7, counted), instance.pairs),
                static_cast<double>(tree.branches.size() - 1));
    }
  }
  EXPECT_GT(accepted, 60);
  EXPECT_GT(with_three_branches, 20);
}

TEST(TreePacking, StaysBelowTheOptimumAndComesNearIt) {
  double shares = 0;
  for (std::uint64_t seed = 0; seed < 48; ++seed) {
    SCOPED_TRACE(seed);
    const auto pairs = static_cast<Index>(2 + (seed % 13));
    auto instance = bare_instance(seed % 3 == 0   ? random_tree_case(seed, 8, pairs)
                                  : seed % 3 == 1 ? random_case(seed, 8, 24, pairs)
                                                  : multiway_case(seed, 8, 20, 4));
    if (seed % 8 == 0) {
      std::vector<Edge> edges(instance.network.edges().begin(), instance.network.edges().end());
      Random random(seed);
      for (Edge& edge : edges) edge.cost = random.scale_between(1e-20, 1e20);
      instance.network = Network(8, std::move(edges));
    }
    const double optimum = least_multicut(instance);
    const multicut::Incumbent incumbent(instance);
    multicut::TreePacking packing(instance, incumbent.cost(), Random(seed));
    double bound = 0;
    for (const std::uint64_t steps : {1U, 300U, 100'000U}) {
      bound = packing.advance(steps, blindcut::Run());
      EXPECT_LE(bound, optimum);
    }
    shares += (optimum > 0 ? bound / optimum : 1) / 48;
  }
  EXPECT_GT(shares, 0.97);
}

TEST(TreePacking, BeatsEveryMultiflowWithoutACliqueOfPairs) {
  const auto instance = arms_with_leaves();
  const double bound =
      multicut::TreePacking(instance, 4, Random(1)).advance(300'000, blindcut::Run());
  EXPECT_LE(bound, 4);
  EXPECT_GT(bound, 3.9);
}

TEST(Solve, AllPairsOfGroupsAgreeWithEnumeration) {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph =
        random_case(seed, 8, 13, 1)
            .graph.with({.groups = {{"a", {NodeId(0), NodeId(1)}}, {"b", {NodeId(2), NodeId(3)}}}});
    std::vector<Demand> pairs{
        {NodeId(8), NodeId(9)}, {NodeId(4), NodeId(8)}, {NodeId(4), NodeId(9)}};
    // Unless all three must lie apart, the members of a group are better left untied.
    pairs.resize(1 + (seed % 3));
    const auto found = multicut::solve(graph, Demands(graph, pairs), {.exact = true});
    EXPECT_TRUE(found.optimal);
    EXPECT_TRUE(separates_minimally(graph, {found.chosen, {}}, pairs));
    EXPECT_NEAR(found.cost, least_cut_cost(graph, pairs, pairs), 1e-9);
  }
}

}  // namespace blindcut::test
