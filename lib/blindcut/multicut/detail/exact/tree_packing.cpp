#include "blindcut/multicut/detail/exact/tree_packing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "blindcut/core/error.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// Near enough to the exponential function, and the same on every machine.
double growth(double exponent) {
  const double part = std::abs(exponent) / 8;
  double power = 1 + (part * (1 + (part / 2)));
  for (int squaring = 0; squaring < 3; ++squaring) power *= power;
  return exponent < 0 ? 1 / power : power;
}

}  // namespace

TreePacking::TreePacking(const Instance& instance, double magnitude, const Random& random)
    : instance_(instance),
      partners_(instance),
      random_(random),
      lengths_(instance.network.edge_count()),
      loads_(lengths_),
      short_trees_(instance, partners_, lengths_),
      check_(instance.network, partners_),
      methods_(tuning::cell_radii.size() + 1),
      times_(lengths_.size()) {
  const double each = magnitude / static_cast<double>(lengths_.size());
  for (const Edge& edge : instance.network.edges()) {
    const bool is_free = edge.cost <= 1e-12 * each;
    inverse_costs_.push_back(is_free ? 0 : 1 / edge.cost);
    multipliers_.push_back(is_free ? uncuttable : std::min(1.0, each / edge.cost));
  }
  first_multipliers_ = multipliers_;
  for (Index edge = 0; edge < lengths_.size(); ++edge)
    lengths_[edge] = multipliers_[edge] * growth(-tuning::sharpness);
}

/// One Newton step towards the share at which the tree is as long as it must be. Returns the gain.
double TreePacking::adjust(Packed& tree) {
  double length = 0;
  double slope = 0;
  double steepest = 0;
  for (const auto [edge, times] : tree.uses) {
    const double rate = times * inverse_costs_[edge];
    length += times * lengths_[edge];
    slope += times * lengths_[edge] * rate;
    steepest = std::max(steepest, rate);
  }
  steps_ += 2 + (tree.uses.size() / 4);
  if (!(slope > 0)) return 0;
  const double missing = tree.least - length;
  const double exponent =
      std::clamp(2 * missing / (tree.least + length) * length / slope, -1 / steepest, 1 / steepest);
  const double change = std::max(exponent / tuning::sharpness, -tree.share);
  if (change == 0) return 0;
  tree.share += change;
  for (const auto [edge, times] : tree.uses) {
    const double half = change * tuning::sharpness / 2 * times * inverse_costs_[edge];
    lengths_[edge] *= (1 + half) / (1 - half);
    loads_[edge] += change * times;
  }
  steps_ += tree.uses.size() / 4;
  return change * missing;
}

void TreePacking::add(const CliqueTree& tree) {
  times_.clear();
  for (const Index edge : tree.trunk.edges) ++times_[edge];
  for (const CliqueTree::Part& branch : tree.branches) {
    for (const Index edge : branch.edges) ++times_[edge];
  }
  Packed packed{{}, static_cast<double>(tree.branches.size() - 1)};
  double length = 0;
  for (const Index edge : times_.keys()) length += times_.get(edge) * lengths_[edge];
  steps_ += 5 + times_.size();
  if (length >= packed.least * (1 - tuning::least_violation)) return;
  if (!check_.holds(tree))
    throw CheckError("a bound rests on a false inequality; this is a fault in Blindcut");
  packed.uses.reserve(times_.size());
  for (const Index edge : times_.keys()) packed.uses.push_back({edge, times_.get(edge)});
  for (int step = 0; step < tuning::first_adjustments; ++step) gain_ += adjust(packed);
  use_count_ += packed.uses.size();
  trees_.push_back(std::move(packed));
}

/// In proportion to what a step of each has lately gained.
Index TreePacking::choose_method() {
  std::vector<double> rates;
  rates.reserve(methods_.size());
  for (const Method& method : methods_)
    rates.push_back(method.steps == 0 ? uncuttable : method.gain / method.steps);
  const double best = std::ranges::max(rates);
  while (true) {
    const Index drawn = random_.below(rates.size());
    if (rates[drawn] == best || random_.chance(tuning::least_method_chance + (rates[drawn] / best)))
      return drawn;
  }
}

