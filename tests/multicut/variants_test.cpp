// One-way links, removable nodes and groups, in every combination, against enumeration.

#include "support/variants.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "blindcut/blindcut.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/bound/bounds.hpp"
#include "blindcut/multicut/detail/bound/multiflow_bound.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/refine/move.hpp"
#include "blindcut/multicut/detail/start/starts.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut::test {
namespace {

using multicut::Cut;
using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

const Control alone{.threads = 1};

template <class Check>
void for_variant_cases(Index seeds, Index nodes, Index edges, Index pairs, Check check) {
  std::uint64_t seed = 0;
  for (const Variant& variant : all_variants()) {
    for (Index turn = 0; turn < seeds; ++turn) {
      SCOPED_TRACE(testing::Message() << variant.name() << ", seed " << ++seed);
      check(variant_case(variant, seed, nodes, edges, pairs), seed);
    }
  }
}

template <class Check>
void for_tiny_cases(Index seeds, Check check) {
  for_variant_cases(seeds, 6, 9, 3, check);
}

multicut::Plan quick_plan(const Case& given, std::uint64_t k, Method method = Method::best) {
  return multicut::plan(given.graph, given.demands,
                        {.k = k, .method = method, .effort = Effort::fast, .control = alone});
}

void expect_sound(const Case& given, const multicut::Plan& plan) {
  for (const Demand& pair : given.demands.pairs()) {
    const Cut cut = plan.any_cut(pair.source, pair.target);
    EXPECT_TRUE(separates_minimally(given.graph, cut, {&pair, 1}));
    EXPECT_LT(allowed_cost(given.graph, cut, given.demands.pairs()), uncuttable);
  }
}

TEST(Variants, PlansAreOptimalOnTinyCases) {
  for_tiny_cases(4, [](const Case& given, std::uint64_t seed) {
    const std::uint64_t k = 2 + (seed % 9);
    const multicut::Plan plan = quick_plan(given, k);
    expect_sound(given, plan);
    EXPECT_NEAR(plan.expected_cost(), least_plan_cost(given, Arrivals::draws(k)), 1e-9);
    expect_sound(given, quick_plan(given, k, Method::paper));
  });
}

TEST(Variants, SeparateCutsAreMinimum) {
  for_tiny_cases(4, [](const Case& given, std::uint64_t) {
    const multicut::Plan plan = quick_plan(given, 3, Method::min_cuts);
    expect_sound(given, plan);
    const auto named = given.demands.pairs();
    for (const Demand& pair : named) {
      EXPECT_EQ(allowed_cost(given.graph, plan.any_cut(pair.source, pair.target), named),
                least_cut_cost(given.graph, {&pair, 1}, named));
    }
  });
}

TEST(Variants, ExactSolutionsAreOptimal) {
  for_variant_cases(6, 6, 9, 5, [](const Case& given, std::uint64_t) {
    const auto pairs = given.demands.pairs();
    const auto found =
        multicut::solve(given.graph, given.demands, {.exact = true, .control = alone});
    const Cut cut{found.chosen, found.nodes};
    EXPECT_TRUE(found.optimal);
    EXPECT_TRUE(separates_minimally(given.graph, cut, pairs));
    EXPECT_EQ(found.cost, allowed_cost(given.graph, cut, pairs));
    EXPECT_EQ(found.cost, least_cut_cost(given.graph, pairs, pairs));
  });
}

TEST(Variants, LargerResultsHoldNothingNeedlessAndDoNotDependOnThreads) {
  for_variant_cases(1, 40, 90, 25, [](const Case& given, std::uint64_t seed) {
    const std::uint64_t k = seed % 2 == 0 ? 8 : 2000;
    const multicut::Plan plan = quick_plan(given, k);
    expect_sound(given, plan);
    EXPECT_LE(plan.expected_cost(), quick_plan(given, k, Method::min_cuts).expected_cost() + 1e-9);
    const auto found = multicut::solve(given.graph, given.demands, {.effort = Effort::fast});
    EXPECT_TRUE(
        separates_minimally(given.graph, {found.chosen, found.nodes}, given.demands.pairs()));
    if (seed % 5 != 0) return;
    const auto parallel = multicut::plan(
        given.graph, given.demands, {.k = k, .effort = Effort::fast, .control = {.threads = 2}});
    EXPECT_EQ(parallel.expected_cost(), plan.expected_cost());
  });
}

TEST(Variants, AStoppedPlanIsStillValid) {
  for_variant_cases(1, 20, 40, 8, [](const Case& given, std::uint64_t) {
    const auto plan =
        multicut::plan(given.graph, given.demands, {.k = 5, .control = {.time_limit = 1e-9}});
    for (const Demand& pair : given.demands.pairs())
      EXPECT_TRUE(separates(given.graph, plan.any_cut(pair.source, pair.target), {&pair, 1}));
  });
}

TEST(Variants, EveryBoundIsBelowTheOptimumAndTheBestIsNearIt) {
  double shares = 0;
  double by_paths = 0;
  double cases = 0;
  for_tiny_cases(1, [&](const Case& given, std::uint64_t seed) {
    const Arrivals arrivals = seed % 3 == 0 ? Arrivals::independent() : Arrivals::draws(4);
    std::vector<Demand> pairs(given.demands.pairs().begin(), given.demands.pairs().end());
    for (Demand& pair : pairs) pair.weight /= 16;
    const Case likely{given.graph, Demands(given.graph, pairs)};
    const double optimum = least_plan_cost(likely, arrivals);
    const auto reduction =
        multicut::reduce(given.graph, pairs, Forecast(likely.demands.weights(), arrivals).masses());
    if (optimum == 0) return;
    double best = 0;
    for (const multicut::PlanBound bound : multicut::plan_bounds()) {
      const double proved =
          bound({reduction.instance, arrivals, 2 * optimum, 30'000'000}, blindcut::Run(alone));
      best = std::max(best, proved);
      if (bound == multicut::multiflow_bound) by_paths += proved / optimum;
    }
    EXPECT_LE(best, optimum);
    shares += best / optimum;
    ++cases;
  });
  EXPECT_GT(shares / cases, 0.98);
  EXPECT_GT(by_paths / cases, 0.95);
}

TEST(Variants, EachMoveAloneImprovesPoorPlansAndProposesOnlyValidCuts) {
  for (const multicut::MoveKind& kind :
       multicut::move_kinds(Network(2, {{NodeId(0), NodeId(1)}}, {true}))) {
    double before = 0;
    double after = 0;
    for_variant_cases(1, 20, 50, 12, [&](const Case& given, std::uint64_t) {
      const Arrivals arrivals = Arrivals::draws(10);
      const auto reduction =
          multicut::reduce(given.graph, given.demands.pairs(),
                           exact_masses(Forecast(given.demands.weights(), arrivals)));
      const multicut::Instance& instance = reduction.instance;
      if (instance.pairs.empty() || !instance.network.is_directed()) return;
      multicut::Job job{instance, arrivals, {.min_cut_steps = 0}, Random(1), blindcut::Run(alone)};
      multicut::Priced plan = separate_min_cuts(job).plan;
      before += plan.cost;
      const multicut::SearchIndex index(instance, arrivals);
      const auto move = kind.make(index);
      for (Index turn = 0; turn < 20 && plan.cost > 0; ++turn) {
        const auto change = move->propose(multicut::Snapshot(index, plan), Random(turn), job.run);
        multicut::Assignment forced{plan.cuts, plan.cut_of};
        for (const auto& [pair, cut] : change.moves)
          forced.cut_of[pair] = forced.cuts.add(change.cuts[cut]);
        EXPECT_NO_THROW((void)reduction.lift(given.graph, given.demands, arrivals, forced, {}));
        plan = apply_changes(instance, arrivals, std::move(plan), {&change, 1});
      }
      after += plan.cost;
    });
    EXPECT_LT(after, 0.97 * before);
  }
}

TEST(Variants, UnlistedPairsGetAMinimumCutOrAnError) {
  for_tiny_cases(1, [](const Case& given, std::uint64_t) {
    const multicut::Plan separate = quick_plan(given, 3, Method::min_cuts);
    const multicut::Plan shared = quick_plan(given, 3);
    const Index ends = static_cast<Index>(given.graph.end_names().size());
    for (Index code = 1; code < ends * ends; code += 2) {
      const Demand pair{NodeId(code / ends), NodeId(code % ends)};
      if (pair.source == pair.target) continue;
      std::vector<Demand> named(given.demands.pairs().begin(), given.demands.pairs().end());
      named.push_back(pair);
      const double least = least_cut_cost(given.graph, {&pair, 1}, named);
      if (std::isinf(least)) {
        EXPECT_THAT([&] { (void)shared.any_cut(pair.source, pair.target); },
                    ThrowsMessage<ArgumentError>(HasSubstr("cannot be separated")));
        continue;
      }
      EXPECT_EQ(allowed_cost(given.graph, separate.any_cut(pair.source, pair.target), named),
                least);
      const Cut cut = shared.any_cut(pair.source, pair.target);
      EXPECT_TRUE(separates_minimally(given.graph, cut, {&pair, 1}));
      EXPECT_LT(allowed_cost(given.graph, cut, named), uncuttable);
    }
  });
}

TEST(Variants, TiesBetweenUnlistedCutsDoNotDependOnTheOrderOfTheEdges) {
  Random random(3);
  std::vector<Edge> edges;
  edges.reserve(120);
  for (Index at = 0; at < 120; ++at)
    edges.push_back({NodeId(random.below(40)), NodeId(random.below(40))});
  const auto answers = [&] {
    const Graph graph = Graph::directed(Names::numbered(40), edges);
    const auto plan = quick_plan({graph, Demands(graph, std::vector{Demand{NodeId(0), NodeId(1)}})},
                                 1, Method::min_cuts);
    std::vector<std::array<Index, 3>> found;
    for (Index code = 80; code < 1600; ++code) {
      if (code / 40 == code % 40) continue;
      for (const EdgeId edge : plan.any_cut(NodeId(code / 40), NodeId(code % 40)).edges)
        found.push_back({code, graph.edge(edge).source, graph.edge(edge).target});
    }
    std::ranges::sort(found);
    return found;
  };
  const auto first = answers();
  random.shuffle(edges);
  EXPECT_EQ(answers(), first);
}

TEST(Variants, OnlineAnswersSeparateAtOnceAndAddNothingNeedless) {
  for_variant_cases(1, 12, 22, 4, [](const Case& given, std::uint64_t seed) {
    multicut::Online online(
        given.graph, given.demands,
        {.method = seed % 4 == 0 ? Method::best : Method::min_cuts, .control = alone});
    std::vector<Demand> named(given.demands.pairs().begin(), given.demands.pairs().end());
    Random random(seed);
    Cut gone;
    for (int turn = 0; turn < 12; ++turn) {
      const auto end = [&] { return NodeId(random.below(given.graph.end_names().size())); };
      const Demand pair = turn % 2 == 0 ? Demand{end(), end()} : random.pick(given.demands.pairs());
      Cut now;
      try {
        now = online.serve(pair.source, pair.target);
      } catch (const ArgumentError& error) {
        EXPECT_THAT(error.what(), HasSubstr("cannot be separated"));
        EXPECT_TRUE(pair.source == pair.target || !separates(given.graph, gone, {&pair, 1}));
        continue;
      }
      named.push_back(pair);
      EXPECT_LT(allowed_cost(given.graph, now, named), uncuttable);
      gone.edges.insert(gone.edges.end(), now.edges.begin(), now.edges.end());
      gone.nodes.insert(gone.nodes.end(), now.nodes.begin(), now.nodes.end());
      EXPECT_TRUE(separates(given.graph, gone, {&pair, 1}));
      for (const auto list : {0, 1}) {
        Cut less = gone;
        if (list == 0 ? now.edges.empty() : now.nodes.empty()) continue;
        list == 0 ? less.edges.pop_back() : less.nodes.pop_back();
        EXPECT_FALSE(separates(given.graph, less, {&pair, 1}));
      }
    }
  });
}

TEST(Variants, HindsightKeepsTheEndsOfAllRequestsProtected) {
  // 1 - 2 - 3 - 4 - 5, of which 3 is cheap and an end: only 2 can separate 1 from 5 or from 3.
  const std::vector<Edge> path{{NodeId(0), NodeId(1)},
                               {NodeId(1), NodeId(2)},
                               {NodeId(2), NodeId(3)},
                               {NodeId(3), NodeId(4)}};
  const Graph graph = Graph(5, path).with({.cut = Removable::nodes, .node_costs = {1, 5, 1, 9, 1}});
  const Demands demands(graph, std::vector<Demand>{{NodeId(0), NodeId(4)}, {NodeId(0), NodeId(2)}});
  const Evaluation result =
      multicut::evaluate(graph, quick_plan({graph, demands}, 1), {.samples = 20});
  EXPECT_NEAR(result.hindsight.mean, 5, 1e-9);
  EXPECT_NEAR(result.plan_lower_bound, 5, 1e-6);
}

TEST(Variants, ReplanningKeepsAPlanThatStillServesAndMendsOneThatDoesNot) {
  for_variant_cases(1, 16, 34, 6, [](const Case& given, std::uint64_t) {
    const PlanOptions options{.k = 5, .effort = Effort::fast, .control = alone};
    const multicut::Plan old = quick_plan(given, 5);
    EXPECT_EQ(replan(given.graph, given.demands, given.graph, old, options).changed_pairs, 0U);

    // A new node that leads from the first pair's source to its target.
    const Graph& before = given.graph;
    std::vector<Edge> edges(before.edges().begin(), before.edges().end());
    std::vector<bool> two_way;
    two_way.reserve(edges.size() + 2);
    for (Index edge = 0; edge < edges.size(); ++edge)
      two_way.push_back(!before.is_one_way(EdgeId(edge)));
    const Demand first = given.demands.pairs().front();
    edges.push_back({before.members(first.source).front(), NodeId(16)});
    edges.push_back({NodeId(16), before.members(first.target).front()});
    two_way.resize(edges.size());
    CutRules rules = before.rules();
    rules.node_costs.push_back(1);
    const Graph graph = (before.is_directed() ? Graph::directed(Names::numbered(17), edges, two_way)
                                              : Graph(17, edges))
                            .with(rules);
    std::vector<Demand> pairs;
    for (const auto [source, target, weight] : given.demands.pairs())
      pairs.push_back({graph.node(before.name(source)), graph.node(before.name(target)), weight});
    const Case changed{graph, Demands(graph, pairs)};
    expect_sound(changed, replan(graph, changed.demands, before, old, options).plan);
  });
}

TEST(Variants, VerifyNamesWhatIsWrong) {
  const std::vector<Edge> path{
      {NodeId(0), NodeId(1)}, {NodeId(1), NodeId(2)}, {NodeId(2), NodeId(0)}};
  const Graph graph = Graph::directed(Names::numbered(3), path).with({.cut = Removable::both});
  const Demands demands(graph, std::vector<Demand>{{NodeId(0), NodeId(2)}});
  const auto check = [&](const Cut& cut) {
    return [=] {
      verify(graph,
             multicut::Plan(graph, demands, Arrivals::draws(1), {cut.edges}, {0}, {}, {cut.nodes}));
    };
  };
  EXPECT_NO_THROW(check({{}, {NodeId(1)}})());
  EXPECT_THAT(check({{EdgeId(2)}, {}}),
              ThrowsMessage<CheckError>(HasSubstr("leaves them connected")));
  EXPECT_THAT(check({{}, {NodeId(0)}}), ThrowsMessage<CheckError>(HasSubstr("a request names")));
}

TEST(Variants, NeighboursCannotBeSeparatedByOtherNodesAndTheAdviceWorks) {
  const Graph link(2, std::vector<Edge>{{NodeId(0), NodeId(1)}});
  const auto solve = [&](CutRules rules) {
    const Graph graph = link.with(std::move(rules));
    return multicut::solve(graph, Demands::all_pairs(graph)).cost;
  };
  EXPECT_THAT([&] { solve({.cut = Removable::nodes}); },
              ThrowsMessage<ArgumentError>(AllOf(HasSubstr("'1' and '2'"), HasSubstr("--cut both"),
                                                 HasSubstr("--removable-ends"))));
  EXPECT_EQ(solve({.cut = Removable::both}), 1);
  EXPECT_EQ(solve({.cut = Removable::nodes, .removable_ends = true}), 1);
}

TEST(Variants, AGraphChecksItsRulesAndKeepsOppositeEdgesApart) {
  const std::vector<Edge> edges{{NodeId(0), NodeId(1), 1},
                                {NodeId(1), NodeId(0), 2},
                                {NodeId(1), NodeId(0), 4},
                                {NodeId(0), NodeId(1), 8}};
  const Graph graph = Graph::directed(Names::numbered(2), edges, {false, false, true, false});
  const auto cost = [&](Index a, Index b, bool one_way) {
    return graph.edge(graph.find_edge(NodeId(a), NodeId(b), one_way).value()).cost;
  };
  EXPECT_THAT((std::vector{cost(0, 1, true), cost(1, 0, true), cost(0, 1, false)}),
              testing::ElementsAre(9, 2, 4));
  EXPECT_EQ(Demands::all_pairs(graph).size(), 2U);
  EXPECT_THROW((void)graph.with({.removable_ends = true}), ArgumentError);
  EXPECT_THROW((void)graph.with({.node_costs = {1, -1}}), ArgumentError);
  EXPECT_THROW((void)graph.with({.groups = {{"1", {NodeId(1)}}}}), ArgumentError);
  EXPECT_THROW((void)graph.with({.groups = {{"empty"}}}), ArgumentError);
  EXPECT_THROW((void)decompose(graph), ArgumentError);
}

}  // namespace
}  // namespace blindcut::test
