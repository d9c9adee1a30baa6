#include "blindcut/multicut/detail/exact/offline_search.hpp"

#include <algorithm>
#include <atomic>
#include <optional>
#include <utility>

#include "blindcut/multicut/detail/exact/branch_and_cut.hpp"
#include "blindcut/multicut/detail/exact/expansion.hpp"
#include "blindcut/multicut/detail/exact/fusion.hpp"
#include "blindcut/multicut/detail/exact/greedy_multiflow.hpp"
#include "blindcut/multicut/detail/exact/multiway_kernel.hpp"
#include "blindcut/multicut/detail/exact/path_relaxation.hpp"
#include "blindcut/multicut/detail/exact/simplex_relaxation.hpp"
#include "blindcut/multicut/detail/exact/tree_packing.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"
#include "blindcut/multicut/detail/refine/tournament.hpp"
#include "blindcut/multicut/detail/start/starts.hpp"

namespace blindcut::multicut {
namespace {

/// The search for plans, turned to finding one multicut, and expansion moves where they apply.
class Heuristic {
 public:
  Heuristic(const Instance& instance, const Random& random, const Run& run)
      : job_{instance, Arrivals::independent(), Budget::for_solve(instance), random, run},
        response_(instance, job_.arrivals, run),
        tournament_(instance, job_.arrivals, random, run) {
    if (!instance.network.is_directed()) expansion_.emplace(instance, random, run);
  }

  /// Offers a guess, and what expansion moves make of it.
  void polish(std::span<const double> lengths, Incumbent& incumbent, std::uint64_t steps) {
    if (!expansion_) return incumbent.offer(lengths);
    fuse(job_.instance, expansion_->descend(incumbent.regions_of(lengths), steps), incumbent,
         job_.random, job_.run);
  }

  void start(Start (*make)(Job&), Incumbent& incumbent, std::uint64_t steps) {
    if (job_.run.stopped()) return;
    polish(used(starts_.emplace_back(make(job_).plan)), incumbent, steps);
  }

  void explore(Incumbent& incumbent, std::uint64_t steps) {
    if (expansion_) expansion_->explore(incumbent, steps);
  }

  void improve(Incumbent& incumbent, std::uint64_t steps) {
    explore(incumbent, steps / 2);
    Priced plan = response_.respond(incumbent.discounted_costs(), tuning::cut_tree_steps(steps));
    plan = steps < tuning::shortest_tournament(job_.instance.size())
               ? tournament_.improve(std::move(plan), steps)
               : tournament_.challenge(std::move(plan), starts_, steps);
    polish(used(plan), incumbent, tuning::polish_steps(steps));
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
  std::optional<Expansion> expansion_;
  std::vector<Priced> starts_;
};

/// The best multicut and the best bound so far, and the methods that improve them.
class OfflineSearch {
 public:
  OfflineSearch(const Instance& instance, double bound, std::uint64_t steps, const Random& random,
                const Run& run)
      : instance_(instance),
        steps_(steps),
        random_(random),
        run_(run),
        nested_(run.nested()),
        incumbent_(instance),
        heuristic_(instance, random, run.silent()),
        bound_(bound) {}

  Solution solve(std::span<const Index> start) {
    if (!start.empty()) incumbent_.offer_edges(start);
    if (is_open() && !instance_.network.is_directed()) descend();
    std::vector<Index> terminals = multiway_terminals(instance_);
    if (!terminals.empty() && tuning::simplex_fits(instance_, terminals.size(), steps_)) {
      if (is_open()) solve_multiway(std::move(terminals));
    } else if (is_open()) {
      solve_general(start.empty());
    }
    return incumbent_.proof().solution(incumbent_.edges(), incumbent_.cost(), bound_);
  }

 private:
  [[nodiscard]] bool is_open() const {
    return !incumbent_.proof().holds(bound_, incumbent_.cost()) && !run_.stopped();
  }
  [[nodiscard]] bool is_nearly_proved() const { return bound_ > incumbent_.cost() * (1 - 1e-9); }
  void raise(double bound) { bound_ = std::max(bound_, bound); }

  /// Under a time limit it leaves time for a bound, unless there is one.
  void descend() {
    const Run run = bound_ > 0 ? nested_ : nested_.for_share_of_time(tuning::descent_time_share);
    incumbent_.offer_regions(Expansion(instance_, random_, run)
                                 .descend(incumbent_.regions(), tuning::descent_steps(steps_)));
  }

  void adopt(const Incumbent& rival) {
    if (rival.edges() == incumbent_.edges()) return;
    if (instance_.network.is_directed()) return incumbent_.offer_edges(rival.edges());
    fuse(instance_, rival.regions(), incumbent_, random_, nested_);
  }

  struct Turn {
    std::uint64_t steps;
    bool is_after_trial;
    bool is_hopeless;  ///< The tree has had its trial, and is still far from a proof.
  };