void TreePacking::find_trees(const Run& run) {
  const Index chosen = choose_method();
  const bool uses_cells = chosen < tuning::cell_radii.size();
  const std::uint64_t before = steps();
  gain_ = 0;
  if (uses_cells)
    short_trees_.make_cells(tuning::cell_radii.at(chosen) * random_.between(0.7, 1.3), random_);
  const std::uint64_t deadline = steps() + tuning::tree_search_steps(instance_.size(), use_count_);
  const auto either_end = [&](const auto& ends) {
    return random_.chance(0.5) ? ends.source : ends.target;
  };
  for (; steps() < deadline && !run.stopped(); ++steps_) {
    if (uses_cells) {
      const Index terminal = either_end(random_.pick(instance_.pairs));
      add(short_trees_.grow(terminal, tuning::most_slack * random_.uniform()));
    } else {
      short_trees_.paths_through(either_end(random_.pick(instance_.network.edges())),
                                 [&](const CliqueTree& path) { add(path); });
    }
  }
  Method& method = methods_[chosen];
  method = {(method.gain / 2) + gain_, (method.steps / 2) + static_cast<double>(steps() - before)};
}

void TreePacking::sweep() {
  random_.shuffle(trees_);
  for (Packed& tree : trees_) {
    adjust(tree);
    tree.idle = tree.share > 0 ? 0 : tree.idle + 1;
  }
  std::erase_if(trees_, [&](const Packed& tree) {
    if (tree.idle < tuning::longest_idle) return false;
    use_count_ -= tree.uses.size();
    return true;
  });
  update_multipliers();
}

void TreePacking::update_multipliers() {
  const double floor = tuning::multiplier_floor(updates_++);
  for (Index edge = 0; edge < lengths_.size(); ++edge) {
    const double exponent = tuning::sharpness * ((loads_[edge] * inverse_costs_[edge]) - 1);
    multipliers_[edge] =
        std::max(floor * first_multipliers_[edge],
                 std::min(1.0, multipliers_[edge] * growth(tuning::multiplier_pace * exponent)));
    lengths_[edge] = multipliers_[edge] * growth(exponent);
  }
  steps_ += lengths_.size() / 2;
}

/// Moves each share in turn to where it is worth most, given the others: one more unit gains the
/// tree's `least`, and loses 1 for each of its edges that is full. The first passes go part of
/// the way, so that the trees on an overloaded edge all give a little.
std::vector<double> TreePacking::fitted_shares() {
  std::vector<double> shares;
  shares.reserve(trees_.size());
  for (const Packed& tree : trees_) shares.push_back(tree.share);
  std::vector<double> room = instance_.network.costs();
  for (Index edge = 0; edge < room.size(); ++edge) room[edge] -= loads_[edge];
  std::vector<double> rooms;
  for (const double part : tuning::fitting_parts) {
    for (std::size_t at = 0; at < shares.size(); ++at) {
      rooms.clear();
      for (const auto [edge, times] : trees_[at].uses)
        rooms.insert(rooms.end(), static_cast<std::size_t>(times), room[edge] / times);
      const auto last = rooms.begin() + static_cast<std::ptrdiff_t>(trees_[at].least) - 1;
      std::nth_element(rooms.begin(), last, rooms.end());
      const double change = std::max(part * *last, -shares[at]);
      shares[at] += change;
      for (const auto [edge, times] : trees_[at].uses) room[edge] -= change * times;
    }
    steps_ += use_count_;
  }
  return shares;
}

/// From the checked trees and their shares alone. With eleven more bits, the rounding in these sums
/// stays far below what is taken off.
double TreePacking::proved_by(std::span<const double> shares) const {
  std::vector<long double> taken(lengths_.size());
  long double paid = 0;
  for (std::size_t at = 0; at < shares.size(); ++at) {
    const long double share = std::max(shares[at], 0.0);
    paid += share * trees_[at].least;
    for (const auto [edge, times] : trees_[at].uses) taken[edge] += share * times;
  }
  paid *= 1 - 1e-12L;
  for (Index edge = 0; edge < taken.size(); ++edge)
    paid -= std::max(0.0L, (taken[edge] * (1 + 1e-12L)) - instance_.network.cost(edge));
  return static_cast<double>(paid);
}

double TreePacking::advance(std::uint64_t allowed, const Run& run) {
  for (const std::uint64_t deadline = steps() + allowed; steps() < deadline && !run.stopped();) {
    find_trees(run);
    sweep();
  }
  for (int count = 0; count < tuning::sweeps_before_proof && !run.stopped(); ++count) sweep();
  bound_ = std::max(bound_, proved_by(fitted_shares()));
  return bound_;
}

}  // namespace blindcut::multicut
