#include "blindcut/multicut/detail/any_pair.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <future>
#include <string>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/io/plan_file.hpp"
#include "blindcut/multicut/plan.hpp"
#include "support/networks.hpp"

namespace blindcut::test {
namespace {

multicut::Plan quick_plan(const Case& given, const Control& control = {}) {
  return multicut::plan(given.graph, given.demands,
                        {.k = 6, .effort = Effort::fast, .control = control});
}

/// Leaves no time for a cut tree on all nodes.
Control stopped_at_once() {
  return {.should_stop = [] { return true; }};
}

std::vector<std::vector<EdgeId>> answers_to(const multicut::Plan& plan,
                                            const std::vector<Demand>& pairs) {
  std::vector<std::vector<EdgeId>> cuts;
  cuts.reserve(pairs.size());
  for (const Demand& pair : pairs) cuts.push_back(plan.any_cut(pair.source, pair.target).edges);
  return cuts;
}

}  // namespace

TEST(AnyPair, EveryAnswerSeparatesItsPairAtAFiniteCost) {
  for (Index seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    const Case given = varied_case(seed);
    const Graph& graph = given.graph;
    const Demands all = Demands::all_pairs(graph);
    for (const multicut::Plan& plan :
         {quick_plan(given), quick_plan(given, stopped_at_once()),
          multicut::plan(graph, given.demands, {.k = 1000, .method = Method::min_cuts})}) {
      for (const Demand& pair : all.pairs()) {
        if (!is_separable(graph, pair.source, pair.target)) {
          EXPECT_THROW((void)plan.any_cut(pair.source, pair.target).edges, ArgumentError);
          continue;
        }
        const auto cut = plan.any_cut(pair.source, pair.target).edges;
        ASSERT_TRUE(separates(graph, cut, pair));
        ASSERT_LT(cut_cost(graph, cut), uncuttable);
        ASSERT_EQ(cut.empty(), separates(graph, {}, pair));
        ASSERT_EQ(cut, plan.any_cut(pair.target, pair.source).edges);
        if (given.demands.find(pair.source, pair.target)) {
          ASSERT_TRUE(std::ranges::equal(cut, plan.cut(pair.source, pair.target)));
        } else {
          ASSERT_THROW((void)plan.cut(pair.source, pair.target), ArgumentError);
        }
      }
      EXPECT_THROW((void)plan.any_cut(NodeId(1), NodeId(1)).edges, ArgumentError);
      EXPECT_THROW((void)plan.any_cut(NodeId(1), NodeId(16)).edges, ArgumentError);
    }
  }
}

TEST(AnyPair, AnUnlistedAnswerIsAMinimumCutUnderTheMarginalPrices) {
  for (Index seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    const Case given = varied_case(seed);
    const multicut::Plan plan = quick_plan(given);
    // One more request pays for an edge if none of the other five does.
    std::vector<Edge> edges(given.graph.edges().begin(), given.graph.edges().end());
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
      edges[edge].cost =
          std::min(1e6, edges[edge].cost * std::pow(1 - plan.edge_chances()[edge], 5.0 / 6));
    }
    const Graph priced(given.graph.node_count(), edges);
    for (const Demand& pair : separable_pairs(given.graph)) {
      if (given.demands.find(pair.source, pair.target)) continue;
      ASSERT_NEAR(cut_cost(priced, plan.any_cut(pair.source, pair.target).edges),
                  boost_min_cut(priced, pair.source, pair.target), 1e-4);
    }
  }
}

TEST(AnyPair, AnswersDependOnNeitherThreadsNorEarlierRequests) {
  const Case given = grid_case(1, 6, 20);
  std::vector<Demand> pairs = separable_pairs(given.graph);
  auto expected = answers_to(quick_plan(given, {.threads = 1}), pairs);
  std::ranges::reverse(pairs);
  std::ranges::reverse(expected);
  const multicut::Plan plan = quick_plan(given, {.threads = 3});
  auto other = std::async(std::launch::async, [&] { return answers_to(plan, pairs); });
  EXPECT_EQ(answers_to(plan, pairs), expected);
  EXPECT_EQ(other.get(), expected);
}