  /// `prove(turn)` advances the tree, and `improve(rival, turn)` works on a copy of the incumbent
  /// meanwhile. True if only the last digits are left open.
  template <class Prove, class Improve>
  bool take_turns(const BranchAndCut& tree, Prove prove, Improve improve) {
    const std::uint64_t longest_turn = tuning::longest_turn(instance_.size());
    std::uint64_t turn = std::min(tuning::first_turn(instance_.size()), steps_);
    for (std::uint64_t spent = 0;
         spent + (turn / 2) < steps_ && is_open() && !is_nearly_proved() && !tree.exhausted();
         spent += turn, turn = std::min(2 * turn, longest_turn)) {
      run_.report_cost(incumbent_.cost());
      run_.report("closing the gap", bound_ / incumbent_.cost());
      const bool is_after_trial = spent + turn > tuning::fair_trial(steps_);
      const Turn now{turn, is_after_trial,
                     is_after_trial && steps_ != until_proved &&
                         tree.lower_bound() < tuning::hopeless_share * incumbent_.cost()};
      Incumbent rival = incumbent_;
      std::atomic<bool> settled = false;
      run_.for_each(2, [&](std::size_t task, unsigned) {
        if (task == 0) {
          prove(now);
          raise(tree.lower_bound());
          settled = incumbent_.proof().holds(bound_, incumbent_.cost());
        } else if (!settled) {
          improve(rival, now);
        }
      });
      if (!settled) adopt(rival);
      raise(tree.lower_bound());
    }
    return is_open() && (is_nearly_proved() || tree.exhausted());
  }

  void settle_last_digits(BranchAndCut& tree, const Relaxation& first) {
    tree.advance(std::min(steps_, tuning::last_digit_steps(first.steps())), nested_);
    raise(tree.lower_bound());
  }

  void solve_multiway(std::vector<Index> terminals) {
    SimplexRelaxation simplex(instance_, std::move(terminals), incumbent_, nested_);
    BranchAndCut tree(simplex, incumbent_);
    const auto prove = [&](Turn turn) { tree.advance(turn.steps, nested_); };
    const auto improve = [&](Incumbent& rival, Turn turn) {
      heuristic_.explore(rival, turn.steps / tuning::multiway_search_part);
    };
    if (!take_turns(tree, prove, improve)) return;
    settle_last_digits(tree, simplex);
    if (!is_open()) return;
    PathRelaxation paths(instance_, incumbent_, nested_);
    BranchAndCut second(paths, incumbent_);
    settle_last_digits(second, simplex);
  }

  void solve_general(bool needs_start) {
    const GreedyMultiflow flows(instance_);
    raise(flows.bound(incumbent_.regions(), tuning::first_flow_steps(steps_),
                      run_.for_share_of_time(tuning::first_flow_time_share)));
    const std::uint64_t descent = tuning::polish_steps(steps_ / 2);
    if (needs_start && is_open()) heuristic_.start(papers_route, incumbent_, descent);
    if (is_open()) heuristic_.start(separate_min_cuts, incumbent_, descent);
    if (!is_open()) return;

    PathRelaxation paths(instance_, incumbent_, nested_);
    BranchAndCut tree(paths, incumbent_);
    const bool is_directed = instance_.network.is_directed();
    const auto prove = [&](Turn turn) {
      const bool is_outrun = tree.lower_bound() < tuning::outrun_share * packed_;
      tree.advance(turn.steps / (turn.is_hopeless ? tuning::hopeless_part(is_outrun) : 1), nested_);
      if (!turn.is_after_trial || tree.exhausted()) return;
      // Greedy flows are the quicker to rise, so they go on until the packing has passed them.
      if (turn.is_hopeless && packed_ < bound_)
        raise(flows.bound(incumbent_.regions(), turn.steps, nested_));
      if (is_directed) return;
      pack_trees(tuning::packing_steps(turn.steps, turn.is_hopeless, packed_ > tree.lower_bound()));
    };
    const auto improve = [&](Incumbent& rival, Turn turn) {
      heuristic_.improve(rival, is_directed && turn.is_hopeless ? turn.steps : turn.steps / 2);
    };
    if (take_turns(tree, prove, improve)) settle_last_digits(tree, paths);
  }

  /// The packing's lengths are also a guess, and one that owes nothing to the incumbent.
  void pack_trees(std::uint64_t steps) {
    if (run_.stopped()) return;
    if (!packing_) packing_.emplace(instance_, incumbent_.cost(), random_);
    packed_ = packing_->advance(steps, nested_);
    raise(packed_);
    if (!is_open()) return;
    Expansion expansion(instance_, random_.fork(steps), nested_);
    fuse(instance_,
         expansion.descend(incumbent_.regions_of(packing_->lengths()), tuning::polish_steps(steps)),
         incumbent_, random_, nested_);
  }

  const Instance& instance_;
  std::uint64_t steps_;
  Random random_;
  Run run_;
  Run nested_;
  Incumbent incumbent_;
  Heuristic heuristic_;
  std::optional<TreePacking> packing_;
  double packed_ = 0;
  double bound_;
};

}  // namespace

Solution solve_offline(const Instance& instance, std::span<const Index> start, double bound,
                       std::uint64_t steps, const Random& random, const Run& run) {
  return OfflineSearch(instance, bound, steps, random, run).solve(start);
}

}  // namespace blindcut::multicut
