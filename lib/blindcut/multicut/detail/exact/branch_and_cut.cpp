#include "blindcut/multicut/detail/exact/branch_and_cut.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

BranchAndCut::BranchAndCut(Relaxation& relaxation, const Incumbent& incumbent)
    : relaxation_(relaxation), incumbent_(incumbent) {
  push({});
}

void BranchAndCut::push(Node node) {
  const double bound = node.bound;
  open_.emplace(bound, std::move(node));
}

bool BranchAndCut::exhausted() const {
  return open_.empty() || incumbent_.proof().holds(open_.begin()->first, incumbent_.cost());
}

double BranchAndCut::lower_bound() const {
  return std::min(
      {unresolved_, incumbent_.cost(), open_.empty() ? uncuttable : open_.begin()->first});
}

/// The product of the rises that both branches promise, by the variable's past or else by others'.
double BranchAndCut::score(const Relaxation::Fractional& candidate) const {
  const auto past = pseudocosts_.find(candidate.variable);
  double product = 1;
  for (const std::size_t up : {0U, 1U}) {
    const Pseudocost& usual = per_weight_.at(up);
    Pseudocost own = past == pseudocosts_.end() ? Pseudocost{} : past->second.at(up);
    own.rise += candidate.weight * (usual.count > 0 ? usual.rise / usual.count : 1);
    own.count += 1;
    product *= own.rise / own.count / incumbent_.cost() *
               (up == 1 ? 1 - candidate.value : candidate.value);
  }
  return product;
}

void BranchAndCut::advance(std::uint64_t steps, const Run& run) {
  const std::uint64_t deadline = relaxation_.steps() + steps;
  std::optional<Node> dive;
  while ((dive || !exhausted()) && relaxation_.steps() < deadline && !run.stopped()) {
    Node node = dive ? std::move(*dive) : std::move(open_.extract(open_.begin()).mapped());
    dive.reset();
    const Relaxation::Outcome outcome =
        relaxation_.bound(node.fixings, deadline - relaxation_.steps());
    const double bound = std::max(node.bound, std::min(outcome.bound, incumbent_.cost()));
    if (const double moved = std::exchange(node.moved, 0); moved > 0) {
      const auto [variable, value] = node.fixings.back();
      Pseudocost& own = pseudocosts_[variable].at(value ? 1 : 0);
      Pseudocost& usual = per_weight_.at(value ? 1 : 0);
      own = {own.rise + ((bound - node.bound) / moved), own.count + 1};
      usual = {usual.rise + ((bound - node.bound) / moved), usual.count + weights_[variable]};
    }
    node.bound = bound;
    if (incumbent_.proof().holds(bound, incumbent_.cost())) continue;
    if (!outcome.finished) {
      dive = std::move(node);
    } else if (outcome.fractional.empty()) {
      unresolved_ = std::min(unresolved_, bound);
    } else {
      const auto chosen =
          std::ranges::max(outcome.fractional, {}, [&](const auto& one) { return score(one); });
      weights_[chosen.variable] = chosen.weight;
      const auto child = [&](bool value) {
        Node made{node.fixings, bound, value ? 1 - chosen.value : chosen.value};
        made.fixings.push_back({chosen.variable, value});
        return made;
      };
      const bool up = chosen.value >= 0.5;
      push(child(!up));
      const double least = open_.begin()->first;
      if (bound - least <= tuning::dive_share * (incumbent_.cutoff() - least)) {
        dive = child(up);
      } else {
        push(child(up));
      }
    }
  }
  if (dive) push(std::move(*dive));
}

}  // namespace blindcut::multicut
