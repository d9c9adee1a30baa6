// Each start, move and bound alone, against enumeration.

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "blindcut/multicut/detail/bound/bounds.hpp"
#include "blindcut/multicut/detail/exact/multiway_kernel.hpp"
#include "blindcut/multicut/detail/exact/path_relaxation.hpp"
#include "blindcut/multicut/detail/exact/simplex_relaxation.hpp"
#include "blindcut/multicut/detail/model/reduction.hpp"
#include "blindcut/multicut/detail/refine/anneal.hpp"
#include "blindcut/multicut/detail/refine/crossover.hpp"
#include "blindcut/multicut/detail/refine/move.hpp"
#include "blindcut/multicut/detail/refine/overlay.hpp"
#include "blindcut/multicut/detail/refine/tournament.hpp"
#include "blindcut/multicut/detail/start/relaxed_start.hpp"
#include "blindcut/multicut/detail/start/starts.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"
#include "support/instances.hpp"
#include "support/oracles.hpp"
#include "support/stars.hpp"

namespace blindcut::test {
namespace {

using multicut::Assignment;
using multicut::BestResponse;
using multicut::Priced;

/// A case as the pieces see it. It stays in place, since they refer to its instance.
struct Prepared {
  Prepared(Case of, std::uint64_t k)
      : given(std::move(of)),
        arrivals(Arrivals::draws(k)),
        reduction(multicut::without_uncuttable(
            given.graph, given.demands.pairs(),
            exact_masses(Forecast(given.demands.weights(), arrivals)))),
        instance(reduction.instance) {}
  Prepared(const Prepared&) = delete;

  [[nodiscard]] double optimum() const {
    return best_plan_by_enumeration(given.graph, given.demands, arrivals.k().value());
  }

  [[nodiscard]] multicut::Job job(Method method) const {
    const PlanOptions options{.k = arrivals.k(), .method = method, .effort = Effort::fast};
    return {instance, arrivals, multicut::Budget::for_plan(instance, options), Random(1), run};
  }

  /// Each pair cuts off its source.
  [[nodiscard]] Priced poor_plan() const {
    Assignment plan;
    for (const Demand& pair : instance.pairs) {
      std::vector<Index> cut;
      for (const Arc& arc : instance.network.arcs(pair.source)) cut.push_back(arc.edge());
      std::ranges::sort(cut);
      plan.cut_of.push_back(plan.cuts.add(cut));
    }
    return job(Method::best).trimmed(plan);
  }

  /// On the user's graph, where each cut must separate its pair.
  [[nodiscard]] double checked_cost(const Assignment& plan) const {
    const auto lifted = reduction.lift(given.graph, given.demands, arrivals, plan, {});
    for (const Demand& pair : given.demands.pairs())
      EXPECT_TRUE(separates(given.graph, lifted.cut(pair.source, pair.target), pair));
    return lifted.expected_cost();
  }

