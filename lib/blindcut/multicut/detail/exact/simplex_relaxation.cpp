#include "blindcut/multicut/detail/exact/simplex_relaxation.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {
std::vector<Index> multiway_terminals(const Instance& instance) {
  if (instance.network.is_directed()) return {};
  std::vector<Index> terminals = instance.terminals();
  std::vector<std::uint64_t> distinct;
  distinct.reserve(instance.pairs.size());
  for (const Demand& pair : instance.pairs) distinct.push_back(pair_key(pair));
  sort_unique(distinct);
  if (terminals.size() < 3 || 2 * distinct.size() != terminals.size() * (terminals.size() - 1))
    return {};
  return terminals;
}

SimplexRelaxation::SimplexRelaxation(const Instance& instance, std::vector<Index> terminals,
                                     Incumbent& incumbent, const Run& run)
    : network_(instance.network),
      terminals_(std::move(terminals)),
      incumbent_(incumbent),
      run_(run),
      lp_(incumbent.cost(), run),
      lagrangian_(network_, terminals_, run),
      own_label_(network_.node_count(), no_index),
      degree_(network_.node_count()),
      column_of_(network_.node_count()),
      prices_(network_.node_count()),
      best_prices_(prices_) {
  for (Index label = 0; label < terminals_.size(); ++label) own_label_[terminals_[label]] = label;
  for (const Edge& edge : network_.edges()) {
    degree_[edge.source] += edge.cost;
    degree_[edge.target] += edge.cost;
  }
  // Row v shares out node v. It may stay unassigned, which saves nothing and keeps the LP feasible.
  for (Index node = 0; node < network_.node_count(); ++node) lp_.add_row({}, -lp::unbounded, 1);
  lp_.remove_rows({});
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

/// False if the fixings contradict each other.
bool SimplexRelaxation::apply(std::span<const Fixing> fixings) {
  for (const Index column : std::exchange(fixed_columns_, {})) lp_.set_bounds(column, 0, 2);
  lagrangian_.reset();
  for (const auto [column, value] : fixings) {
    const auto [node, label] = shares_.at(column);
    if (value && !lagrangian_.force(node, label)) return false;
    if (!value) lagrangian_.ban(node, label);
    lp_.set_bounds(column, value ? 1 : 0, value ? 1 : 0);
    fixed_columns_.push_back(column);
  }
  return true;
}

void SimplexRelaxation::offer(std::span<const Index> labels) {
  std::vector<double> lengths;
  for (const Edge& edge : network_.edges()) {
    const bool undecided = labels[edge.source] == no_index || labels[edge.target] == no_index;
    const bool agree = labels[edge.source] == labels[edge.target];
    lengths.push_back(agree ? 0 : (undecided ? 0.5 : 1));
  }
  incumbent_.offer(lengths);
  steps_ += 3 * lengths.size();
}

void SimplexRelaxation::ascend() {
  const MultiwayLagrangian::Relaxed relaxed = lagrangian_.relax(prices_);
  if (relaxed.bound > root_bound_ + (1e-9 * incumbent_.cost())) {
    root_bound_ = relaxed.bound;
    best_prices_ = prices_;
    steps_without_rise_ = 0;
  } else if (++steps_without_rise_ % tuning::subgradient_patience == 0) {
    pace_ /= 2;
  }
  if (pace_ < 2 * tuning::least_pace) allow_regions(relaxed);
  std::vector<Index> labels(network_.node_count(), no_index);
  for (Index label = 0; label < relaxed.regions.size(); ++label) {
    for (const Index node : relaxed.regions[label]) {
      if (labels[node] == no_index ||
          relaxed.regions[label].size() < relaxed.regions[labels[node]].size())
        labels[node] = label;
    }
  }
  offer(labels);
  lagrangian_.subgradient_step(prices_, relaxed, pace_ * (incumbent_.cost() - relaxed.bound));
}

/// Gives each node to its largest share, and returns the shares that are fractional.
std::vector<Relaxation::Fractional> SimplexRelaxation::round() {
  std::vector<Index> labels = own_label_;
  std::vector<double> largest(labels.size());
  std::vector<Fractional> fractional;
  for (const auto& [column, share] : shares_) {
    const double value = lp_.values()[column];
    if (std::abs(value - 0.5) < 0.5 - 1e-7)
      fractional.push_back({column, value, degree_[share.node]});
    if (value <= largest[share.node]) continue;
    largest[share.node] = value;
    labels[share.node] = share.label;
  }
  offer(labels);
  return fractional;
}

Relaxation::Outcome SimplexRelaxation::bound(std::span<const Fixing> fixings,
                                             std::uint64_t step_limit) {
  const std::uint64_t deadline = steps() + step_limit;
  const auto may_go_on = [&] { return steps() < deadline && !run_.stopped(); };
  if (!apply(fixings)) return {uncuttable, true};
  while (pace_ >= tuning::least_pace && root_bound_ <= incumbent_.cutoff() && may_go_on()) ascend();
  Outcome outcome{root_bound_, root_bound_ > incumbent_.cutoff()};
  if (outcome.finished || !may_go_on()) return outcome;

  allow_incumbent();
  std::vector<double> centre = best_prices_;
  while (!outcome.finished && may_go_on()) {
    if (!lp_.solve(deadline - steps())) {
      outcome.finished = may_go_on();  // the solver has failed, and the bound is all there is
      outcome.fractional.clear();
      break;
    }
    outcome.fractional = round();
    const std::vector<double> duals = lp_.duals();
    bool grew = false;
    for (const double part : tuning::dual_smoothing) {
      for (Index node = 0; node < prices_.size(); ++node) {
        prices_[node] = ((1 - part) * centre[node]) + (part * ((degree_[node] / 2) + duals[node]));
      }
      const MultiwayLagrangian::Relaxed relaxed = lagrangian_.relax(prices_);
      if (relaxed.bound > outcome.bound) centre = prices_;
      outcome.bound = std::max(outcome.bound, relaxed.bound);
      grew = allow_regions(relaxed);
      if (grew) break;
    }
    outcome.finished = outcome.bound > incumbent_.cutoff() || (!grew && !run_.stopped());
  }
  if (fixings.empty()) {
    root_bound_ = outcome.bound;
    best_prices_ = centre;
  }
  return outcome;
}

}  // namespace blindcut::multicut
