#include "blindcut/multicut/detail/exact/offline_search.hpp"

#include <algorithm>
#include <atomic>
#include <memory>
#include <utility>

#include "blindcut/multicut/detail/exact/branch_and_cut.hpp"
#include "blindcut/multicut/detail/exact/greedy_multiflow.hpp"
#include "blindcut/multicut/detail/exact/path_relaxation.hpp"
#include "blindcut/multicut/detail/exact/simplex_relaxation.hpp"
#include "blindcut/multicut/detail/refine/tournament.hpp"
#include "blindcut/multicut/detail/start/starts.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// The search for plans, turned to finding one multicut.
class Heuristic {
 public:
  Heuristic(const Instance& instance, const Random& random, const Run& run)
      : job_{instance, Arrivals::independent(), Budget::for_solve(instance), random, run},
        response_(instance, job_.arrivals, run),
        tournament_(instance, job_.arrivals, random, run) {}

  void start(Start (*make)(Job&), Incumbent& incumbent) {
    if (!job_.run.stopped()) incumbent.offer(used(starts_.emplace_back(make(job_).plan)));
  }

  void improve(Incumbent& incumbent, std::uint64_t steps) {
    Priced plan = response_.respond(incumbent.discounted_costs(), tuning::cut_tree_steps(steps));
    plan = steps < tuning::shortest_tournament(job_.instance.size())
               ? tournament_.improve(std::move(plan), steps)
               : tournament_.challenge(std::move(plan), starts_, steps);
    incumbent.offer(used(plan));
  }

 private:
  static std::vector<double> used(const Priced& plan) {
    std::vector<double> lengths = plan.load;
    for (double& length : lengths) length /= 1 + length;
    return lengths;
  }

  Job job_;
  BestResponse response_;
  Tournament tournament_;
  std::vector<Priced> starts_;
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
  if (run.stopped()) return incumbent.proof().solution(incumbent.edges(), incumbent.cost(), 0);
  const GreedyMultiflow flows(instance);
  double bound = flows.bound(incumbent.regions(), tuning::first_flow_steps(steps),
                             run.for_share_of_time(tuning::first_flow_time_share));
  const auto proved = [&] { return incumbent.proof().holds(bound, incumbent.cost()); };
  const auto nearly_proved = [&] { return proved() || bound > incumbent.cost() * (1 - 1e-9); };
  Heuristic heuristic(instance, random, run.silent());
  if (start.empty() && !proved()) heuristic.start(papers_route, incumbent);
  if (!proved()) heuristic.start(separate_min_cuts, incumbent);
  if (proved() || run.stopped())
    return incumbent.proof().solution(incumbent.edges(), incumbent.cost(), bound);

  const std::unique_ptr<Relaxation> relaxation = relax(instance, incumbent, nested);
  BranchAndCut tree(*relaxation, incumbent);
  const std::uint64_t longest_turn = tuning::longest_turn(instance.size());
  std::uint64_t turn = std::min(tuning::first_turn(instance.size()), steps);
  for (std::uint64_t spent = 0;
       spent + (turn / 2) < steps && !nearly_proved() && !tree.exhausted() && !run.stopped();
       spent += turn, turn = std::min(2 * turn, longest_turn)) {
    run.report_cost(incumbent.cost());
    run.report("closing the gap", bound / incumbent.cost());
    const bool hopeless = steps != until_proved && spent + turn > tuning::fair_trial &&
                          tree.lower_bound() < tuning::hopeless_share * incumbent.cost();
    Incumbent rival = incumbent;
    std::atomic<bool> settled = false;
    run.for_each(2, [&](std::size_t task, unsigned) {
      if (task == 0) {
        if (hopeless) bound = std::max(bound, flows.bound(incumbent.regions(), turn, nested));
        tree.advance(hopeless ? turn / tuning::hopeless_part : turn, nested);
        settled = tree.exhausted();
      } else if (!settled) {
        heuristic.improve(rival, hopeless ? turn : turn / 2);
      }
    });
    if (!settled) incumbent.offer_edges(rival.edges());
    bound = std::max(bound, tree.lower_bound());
  }
  if (!proved() && !run.stopped() && (nearly_proved() || tree.exhausted())) {
    const std::uint64_t last_steps = std::min(steps, tuning::last_digit_steps(relaxation->steps()));
    tree.advance(last_steps, nested);
    bound = std::max(bound, tree.lower_bound());
    if (!proved() && !multiway_terminals(instance).empty()) {
      PathRelaxation paths(instance, incumbent, nested);
      BranchAndCut second(paths, incumbent);
      second.advance(last_steps, nested);
      bound = std::max(bound, second.lower_bound());
    }
  }
  return incumbent.proof().solution(incumbent.edges(), incumbent.cost(), bound);
}

}  // namespace blindcut::multicut
