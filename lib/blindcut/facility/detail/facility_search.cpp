#include "blindcut/facility/detail/facility_search.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <utility>

#include "blindcut/choices/detail/price_bound.hpp"
#include "blindcut/choices/detail/reassignment.hpp"
#include "blindcut/facility/detail/place_bound.hpp"
#include "blindcut/facility/detail/swaps.hpp"
#include "blindcut/facility/detail/tuning.hpp"
#include "blindcut/lp/detail/cost_tiers.hpp"
#include "blindcut/lp/detail/integer_program.hpp"
#include "blindcut/lp/detail/proof.hpp"

namespace blindcut::facility {
namespace {

std::vector<double> all_costs(const Links& links) {
  std::vector<double> costs(links.costs.begin(), links.costs.end());
  for (Index client = 0; client < links.element_count(); ++client) {
    links.each_choice(client, [&](Index, double fee) { costs.push_back(fee); });
  }
  return costs;
}

class FacilitySearch {
 public:
  FacilitySearch(const LinkMatrix& matrix, std::span<const Index> start, Run run)
      : matrix_(matrix),
        links_(matrix.links()),
        run_(std::move(run)),
        proof_(all_costs(links_)),
        certain_(std::vector(links_.element_count(), 1.0), Arrivals::independent()) {
    offer(start);
  }

  /// Tabu search is the stronger. Iterated local search stays near its last change, and so gets
  /// further on a large instance.
  void search(std::uint64_t steps, const Random& random) {
    std::array<std::vector<Index>, 2> found;
    run_.for_each(found.size(), [&](std::size_t task, unsigned) {
      if (task == 0) {
        found[0] = swap_search(matrix_, best_, steps, random, run_);
        return;
      }
      Reassignment local(links_, certain_, links_.nearest(best_), random.fork(1), run_);
      local.descend(tuning::descent_steps(steps));
      local.shake(tuning::perturbation_steps(steps));
      sort_unique(found[1] = local.mapping());
    });
    for (const auto& open : found) offer(open);
  }

  void find_multipliers(std::uint64_t steps) {
    lagrangian_ = price_bound(links_, certain_, cost_, proof_.cutoff(cost_), steps, run_);
    bound_ = lagrangian_.bound;
  }

  void branch_and_cut(std::uint64_t steps) {
    const double cutoff = proof_.safe_cutoff(cost_);
    lp::Model model;
    std::vector<double> reduced = matrix_.costs;
    for (Index facility = 0; facility < reduced.size(); ++facility) {
      model.add_column(matrix_.costs[facility], true);
      links_.each_element(facility, [&](Index client, double fee) {
        reduced[facility] -= std::max(0.0, lagrangian_.prices[client] - fee);
      });
    }
    for (Index client = 0; client < links_.element_count(); ++client) {
      std::vector<lp::Term> served;
      links_.each_choice(client, [&](Index facility, double fee) {
        if (lagrangian_.bound + std::max(0.0, reduced[facility]) +
                std::max(0.0, fee - lagrangian_.prices[client]) >
            cutoff)
          return;
        served.push_back({model.add_column(fee, false)});
        model.add_row(std::array{served.back(), lp::Term{facility, -1}}, -lp::unbounded, 0);
      });
      if (served.empty()) bound_ = cost_;
      model.add_row(served, 1, lp::unbounded);
    }
    if (proved()) return;
    const auto take = [&](const lp::IntegerResult& result) {
      offer(result.chosen(all_indices(reduced.size())));
      return cost_;
    };
    bound_ = std::max(bound_, proof_.bound_by_search(std::move(model), cost_, steps, run_, take));
  }

  [[nodiscard]] bool proved() const { return proof_.holds(bound_, cost_); }
  [[nodiscard]] Solution solution() const {
    Solution found = proof_.solution(best_, cost_, bound_);
    found.stopped = !found.optimal && run_.was_cut_short();
    return found;
  }

