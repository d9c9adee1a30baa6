#include "blindcut/multicut/detail/exact/simplex_relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/multicut/detail/exact/fusion.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

SimplexRelaxation::SimplexRelaxation(const Instance& instance, std::vector<Index> terminals,
                                     Incumbent& incumbent, const Run& run)
    : instance_(instance),
      network_(instance.network),
      terminals_(std::move(terminals)),
      incumbent_(incumbent),
      run_(run),
      lp_(incumbent.cost(), run),
      lagrangian_(network_, terminals_, run),
      first_order_(network_, terminals_, incumbent),
      expansion_(instance, Random(0), run),
      own_label_(network_.node_count(), no_index),
      degree_(network_.node_count()),
      column_of_(network_.node_count()),
      best_prices_(network_.node_count()) {
  for (Index label = 0; label < terminals_.size(); ++label) own_label_[terminals_[label]] = label;
  for (const Edge& edge : network_.edges()) {
    degree_[edge.source] += edge.cost;
    degree_[edge.target] += edge.cost;
  }
}

/// Gives a node a share of a label, with a saving on each edge to a neighbour that has one too.
bool SimplexRelaxation::allow(Index node, Index label) {
  if (own_label_[node] != no_index || column_of_[node].contains(label)) return false;
  double with_terminal = 0;
  for (const Arc& arc : network_.arcs(node)) {
    if (arc.head == terminals_[label]) with_terminal += network_.cost(arc.edge());
  }
  const Index share = lp_.add_column(-with_terminal, 2, std::array{lp::Term{node}});
  column_of_[node][label] = share;
  shares_[share] = {node, label};
  for (const Arc& arc : network_.arcs(node)) {
    const auto neighbour = column_of_[arc.head].find(label);
    if (neighbour == column_of_[arc.head].end()) continue;
    const Index agreement = lp_.add_column(-network_.cost(arc.edge()), 2);
    for (const Index end : {share, neighbour->second}) {
      lp_.add_row(std::array{lp::Term{agreement}, lp::Term{end, -1}}, -lp::unbounded, 0);
    }
  }
  return true;
}

void SimplexRelaxation::allow_incumbent() {
  const std::vector<Index>& regions = incumbent_.regions();
  std::vector<Index> label_of(label_count(regions), 0);
  for (Index label = 0; label < terminals_.size(); ++label)
    label_of[regions[terminals_[label]]] = label;
  for (Index node = 0; node < network_.node_count(); ++node) {
    allow(node, label_of[regions[node]]);
  }
}

bool SimplexRelaxation::allow_regions(const MultiwayLagrangian::Relaxed& relaxed) {
  bool grew = false;
  for (Index label = 0; label < relaxed.regions.size(); ++label) {
    for (const Index node : relaxed.regions[label]) grew = allow(node, label) || grew;
  }
  return grew;
}

/// False if the fixings leave a node no label.
bool SimplexRelaxation::restrict(std::span<const Fixing> fixings) {
  if (std::ranges::equal(fixings, fixings_)) return true;
  const Index labels = terminal_count();
  std::vector<bool> banned(std::size_t{network_.node_count()} * labels);
  for (const auto [variable, value] : fixings) {
    const Index first = variable - (variable % labels);
    bool is_one_left = false;
    for (Index other = first; other < first + labels; ++other) {
      if ((other == variable) != value) banned[other] = true;
      is_one_left = is_one_left || !banned[other];
    }
    if (!is_one_left) return false;
  }
  fixings_.assign(fixings.begin(), fixings.end());
  if (!is_lp_started_) first_order_.restrict(std::move(banned));
  return true;
}

void SimplexRelaxation::restrict_lp() {
  for (const Index column : std::exchange(fixed_columns_, {})) lp_.set_bounds(column, 0, 2);
  lagrangian_.reset();
  for (const auto [variable, value] : fixings_) {
    const Index node = variable / terminal_count();
    const Index label = variable % terminal_count();
    value ? lagrangian_.force(node, label) : lagrangian_.ban(node, label);
    allow(node, label);
    fixed_columns_.push_back(column_of_[node].at(label));
    lp_.set_bounds(fixed_columns_.back(), value ? 1 : 0, value ? 1 : 0);
  }
}

/// Gives each node to its largest share, and returns the shares that are clearly fractional.
std::vector<Relaxation::Fractional> SimplexRelaxation::round_first_order() {
  std::vector<Index> labels(network_.node_count());
  std::vector<Fractional> fractional;
  for (Index node = 0; node < labels.size(); ++node) {
    for (Index label = 1; label < terminal_count(); ++label) {
      if (first_order_.share(node, label) > first_order_.share(node, labels[node]))
        labels[node] = label;
    }
    if (const double share = first_order_.share(node, labels[node]); share < tuning::settled_share)
      fractional.push_back({(node * terminal_count()) + labels[node], share, degree_[node]});
  }
  if (first_order_.value() < tuning::worth_descent * incumbent_.cost() &&
      first_order_.steps() >= next_descent_) {
    next_descent_ = 2 * first_order_.steps();
    labels = expansion_.descend(std::move(labels), first_order_.steps());
  }
  fuse(instance_, labels, incumbent_, Random(steps()), run_);
  steps_ += 2 * tuning::fusion_steps(instance_.size());
  return fractional;
}