  Case given;
  Arrivals arrivals;
  multicut::Reduction reduction;
  const multicut::Instance& instance;
  blindcut::Run run{Control{.threads = 1}};
};

Prepared tiny_case(Index seed) { return {random_case(seed, 6, 14, 4), 2 + (seed * seed)}; }

/// Cutting off the leaves costs nearly 6 and no pair gains by leaving alone; the hub's edge
/// costs 3.
Prepared trapping_star() { return {Stars{{{6, 1, 3}}}.tree(), 20}; }

/// The mean, over tiny cases, of `cost(prepared)` as a multiple of the optimum, which none may
/// beat.
template <class Cost>
double mean_plan_ratio(Cost cost) {
  constexpr Index cases = 10;
  double mean = 0;
  for (Index seed = 0; seed < cases; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    const Prepared prepared = tiny_case(seed);
    const double ratio = cost(prepared) / prepared.optimum();
    EXPECT_GE(ratio, 1 - 1e-9);
    mean += ratio / cases;
  }
  return mean;
}

/// Every proposal is checked, also those that would be turned down.
double cost_after_moves(const Prepared& prepared, const multicut::MoveKind& kind) {
  const multicut::SearchIndex index(prepared.instance, prepared.arrivals);
  const auto move = kind.make(index);
  Priced plan = prepared.poor_plan();
  for (Index turn = 0; turn < 20; ++turn) {
    const multicut::Change change =
        move->propose(multicut::Snapshot(index, plan), Random(turn), prepared.run.nested());
    Assignment forced{plan.cuts, plan.cut_of};
    for (const auto& [pair, cut] : change.moves)
      forced.cut_of[pair] = forced.cuts.add(change.cuts[cut]);
    const double proposed = prepared.checked_cost(forced);
    const double before = plan.cost;
    plan = apply_changes(prepared.instance, prepared.arrivals, std::move(plan), {&change, 1});
    EXPECT_LE(plan.cost, std::min(before, proposed) + 1e-9);
  }
  EXPECT_NEAR(plan.cost, prepared.checked_cost(plan), 1e-9);
  return plan.cost;
}

double cost_after_annealing(const Prepared& prepared) {
  BestResponse response(prepared.instance, prepared.arrivals, prepared.run);
  Random random(1);
  return prepared.checked_cost(anneal(response, prepared.poor_plan(), 50'000, random));
}

double cost_after_descent(const Prepared& prepared) {
  BestResponse response(prepared.instance, prepared.arrivals, prepared.run);
  const Priced poor = prepared.poor_plan();
  EXPECT_LE(response.respond(response.marginal_prices(poor.load)).cost, poor.cost * (1 + 1e-6));
  return prepared.checked_cost(response.descend(poor, 1e-9, 1'000'000));
}

/// The root's bound, as a share of the least multicut.
double share_proved(multicut::Relaxation& relaxation, const multicut::Incumbent& incumbent,
                    const Case& given) {
  multicut::Relaxation::Outcome outcome;
  for (int call = 0; call < 100 && !outcome.finished; ++call)
    outcome = relaxation.bound({}, 1'000'000);
  EXPECT_TRUE(outcome.finished);
  // An infinite bound says that nothing is cheaper than the incumbent.
  const double bound = std::isinf(outcome.bound) ? incumbent.cost() : outcome.bound;
  return bound / multicut_by_enumeration(given.graph, given.demands.pairs());
}

}  // namespace

TEST(Starts, EachIsValidAndFarBetterThanAPoorPlan) {
  EXPECT_GT(mean_plan_ratio([](const Prepared& prepared) { return prepared.poor_plan().cost; }), 2);
  const Prepared first = tiny_case(0);
  multicut::Job first_job = first.job(Method::best);
  const std::size_t count = make_starts(first_job, Method::best).size();
  ASSERT_GE(count, 2U);
  for (std::size_t at = 0; at < count; ++at) {
    const auto cost = [&](const Prepared& prepared) {
      multicut::Job job = prepared.job(Method::best);
      const multicut::Start start = make_starts(job, Method::best).at(at);
      EXPECT_NEAR(start.plan.cost, prepared.checked_cost(start.plan), 1e-9);
      return start.plan.cost;
    };
    EXPECT_LT(mean_plan_ratio(cost), 1.2) << "start " << at;
  }
}

TEST(Starts, MinimumCutsAreOptimalForOneRequestAndClaimItOnlyThen) {
  for (Index seed = 0; seed < 10; ++seed) {
    const Prepared prepared(random_case(seed, 6, 14, 4), 1);
    multicut::Job job = prepared.job(Method::min_cuts);
    const multicut::Start start = separate_min_cuts(job);
    EXPECT_TRUE(start.is_optimal);
    EXPECT_NEAR(prepared.checked_cost(start.plan), prepared.optimum(), 1e-9);
  }
  const Prepared star = trapping_star();
  multicut::Job job = star.job(Method::min_cuts);
  EXPECT_FALSE(separate_min_cuts(job).is_optimal);
}

TEST(Starts, TheRoundedRelaxationIsNearTheBestPlanAndFindsASharedCut) {
  const auto cost = [](const Prepared& prepared) {
    return prepared.checked_cost(
        round_relaxation(prepared.instance, prepared.arrivals, 100'000, prepared.run));
  };
  EXPECT_LT(mean_plan_ratio(cost), 1.02);
  EXPECT_NEAR(cost(trapping_star()), 3, 1e-9);
}

TEST(Overlay, IsSmallerAndGivesBackValidPlansAtTheirCost) {
  for (Index seed = 0; seed < 10; ++seed) {
    const Prepared prepared(grid_case(seed, 8, 6), 10);
    const Priced plan = prepared.poor_plan();
    std::vector<bool> kept(plan.load.size());
    for (std::size_t edge = 0; edge < kept.size(); ++edge)
      kept[edge] = plan.load[edge] > 0 || edge % 7 == 0;
    const multicut::Overlay overlay(prepared.instance, kept);
    const multicut::Instance& small = overlay.instance();
    EXPECT_LT(2 * small.size(), prepared.instance.size());
    EXPECT_NEAR(price(small, prepared.arrivals, overlay.project(plan)).cost, plan.cost, 1e-9);
    const Priced other = BestResponse(small, prepared.arrivals, prepared.run).min_cuts();
    EXPECT_NEAR(prepared.checked_cost(overlay.lift(other)), other.cost, 1e-9);
  }
}

TEST(Oscillation, ReturnsTheBestPlanAtTheTrueLength) {
  const double mean = mean_plan_ratio([](const Prepared& prepared) {
    multicut::Tournament search(prepared.instance, prepared.arrivals, Random(1), prepared.run);
    const Priced plan = search.oscillate(prepared.poor_plan(), 100'000);
    EXPECT_NEAR(prepared.checked_cost(plan), plan.cost, 1e-9 * plan.cost);
    return plan.cost;
  });
  EXPECT_LT(mean, 1.001);
}

TEST(Starts, ThePapersRouteSharesACutThatNoPairWouldChoose) {
  const Prepared star = trapping_star();
  multicut::Job job = star.job(Method::paper);
  EXPECT_NEAR(star.checked_cost(papers_route(job).plan), 3, 1e-9);
}

TEST(Moves, EachAloneProposesValidCutsAndApproachesTheOptimum) {
  for (const multicut::MoveKind& kind : multicut::move_kinds(Network())) {
    SCOPED_TRACE(testing::Message() << "kind " << &kind - multicut::move_kinds(Network()).data());
    const auto cost = [&](const Prepared& prepared) { return cost_after_moves(prepared, kind); };
    EXPECT_LT(mean_plan_ratio(cost), 1.01);
    EXPECT_NEAR(cost(trapping_star()), 3, 1e-9);
  }
}

TEST(Moves, BestResponseDescendsToALocalOptimum) {
  EXPECT_LT(mean_plan_ratio(cost_after_descent), 1.8);
  for (Index seed = 0; seed < 10; ++seed) {
    // For one request the prices do not depend on the plan, so every local optimum is the best.
    const Prepared prepared(random_case(seed, 6, 14, 4), 1);
    EXPECT_LE(cost_after_descent(prepared), prepared.optimum() * (1 + 1e-6)) << seed;
  }
  EXPECT_GT(cost_after_descent(trapping_star()), 5);
}

TEST(Moves, AnnealingLeavesALocalOptimum) {
  EXPECT_LT(mean_plan_ratio(cost_after_annealing), 1.01);
  EXPECT_NEAR(cost_after_annealing(trapping_star()), 3, 1e-9);
}

TEST(Moves, CrossingJoinsTheGoodHalvesOfTwoPlans) {
  const Prepared stars(Stars{{{6, 1, 3}, {6, 1, 3}}}.tree(), 100);
  // One star is cut from the root, which is node 12, and the other leaf by leaf.
  const auto good_at = [&](Index star) {
    Assignment plan;
    for (Index leaf = 0; leaf < 12; ++leaf) {
      const NodeId hub(13 + (leaf / 6));
      const Index edge =
          stars.given.graph.find_edge(hub, NodeId(leaf / 6 == star ? 12 : leaf)).value();
      plan.cut_of.push_back(plan.cuts.add(std::vector{stars.reduction.edge_of[edge]}));
    }
    return price(stars.instance, stars.arrivals, plan);
  };
  BestResponse response(stars.instance, stars.arrivals, stars.run);
  const auto best_child = [&](const Priced& base, const Priced& donor) {
    double least = base.cost;
    for (Index seed = 0; seed < 20; ++seed) {
      const Priced child = cross(response, base, donor, 1'000'000, Random(seed));
      least = std::min(least, stars.checked_cost(child));
    }
    return least;
  };
  EXPECT_NEAR(best_child(good_at(0), good_at(1)), 6, 1e-9);
  EXPECT_GT(best_child(good_at(0), good_at(0)), 8.9);

  const auto by_components = [&](std::uint64_t steps) {
    std::uint64_t spent = 0;
    return stars.checked_cost(
        cross_by_components(stars.instance, stars.arrivals, good_at(0), good_at(1), steps, spent));
  };
  EXPECT_NEAR(by_components(1'000'000), 6, 1e-9);
  EXPECT_GT(by_components(1), 8.9);
}

TEST(Moves, PartitionCrossoverIsNeverWorseThanAParent) {
  int gains = 0;
  for (Index seed = 0; seed < 30; ++seed) {
    const Prepared prepared(grid_case(seed, 8, 6), 10);
    BestResponse response(prepared.instance, prepared.arrivals, prepared.run);
    Random random(seed);
    const auto parent = [&] {
      std::vector<double> prices = prepared.instance.network.costs();
      for (double& price : prices) price *= random.between(1, 3);
      return response.respond(prices);
    };
    const Priced base = parent();
    const Priced donor = parent();
    std::uint64_t spent = 0;
    const double cost = prepared.checked_cost(
        cross_by_components(prepared.instance, prepared.arrivals, base, donor, 1'000'000, spent));
    const double least = std::min(base.cost, donor.cost);
    EXPECT_LE(cost, least * (1 + 1e-9)) << seed;
    gains += cost < least * (1 - 1e-9) ? 1 : 0;
  }
  EXPECT_GT(gains, 0);
}

TEST(Bounds, EachAloneIsBelowTheBestPlanAndNotFarBelow) {
  constexpr Index cases = 10;
  const auto bounds = multicut::plan_bounds();
  std::vector<double> means(bounds.size());
  for (Index seed = 0; seed < cases; ++seed) {
    const Prepared prepared = tiny_case(seed);
    const double optimum = prepared.optimum();
    for (std::size_t at = 0; at < bounds.size(); ++at) {
      // The known plan is a poor one, so that no bound can lean on its cost.
      const auto share = [&](std::uint64_t steps) {
        return bounds[at]({prepared.instance, prepared.arrivals, 2 * optimum, steps},
                          prepared.run) /
               optimum;
      };
      const double full = share(10'000'000);
      EXPECT_LE(std::max({share(10), share(200'000), full}), 1 + 1e-9)
          << "bound " << at << ", seed " << seed;
      means[at] += full / cases;
    }
  }
  for (std::size_t at = 0; at < bounds.size(); ++at) EXPECT_GT(means[at], 0.6) << "bound " << at;
  EXPECT_GT(std::ranges::max(means), 0.99);
}

TEST(Bounds, ThePathRelaxationIsBelowTheLeastMulticutAndNearIt) {
  for (Index seed = 0; seed < 10; ++seed) {
    const Prepared prepared(random_case(seed, 8, 24, 7), 1);
    multicut::Incumbent incumbent(prepared.instance);
    multicut::PathRelaxation paths(prepared.instance, incumbent, prepared.run);
    const double share = share_proved(paths, incumbent, prepared.given);
    EXPECT_LE(share, 1 + 1e-9) << seed;
    EXPECT_GT(share, 0.9) << seed;
  }
}

TEST(Bounds, TheSimplexRelaxationIsBelowTheLeastMultiwayCutAndNearIt) {
  for (Index seed = 0; seed < 10; ++seed) {
    const Graph graph = grid_case(seed, 3, 0).graph;
    const std::vector terminals{NodeId(0), NodeId(2), NodeId(7)};
    const Prepared prepared({graph, Demands::among(graph, terminals)}, 1);
    multicut::Incumbent incumbent(prepared.instance);
    multicut::SimplexRelaxation simplex(prepared.instance, multiway_terminals(prepared.instance),
                                        incumbent, prepared.run);
    const double share = share_proved(simplex, incumbent, prepared.given);
    EXPECT_LE(share, 1 + 1e-9) << seed;
    // It may stop once no whole number lies between it and the incumbent.
    EXPECT_GT(share, 0.9) << seed;
  }
}

}  // namespace blindcut::test
