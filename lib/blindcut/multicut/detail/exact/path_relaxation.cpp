#include "blindcut/multicut/detail/exact/path_relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <utility>

#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

PathRelaxation::PathRelaxation(const Instance& instance, Incumbent& incumbent, const Run& run)
    : instance_(instance),
      incumbent_(incumbent),
      run_(run),
      lp_(incumbent.cost(), run),
      paths_(instance),
      states_(instance.finite_costs().size(), State::free),
      values_(states_.size()),
      reduced_(instance.finite_costs()),
      bound_if_cut_(reduced_) {
  for (const double cost : reduced_) lp_.add_column(cost, 1);
}

/// False if the edges that must stay join a pair, or if one that must be cut is ruled out.
bool PathRelaxation::apply(std::span<const Fixing> fixings) {
  const double cutoff = incumbent_.cutoff();
  std::vector<State> states(states_.size(), State::free);
  for (Index edge = 0; edge < states.size(); ++edge) {
    if (bound_if_cut_[edge] > cutoff) states[edge] = State::uncut;
  }
  for (const auto [edge, value] : fixings) {
    if (value && states[edge] == State::uncut) return false;
    states[edge] = value ? State::cut : State::uncut;
  }
  for (Index edge = 0; edge < states.size(); ++edge) {
    if (states[edge] == states_[edge]) continue;
    is_feasible_.reset();
    states_[edge] = states[edge];
    lp_.set_bounds(edge, states[edge] == State::cut ? 1 : 0, states[edge] == State::uncut ? 0 : 1);
  }
  steps_ += states.size();
  if (!is_feasible_) is_feasible_ = !uncut_edges_join_a_pair();
  return *is_feasible_;
}

bool PathRelaxation::uncut_edges_join_a_pair() {
  const Network& network = instance_.network;
  std::vector<Edge> edges;
  std::vector<bool> one_way;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (edge < states_.size() && states_[edge] != State::uncut) continue;
    edges.push_back(network.edge(edge));
    one_way.push_back(network.is_one_way(edge));
  }
  if (!network.is_directed()) {
    const std::vector<Index> joined = components(network.node_count(), edges);
    return std::ranges::any_of(instance_.pairs, [&](const Demand& pair) {
      return joined[pair.source] == joined[pair.target];
    });
  }
  steps_ += 10 * edges.size();
  return first_connected(Network(network.node_count(), std::move(edges), std::move(one_way)),
                         instance_.pairs) != no_index;
}

double PathRelaxation::prove() {
  const std::vector<double> duals = lp_.duals();
  // With eleven more bits, the rounding in these sums stays below a double's last digits.
  std::vector<long double> charged(reduced_.size());
  long double bound = 0;
  long double magnitude = 0;
  for (std::size_t row = 0; row < rows_.size(); ++row) {
    const long double dual = duals[row];
    if (!(dual > 0)) continue;
    bound += dual * rows_[row].least;
    for (const auto [edge, factor] : rows_[row].terms) {
      charged[edge] += dual * factor;
      magnitude += dual * factor;
    }
  }
  for (Index edge = 0; edge < reduced_.size(); ++edge) {
    const long double reduced = instance_.network.cost(edge) - charged[edge];
    reduced_[edge] = static_cast<double>(reduced);
    if (states_[edge] == State::cut || (states_[edge] == State::free && reduced < 0))
      bound += reduced;
  }
  steps_ += reduced_.size();
  return static_cast<double>(bound -
                             (1000 * std::numeric_limits<long double>::epsilon() * magnitude));
}

void PathRelaxation::drop_idle_rows() {
  std::vector<Index> dropped;
  std::size_t kept = 0;
  for (Index row = 0; row < rows_.size(); ++row) {
    idle_[row] = lp_.is_slack(row) ? idle_[row] + 1 : 0;
    if (idle_[row] > tuning::longest_idle) {
      dropped.push_back(row);
      if (rows_[row].least > 1) shelved_cuts_.push_back(std::move(rows_[row]));
      continue;
    }
    idle_[kept] = idle_[row];
    std::swap(rows_[kept++], rows_[row]);
  }
  rows_.resize(kept);
  idle_.resize(kept);
  lp_.remove_rows(dropped);
  if (shelved_cuts_.size() > tuning::shelved_cuts)
    shelved_cuts_.erase(shelved_cuts_.begin(), shelved_cuts_.begin() + (tuning::shelved_cuts / 4));
}