TEST(AnyPair, AFileAnswersAlikeAloneAndOnAReorderedGraph) {
  const std::string path = testing::TempDir() + "any-pair.json";
  for (Index seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    const Case given = varied_case(seed);
    const multicut::Plan plan = quick_plan(given, seed < 8 ? Control{} : stopped_at_once());
    multicut::save_plan(path, given.graph, plan);
    const multicut::SavedPlan saved = multicut::load_plan(path);
    const Graph other = reordered(given, seed).graph;
    const multicut::Plan attached = attach(saved, other);
    for (const Demand& pair : separable_pairs(given.graph)) {
      const auto expected = named_answer(given.graph, plan, given.graph, pair);
      ASSERT_EQ(named_answer(saved.graph, saved.plan, given.graph, pair), expected);
      ASSERT_EQ(named_answer(other, attached, given.graph, pair), expected);
    }
  }
}

TEST(AnyPair, AnotherForecastKeepsTheAnswersAndHasTheCostOfAllPairs) {
  for (Index seed = 0; seed < 8; ++seed) {
    SCOPED_TRACE(seed);
    const Case given = varied_case((seed / 4 * 8) + (seed % 4));
    const multicut::Plan plan = quick_plan(given, seed < 4 ? Control{} : stopped_at_once());
    std::vector<double> weights = random_weights(seed, given.graph.node_count());
    weights[seed] = 0;
    const Demands all = Demands::by_node_weights(given.graph, weights);
    const multicut::Plan listed = with_forecast(given.graph, plan, all, Arrivals::draws(6));
    verify(given.graph, listed);
    const std::vector<Demand> pairs = separable_pairs(given.graph);
    const std::vector<Demand> drawn(all.pairs().begin(), all.pairs().end());
    EXPECT_EQ(answers_to(listed, drawn), answers_to(plan, drawn));
    EXPECT_EQ(answers_to(listed, pairs), answers_to(plan, pairs));
    EXPECT_NEAR(all_pairs_cost(given.graph, plan, weights), listed.expected_cost(), 1e-9);
  }
}

TEST(AnyPair, AListedOnlyPlanRefusesOtherPairs) {
  const Graph graph = grid_case(1, 3, 1).graph;
  const Demands one(graph, std::vector<Demand>{{NodeId(0), NodeId(8)}});
  const multicut::Plan plan = multicut::plan(graph, one, {.k = 2, .listed_only = true});
  EXPECT_TRUE(plan.is_listed_only());
  EXPECT_TRUE(separates(graph, plan.any_cut(NodeId(8), NodeId(0)).edges, one.pairs()[0]));
  EXPECT_THROW((void)plan.any_cut(NodeId(0), NodeId(1)).edges, ArgumentError);
  EXPECT_THAT([&] { with_forecast(graph, plan, Demands::all_pairs(graph), Arrivals::draws(2)); },
              testing::ThrowsMessage<CheckError>(testing::HasSubstr("'1' and '2'")));

  const std::string path = testing::TempDir() + "listed-only.json";
  multicut::save_plan(path, graph, plan);
  const multicut::SavedPlan saved = multicut::load_plan(path);
  EXPECT_TRUE(saved.plan.is_listed_only());
  EXPECT_EQ(saved.graph.edge_count(), plan.cut(NodeId(0), NodeId(8)).size());
}

TEST(AnyPair, AnAttachedPlanAnswersNoOtherPairOnceTheNetworkHasChanged) {
  const Graph graph(4, std::vector<Edge>{{NodeId(0), NodeId(1), 1}, {NodeId(2), NodeId(3), 1}});
  const Demands one(graph, std::vector<Demand>{{NodeId(0), NodeId(1)}});
  const std::string path = testing::TempDir() + "changed-network.json";
  multicut::save_plan(path, graph, multicut::plan(graph, one, {.k = 2}));
  for (const Edge& other :
       {Edge{NodeId(1), NodeId(3), 1}, Edge{NodeId(2), NodeId(3), uncuttable}}) {
    const Graph changed(4, std::vector<Edge>{graph.edges()[0], other});
    EXPECT_TRUE(attach(multicut::load_plan(path), changed).is_listed_only());
  }
}

}  // namespace blindcut::test