 private:
  void offer(std::span<const Index> open) {
    std::vector<Index> chosen = links_.nearest(open);
    for (Index client = 0; client < chosen.size(); ++client) {
      if (chosen[client] == no_index) chosen[client] = matrix_.cheapest(client).choice;
    }
    sort_unique(chosen);
    sort_unique(chosen = links_.nearest(chosen));
    const double cost = matrix_.cost_of(chosen);
    if (cost > cost_) return;
    best_ = std::move(chosen);
    run_.report_cost(cost_ = cost);
  }

  const LinkMatrix& matrix_;
  Links links_;
  Run run_;
  Proof proof_;
  Forecast certain_;
  PriceBound lagrangian_;
  std::vector<Index> best_;
  double cost_ = std::numeric_limits<double>::infinity();
  double bound_ = 0;
};

}  // namespace

Solution search_facilities(const LinkMatrix& matrix, std::span<const Index> start,
                           std::uint64_t steps, bool exact, const Random& random, const Run& run) {
  if (matrix.facilities.size() == 0) return {{}, 0, 0, true};
  if (const CostTiers tiers(all_costs(matrix.links())); !tiers.empty()) {
    std::vector<double> opening = matrix.costs;
    std::vector<Link> links = matrix.links_of(all_indices(matrix.facilities.size()));
    for (double& cost : opening) cost = tiers.lowered(cost);
    for (Link& link : links) link.cost = tiers.lowered(link.cost);
    const Solution found = search_facilities({opening, matrix.facilities.size(), links}, start,
                                             steps, exact, random, run);
    return tiers.raised(found, matrix.cost_of(found.chosen));
  }

  // Rounds grow, and do not depend on `steps`, so that more steps continue what fewer do.
  const std::uint64_t size = matrix.clients.item_count();
  const std::uint64_t fast = std::min(steps, facility_steps(Effort::fast, size));
  FacilitySearch search(matrix, start, run);
  std::uint64_t spent = 0;
  for (std::uint64_t round = 1; round == 1 || (spent < steps && !search.proved() && !run.stopped());
       ++round) {
    run.report("opening and closing facilities",
               static_cast<double>(spent) / static_cast<double>(steps + 1));
    const std::uint64_t length = tuning::round_steps(size, fast, round);
    search.search(length, random.fork(round));
    if (round == 1) search.find_multipliers(tuning::multiplier_steps(fast));
    if (round == tuning::branching_round && !search.proved())
      search.branch_and_cut(tuning::branching_steps(fast));
    spent += length;
  }
  if (exact && !search.proved() && !run.stopped()) search.branch_and_cut(UINT64_MAX);
  return search.solution();
}

Sibling sibling_of(const Facilities& facilities) {
  const LinkMatrix& matrix = FacilityAccess::useful(facilities);
  const std::uint64_t size = matrix.clients.item_count();
  const auto solve_all = [&matrix, size](Effort effort, const Random& random, const Run& run) {
    return search_facilities(matrix, {}, facility_steps(effort, size), false, random, run);
  };
  const Places* thinned = facilities.has_all_links() ? nullptr : facilities.places();
  const auto solve_some = [&matrix, thinned](auto requested, auto bought, std::uint64_t offered,
                                             const Random& random, const Run& run) {
    const LinkMatrix part(matrix.costs, requested.size(), matrix.links_of(requested));
    const std::uint64_t steps = tuning::scenario_steps(offered, part.clients.item_count());
    Solution found = search_facilities(part, bought, steps, false, random, run);
    if (thinned == nullptr) return found;
    return with_place_bound(found, part, with_clients(*thinned, requested), steps, run);
  };
  Sibling sibling(facilities, matrix.links(), solve_all, {size / 4, solve_some});
  if (thinned != nullptr)
    sibling.bound_plans_by(std::bind_front(place_bound, std::cref(matrix), std::cref(*thinned)));
  return sibling;
}

}  // namespace blindcut::facility
