#include "blindcut/multicut/detail/methods.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "blindcut/multicut/detail/search/fixed_cut.hpp"
#include "blindcut/multicut/detail/search/tournament.hpp"
#include "blindcut/multicut/detail/trim.hpp"
#include "blindcut/trees/detail/racke.hpp"

namespace blindcut::multicut {
namespace {

/// Amounts of work. A step is about one look at an arc; two cores do 50 million in a second. Each
/// amount grows at most linearly with the instance, and is held to what one flow per pair would
/// take (fast) or a few times that (normal), except that small instances get a second or two.
struct Budget {
  explicit Budget(const Instance& instance) {
    constexpr std::uint64_t million = 1'000'000;
    const std::uint64_t size = instance.size();
    const std::uint64_t flow_per_pair = 3 * instance.pairs.size() * instance.network.edge_count();
    const std::uint64_t small = std::min(70 * million, 100'000 * size);
    tree_count = size > 20'000 ? 2 : 8;
    fast = std::max(small / 16, std::min((40 * million) + (30 * size), flow_per_pair / 8));
    normal =
        std::max(small, std::min({6000 * size, (500 * million) + (500 * size), 3 * flow_per_pair}));
  }

  std::size_t tree_count;
  std::uint64_t fast;
  std::uint64_t normal;
};

const Priced& cheaper(const Priced& a, const Priced& b) { return b.cost < a.cost ? b : a; }

}  // namespace

Methods::Methods(const Instance& instance, const Arrivals& arrivals, const PlanOptions& options,
                 const Run& run, Findings& findings)
    : instance_(instance),
      arrivals_(arrivals),
      options_(options),
      run_(run),
      findings_(findings),
      random_(options.seed) {}

Priced Methods::run() {
  if (options_.method == Method::best) return best();
  if (options_.method != Method::paper) return min_cuts(CutTrees::unlimited);
  Priced plan = paper(8);
  if (options_.effort >= Effort::normal && !run_.stopped()) plan = cheaper(plan, paper(32));
  if (options_.effort >= Effort::thorough && !run_.stopped()) plan = cheaper(plan, paper(96));
  return plan;
}

Priced Methods::trimmed(const Assignment& assignment) const {
  return price(instance_, arrivals_, trim(instance_, assignment, run_));
}

Priced Methods::min_cuts(std::uint64_t step_limit) {
  Responder responder(instance_, arrivals_, run_);
  Priced plan = trimmed(responder.min_cuts(step_limit));
  if (responder.complete()) findings_.min_cuts_cost = plan.cost;
  return plan;
}

Priced Methods::paper(std::size_t tree_count, Sweep sweep) {
  try {
    run_.throw_if_stopped();
    const Decomposition trees = racke_trees(instance_.network, tree_count, random_, run_);
    run_.throw_if_stopped();
    TreePlan result = plan_on_trees(instance_, arrivals_, trees.trees, sweep, run_);
    findings_.cost_on_trees =
        std::min(result.cost_on_trees, findings_.cost_on_trees.value_or(uncuttable));
    findings_.congestion = trees.congestion;
    findings_.tree_count = trees.trees.size();
    return std::move(result.plan);
  } catch (const Stopped&) {
    // Single nodes make a poor plan, but an immediate one.
    return price(instance_, arrivals_,
                 region_cuts(instance_, all_indices(instance_.network.node_count())));
  }
}

Priced Methods::best() {
  const Budget budget(instance_);
  const bool one_request = arrivals_.k() == 1;
  if (one_request && options_.effort != Effort::fast) return min_cuts(CutTrees::unlimited);

  std::array<Priced, 2> starts{min_cuts(budget.fast)};
  auto& [separate, from_trees] = starts;
  if ((one_request && findings_.min_cuts_cost) || run_.stopped()) return separate;
  run_.report_cost(separate.cost);
  from_trees = paper(budget.tree_count, Sweep::coarse);
  if (run_.stopped()) return cheaper(separate, from_trees);

  Tournament tournament(instance_, arrivals_, random_.fork(no_index), run_);
  Priced plan = polished(tournament, cheaper(separate, from_trees));
  if (options_.effort == Effort::fast || run_.stopped()) return plan;

  if (!findings_.min_cuts_cost) separate = min_cuts(CutTrees::unlimited);
  return contested(tournament, cheaper(plan, separate), starts);
}

Priced Methods::refined(const Assignment& assignment) {
  const std::array starts{price(instance_, arrivals_, trim(instance_, assignment, Run().nested()))};
  Tournament tournament(instance_, arrivals_, random_.fork(no_index), run_);
  Priced plan = polished(tournament, starts[0]);
  if (options_.effort == Effort::fast || run_.stopped()) return plan;
  return contested(tournament, std::move(plan), starts);
}

Priced Methods::polished(Tournament& tournament, const Priced& start) const {
  const std::uint64_t steps = Budget(instance_).fast;
  Priced plan = tournament.polish(start, steps);
  if (run_.stopped()) return plan;
  if (auto fixed = within_fixed_cut(instance_, arrivals_, plan))
    plan = tournament.polish(std::move(*fixed), steps / 2);
  return trimmed(plan);
}

Priced Methods::contested(Tournament& tournament, Priced plan,
                          std::span<const Priced> starts) const {
  const std::uint64_t steps = Budget(instance_).normal;
  plan = trimmed(tournament.challenge(std::move(plan), starts, steps));
  for (int round = 0; round < 2 && options_.effort == Effort::thorough && !run_.stopped();
       ++round) {
    plan = trimmed(tournament.challenge(std::move(plan), starts, 2 * steps));
  }
  return plan;
}

}  // namespace blindcut::multicut