void PathRelaxation::add(Inequality row) {
  const double cutoff = incumbent_.cutoff();
  std::erase_if(row.terms, [&](const lp::Term& term) {
    return bound_if_cut_[term.index] > cutoff && states_[term.index] == State::uncut;
  });
  lp_.add_row(row.terms, row.least, lp::unbounded);
  rows_.push_back(std::move(row));
  idle_.push_back(0);
}

bool PathRelaxation::add_paths() {
  const Lists paths = paths_.find(values_, reduced_, incumbent_.edges(),
                                  tuning::paths_per_round(rows_.size()), run_);
  std::set<std::vector<Index>> seen;
  for (Index at = 0; at < paths.size(); ++at) {
    if (!seen.emplace(paths[at].begin(), paths[at].end()).second) continue;
    Inequality row;
    for (const Index edge : paths[at]) row.terms.push_back({edge});
    add(std::move(row));
  }
  return paths.size() > 0;
}

bool PathRelaxation::add_cuts() {
  constexpr std::size_t most = tuning::cuts_per_round;
  std::vector<Inequality> cuts = zero_half_cuts(rows_, values_, most, steps_);
  const std::size_t fresh = cuts.size();
  std::erase_if(shelved_cuts_, [&](const Inequality& cut) {
    steps_ += cut.terms.size() / 8;
    if (cuts.size() >= fresh + most || cut.surplus(values_) > -0.1) return false;
    cuts.push_back(cut);
    return true;
  });
  for (Inequality& cut : cuts) add(std::move(cut));
  return !cuts.empty();
}

Relaxation::Outcome PathRelaxation::bound(std::span<const Fixing> fixings,
                                          std::uint64_t step_limit) {
  const std::uint64_t deadline = steps() + step_limit;
  const bool at_root = fixings.empty();
  std::vector<double> node_bounds;
  std::vector<double>& before_cuts = at_root ? root_bounds_ : node_bounds;
  Outcome outcome;
  if (rows_.empty()) add_paths();
  while (!outcome.finished && steps() < deadline && !run_.stopped()) {
    if (!apply(fixings)) return {uncuttable, true};
    const double cutoff = incumbent_.cutoff();
    bool solved =
        lp_.solve(deadline - std::min(deadline, steps()), cutoff + (1e-6 * incumbent_.cost()));
    double bound = prove();
    if (!solved && bound <= cutoff && steps() < deadline) {
      solved = lp_.solve(deadline - steps());
      bound = prove();
    }
    const bool rose = bound > outcome.bound + (1e-9 * incumbent_.cost());
    outcome.bound = std::max(outcome.bound, bound);
    if (outcome.bound > cutoff) return {outcome.bound, true};
    if (!solved) {
      // If it is not for lack of time then the solver has failed, and the bound is all there is.
      outcome.finished = steps() < deadline && !run_.stopped();
      return outcome;
    }
    for (Index edge = 0; at_root && edge < reduced_.size(); ++edge) {
      if (states_[edge] == State::free)
        bound_if_cut_[edge] = std::max(bound_if_cut_[edge], bound + reduced_[edge]);
    }
    values_.assign(lp_.values().begin(), lp_.values().end());
    if (rose) drop_idle_rows();
    if (add_paths()) continue;

    incumbent_.offer(values_);
    steps_ += 3 * values_.size();
    if (outcome.bound > incumbent_.cutoff()) return {outcome.bound, true};
    const auto [window, share] = at_root ? tuning::root_tailing : tuning::node_tailing;
    const bool worthwhile =
        before_cuts.size() < window ||
        bound - before_cuts[before_cuts.size() - window] > share * (cutoff - bound);
    before_cuts.push_back(bound);
    outcome.finished = !run_.stopped() && !(worthwhile && add_cuts());
  }
  for (Index edge = 0; edge < values_.size(); ++edge) {
    if (states_[edge] == State::free && std::abs(values_[edge] - 0.5) < 0.5 - 1e-7) {
      outcome.fractional.push_back({edge, values_[edge], instance_.network.cost(edge)});
    }
  }
  if (!outcome.finished || !outcome.fractional.empty()) return outcome;

  // The LP's solution is a multicut, yet the bound falls short of it in the last digits. Every
  // cheaper multicut leaves one of its edges uncut, so those are branched on.
  for (Index edge = 0; edge < values_.size(); ++edge) {
    if (states_[edge] == State::free && values_[edge] > 0.5)
      outcome.fractional.push_back({edge, 0.5, instance_.network.cost(edge)});
  }
  if (outcome.fractional.empty()) outcome.bound = uncuttable;
  return outcome;
}

}  // namespace blindcut::multicut