Relaxation::Outcome SimplexRelaxation::bound_by_first_order(std::uint64_t deadline) {
  Outcome outcome;
  while (!outcome.finished && !is_lp_started_ && steps() < deadline && !run_.stopped()) {
    first_order_.advance(tuning::restart_overrun(deadline - steps()), run_);
    outcome.bound = std::max(outcome.bound, first_order_.bound());
    if (outcome.bound > incumbent_.cutoff()) return {outcome.bound, true};
    outcome.fractional = round_first_order();
    const double missing = incumbent_.cutoff() - outcome.bound;
    const double open = first_order_.value() - outcome.bound;
    const bool is_exhausted = open < tuning::first_order_precision * incumbent_.cost() ||
                              first_order_.iterations() > tuning::most_iterations;
    outcome.finished =
        missing < 0 || (!outcome.fractional.empty() && open < tuning::branching_share * missing &&
                        missing > tuning::first_order_precision * incumbent_.cost());
    if (!outcome.finished && is_exhausted) start_lp();
  }
  return outcome;
}

void SimplexRelaxation::start_lp() {
  is_lp_started_ = true;
  best_prices_ = first_order_.prices();
  // Row v shares out node v. It may stay unassigned, which saves nothing and keeps the LP feasible.
  for (Index node = 0; node < network_.node_count(); ++node) lp_.add_row({}, -lp::unbounded, 1);
  lp_.remove_rows({});
  for (Index node = 0; node < network_.node_count(); ++node) {
    for (Index label = 0; label < terminals_.size(); ++label) {
      if (first_order_.share(node, label) > tuning::least_share) allow(node, label);
    }
  }
}

/// Gives each node to its largest share, and returns the shares that are fractional.
std::vector<Relaxation::Fractional> SimplexRelaxation::round_lp() {
  std::vector<Index> labels = own_label_;
  std::vector<double> largest(labels.size());
  std::vector<Fractional> fractional;
  for (const auto& [column, share] : shares_) {
    const double value = lp_.values()[column];
    if (std::abs(value - 0.5) < 0.5 - 1e-7)
      fractional.push_back(
          {(share.node * terminal_count()) + share.label, value, degree_[share.node]});
    if (value <= largest[share.node]) continue;
    largest[share.node] = value;
    labels[share.node] = share.label;
  }
  incumbent_.offer_regions(labels);
  steps_ += 3 * instance_.size();
  return fractional;
}

Relaxation::Outcome SimplexRelaxation::bound_by_lp(std::uint64_t deadline) {
  const auto may_go_on = [&] { return steps() < deadline && !run_.stopped(); };
  Outcome outcome;
  restrict_lp();
  allow_incumbent();
  std::vector<double> centre = best_prices_;
  std::vector<double> prices(centre.size());
  while (!outcome.finished && may_go_on()) {
    if (!lp_.solve(deadline - steps())) {
      outcome.finished = may_go_on();  // the solver has failed, and the bound is all there is
      outcome.fractional.clear();
      break;
    }
    outcome.fractional = round_lp();
    const std::vector<double> duals = lp_.duals();
    bool grew = false;
    for (const double part : tuning::dual_smoothing) {
      for (Index node = 0; node < prices.size(); ++node) {
        prices[node] = ((1 - part) * centre[node]) + (part * ((degree_[node] / 2) + duals[node]));
      }
      const MultiwayLagrangian::Relaxed relaxed = lagrangian_.relax(prices);
      if (relaxed.bound > outcome.bound) centre = prices;
      outcome.bound = std::max(outcome.bound, relaxed.bound);
      grew = allow_regions(relaxed);
      if (grew) break;
    }
    outcome.finished = outcome.bound > incumbent_.cutoff() || (!grew && !run_.stopped());
  }
  if (fixings_.empty()) best_prices_ = centre;
  return outcome;
}

Relaxation::Outcome SimplexRelaxation::bound(std::span<const Fixing> fixings,
                                             std::uint64_t step_limit) {
  const std::uint64_t deadline = steps() + step_limit;
  if (!restrict(fixings)) return {uncuttable, true};
  return is_lp_started_ ? bound_by_lp(deadline) : bound_by_first_order(deadline);
}

}  // namespace blindcut::multicut
