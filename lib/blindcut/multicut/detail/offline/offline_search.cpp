#include "blindcut/multicut/detail/offline/offline_search.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <memory>
#include <utility>

#include "blindcut/multicut/detail/bound/greedy_flows.hpp"
#include "blindcut/multicut/detail/offline/branch_and_cut.hpp"
#include "blindcut/multicut/detail/offline/path_relaxation.hpp"
#include "blindcut/multicut/detail/offline/simplex_relaxation.hpp"
#include "blindcut/multicut/detail/search/tournament.hpp"

namespace blindcut::multicut {
namespace {

/// The search for plans, turned to finding one multicut.
class Heuristic {
 public:
  Heuristic(const Instance& instance, const Random& random, const Run& run)
      : instance_(instance),
        responder_(instance, Arrivals::independent(), run),
        tournament_(instance, Arrivals::independent(), random, run),
        starts_{responder_.min_cuts(10'000'000 + (1000 * instance.size()))} {}

  void offer_min_cuts(Incumbent& incumbent) const { incumbent.offer(used(starts_[0])); }

  void improve(Incumbent& incumbent, std::uint64_t steps) {
    std::vector<double> prices = instance_.network.costs();
    for (const Index edge : incumbent.edges()) prices[edge] *= 1e-6;
    Priced plan = responder_.respond(prices, 10'000'000 + steps);
    plan = steps < 2000 * instance_.size() ? tournament_.polish(std::move(plan), steps)
                                           : tournament_.challenge(std::move(plan), starts_, steps);
    incumbent.offer(used(plan));
  }

 private:
  static std::vector<double> used(const Priced& plan) {
    std::vector<double> lengths = plan.load;
    for (double& length : lengths) length /= 1 + length;
    return lengths;
  }

  const Instance& instance_;
  Responder responder_;
  Tournament tournament_;
  std::array<Priced, 1> starts_;
};

std::unique_ptr<Relaxation> relax(const Instance& instance, Incumbent& incumbent, const Run& run) {
  std::vector<Index> terminals = multiway_terminals(instance);
  if (terminals.empty()) return std::make_unique<PathRelaxation>(instance, incumbent, run);
  return std::make_unique<SimplexRelaxation>(instance, std::move(terminals), incumbent, run);
}

}  // namespace

Solution solve_offline(const Instance& instance, std::span<const Index> start, std::uint64_t steps,
                       const Random& random, const Run& run) {
  const Run nested = run.nested();
  Incumbent incumbent(instance);
  if (!start.empty()) incumbent.offer_edges(start);
  Heuristic heuristic(instance, random, nested);
  heuristic.offer_min_cuts(incumbent);
  double bound = greedy_multiflow(instance, std::min<std::uint64_t>(steps / 4, 20'000'000), run);

  const std::unique_ptr<Relaxation> relaxation = relax(instance, incumbent, nested);
  BranchAndCut tree(*relaxation, incumbent);
  const auto proved = [&] { return incumbent.proof().holds(bound, incumbent.cost()); };
  const std::uint64_t longest_turn = 50'000'000 + (2000 * instance.size());
  std::uint64_t turn = 100 * instance.size();
  for (std::uint64_t spent = 0;
       spent < steps && !proved() && !tree.exhausted() && !run.stopped();) {
    run.report_cost(incumbent.cost());
    run.report("closing the gap", bound / incumbent.cost());
    turn = std::min({2 * turn, longest_turn, steps - spent});
    Incumbent rival = incumbent;
    std::atomic<bool> settled = false;
    run.for_each(2, [&](std::size_t task, unsigned) {
      if (task == 0) {
        tree.advance(turn, nested);
        settled = tree.exhausted();
      } else if (!settled) {
        heuristic.improve(rival, turn / 2);
      }
    });
    if (!settled) incumbent.offer_edges(rival.edges());
    bound = std::max(bound, tree.lower_bound());
    spent += turn;
  }
  return {incumbent.edges(), incumbent.cost(), incumbent.proof().sharpened(bound, incumbent.cost()),
          proved()};
}

}  // namespace blindcut::multicut
