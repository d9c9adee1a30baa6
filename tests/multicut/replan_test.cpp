#include "blindcut/multicut/replan.hpp"

#include <gmock/gmock.h>

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/io/plan_file.hpp"
#include "support/networks.hpp"

namespace blindcut::test {
namespace {

multicut::SavedPlan saved_plan_of(const Case& given, const PlanOptions& options) {
  const std::string path =
      testing::TempDir() + testing::UnitTest::GetInstance()->current_test_info()->name() + ".json";
  multicut::save_plan(path, given.graph, multicut::plan(given.graph, given.demands, options));
  return multicut::load_plan(path);
}

/// One node gives way to a new one, links go, come and change their cost, and pairs come.
Case after_changes(const Case& old, Random& random) {
  const Index gone = random.below(old.graph.node_count());
  Names names;
  for (Index node = 0; node < old.graph.node_count(); ++node)
    names.add(node == gone ? "new" : old.graph.name(NodeId(node)));
  const auto any_node = [&] { return NodeId(random.below(old.graph.node_count())); };
  std::vector<Edge> edges;
  for (Edge edge : old.graph.edges()) {
    if (edge.source == gone || edge.target == gone || random.chance(0.05)) continue;
    if (random.chance(0.15)) edge.cost = random.pick(std::vector{0.0, 0.5, 20.0, uncuttable});
    edges.push_back(edge);
  }
  edges.push_back({NodeId(gone), any_node(), 2});
  for (int link = 0; link < 3; ++link) edges.push_back({any_node(), any_node(), 1.5});
  Case now = carried_to(Graph(std::move(names), edges), old);
  std::vector<Demand> pairs(now.demands.pairs().begin(), now.demands.pairs().end());
  const std::vector<Demand> possible = separable_pairs(now.graph);
  for (int pair = 0; pair < 3; ++pair) pairs.push_back(random.pick(possible));
  now.demands = Demands(now.graph, pairs);
  return reordered(now, random.bits());
}

Case with_probabilities(Case given) {
  std::vector<Demand> pairs(given.demands.pairs().begin(), given.demands.pairs().end());
  for (Demand& pair : pairs) pair.weight /= 1 + pair.weight;
  given.demands = Demands(given.graph, pairs);
  return given;
}

bool has_old_answer(const multicut::SavedPlan& old, const Graph& graph, const Demand& pair) {
  const auto a = old.graph.names().find(graph.name(pair.source));
  const auto b = old.graph.names().find(graph.name(pair.target));
  if (!a || !b) return false;
  return old.plan.is_listed_only() ? old.plan.demands().find(NodeId(*a), NodeId(*b)).has_value()
                                   : is_separable(old.graph, NodeId(*a), NodeId(*b));
}

}  // namespace

TEST(Replan, AfterAnyChangesIsValidAndCountsTheNewAnswers) {
  for (Index seed = 0; seed < 56; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const Case before = varied_case(seed);
    const auto old =
        saved_plan_of(before, {.k = 6, .effort = Effort::fast, .listed_only = seed % 3 == 0});
    const Case now = with_probabilities(after_changes(before, random));
    PlanOptions options{.k = seed % 5 == 0 ? 60 : 6, .effort = Effort::fast};
    if (seed % 7 == 0) options = {.independent = true, .effort = Effort::fast};
    if (seed % 7 == 1) options.method = Method::min_cuts;
    if (seed % 7 == 2) options.control.should_stop = [] { return true; };
    const multicut::Replanned result = replan(now.graph, now.demands, old, options);
    EXPECT_TRUE(result.network.any);
    for (const Demand& pair : separable_pairs(now.graph)) {
      const auto cut = result.plan.any_cut(pair.source, pair.target).edges;
      ASSERT_TRUE(separates(now.graph, cut, pair));
      ASSERT_LT(cut_cost(now.graph, cut), uncuttable);
    }

    std::size_t changed_pairs = 0;
    double changed = 0;
    double total = 0;
    for (const Demand& pair : now.demands.pairs()) {
      total += pair.weight;
      if (has_old_answer(old, now.graph, pair) &&
          named_answer(old.graph, old.plan, now.graph, pair) ==
              named_answer(now.graph, result.plan, now.graph, pair))
        continue;
      ++changed_pairs;
      changed += pair.weight;
    }
    EXPECT_EQ(result.changed_pairs, changed_pairs);
    EXPECT_NEAR(result.changed, changed / total, 1e-12);
  }
}

TEST(Replan, ChangesNothingIfNothingButTheOrderHasChanged) {
  for (Index seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    const Case given = with_probabilities(varied_case(seed));
    // A poor plan, which any search would improve.
    PlanOptions options{.k = 40, .method = Method::min_cuts, .listed_only = seed % 3 == 0};
    if (seed % 5 == 0) options.independent = std::exchange(options.k, {}).has_value();
    const auto old = saved_plan_of(given, options);
    options.method = Method::best;
    for (const Case& now : {given, reordered(given, seed)}) {
      const multicut::Replanned result = replan(now.graph, now.demands, old, options);
      EXPECT_FALSE(result.network.any);
      EXPECT_EQ(result.changed_pairs, 0);
      EXPECT_EQ(result.changed, 0);
      EXPECT_EQ(result.plan.is_listed_only(), options.listed_only);
      for (const Demand& pair : separable_pairs(now.graph)) {
        if (!has_old_answer(old, now.graph, pair)) continue;
        ASSERT_EQ(named_answer(now.graph, result.plan, now.graph, pair),
                  named_answer(old.graph, old.plan, now.graph, pair));
      }
    }
  }
}

TEST(Replan, KeepsACutSharedThatANewLinkPassesBy) {
  // Two paths of four nodes, joined by two links. Each pair could also cut off its leaf, for less
  // than the mended cut.
  std::vector<Edge> edges{{NodeId(0), NodeId(4), 1}, {NodeId(3), NodeId(7), 1}};
  std::vector<Demand> pairs;
  for (Index at = 0; at < 4; ++at) {
    if (at > 0) edges.push_back({NodeId(at - 1), NodeId(at), 9});
    if (at > 0) edges.push_back({NodeId(at + 3), NodeId(at + 4), 9});
    edges.push_back({NodeId(at), NodeId(at + 8), 2.5});
    pairs.push_back({NodeId(at + 8), NodeId(at + 4)});
  }
  const Case before{Graph(12, edges), Demands(Graph(12, edges), pairs)};
  edges.push_back({NodeId(1), NodeId(6), 1});
  const Graph graph(12, edges);
  for (const bool listed_only : {false, true}) {
    const auto old = saved_plan_of(before, {.k = 50, .listed_only = listed_only});
    // Under this method no search makes up for a poor repair.
    const auto result = replan(graph, before.demands, old, {.k = 50, .method = Method::paper});
    EXPECT_EQ(result.changed, 1);
    for (const Demand& pair : pairs) {
      EXPECT_THAT(named_answer(graph, result.plan, graph, pair),
                  testing::ElementsAre("1-5", "2-7", "4-8"));
    }
  }
}

TEST(Replan, CountsWhatHasChangedInTheNetwork) {
  const Case before = grid_case(1, 4, 6);
  std::vector<Edge> edges(before.graph.edges().begin(), before.graph.edges().end());
  edges.pop_back();
  edges[0].cost += 1;
  edges[1].cost = uncuttable;
  edges[2].cost = 0;
  edges.push_back({NodeId(16), NodeId(5), 1});
  edges.push_back({NodeId(16), NodeId(9), 1});
  const Case now = carried_to(Graph(17, edges), before);
  const PlanOptions options{.k = 4, .effort = Effort::fast};
  const multicut::NetworkChanges changes =
      replan(now.graph, now.demands, before.graph,
             multicut::plan(before.graph, before.demands, options), options)
          .network;
  EXPECT_THAT((std::vector{changes.new_nodes, changes.gone_nodes, changes.new_edges,
                           changes.gone_edges, changes.repriced_edges}),
              testing::ElementsAre(1, 0, 2, 1, 3));
}

TEST(Replan, RefusesAnUnrelatedNetworkWhoseNodesHaveTheSameNumbers) {
  const Case other = random_case(1, 64, 100, 10);
  for (const bool listed_only : {false, true}) {
    const auto old = saved_plan_of(
        grid_case(1, 8, 20), {.k = 4, .method = Method::min_cuts, .listed_only = listed_only});
    EXPECT_THAT([&] { replan(other.graph, other.demands, old, {.k = 4}); },
                testing::ThrowsMessage<ArgumentError>(testing::HasSubstr("another network")));
  }
}

TEST(Replan, TakesAListedOnlyPlanWhoseOnlyEdgeIsGone) {
  const Graph graph(3, std::vector<Edge>{{NodeId(0), NodeId(1), 1}, {NodeId(1), NodeId(2), 5}});
  const Demands one(graph, std::vector<Demand>{{NodeId(0), NodeId(2)}});
  const auto old = saved_plan_of({graph, one}, {.k = 2, .listed_only = true});
  const Graph now(3, std::vector<Edge>{{NodeId(0), NodeId(2), 3}, {NodeId(1), NodeId(2), 5}});
  EXPECT_EQ(replan(now, one, old, {.k = 2}).plan.expected_cost(), 3);
}

}  // namespace blindcut::test
