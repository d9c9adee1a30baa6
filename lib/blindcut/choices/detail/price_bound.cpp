#include "blindcut/choices/detail/price_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <tuple>
#include <utility>

#include "blindcut/choices/detail/best_group.hpp"
#include "blindcut/choices/detail/tuning.hpp"

namespace blindcut {
namespace {

struct LoadSplit {
  Index choice = no_index;
  std::array<LoadRange, 2> halves{};
};

class AssignmentLagrangian {
 public:
  AssignmentLagrangian(const Links& links, const Forecast& forecast)
      : ranges(links.choice_count()),
        links_(links),
        arrivals_(forecast.arrivals()),
        mass_(forecast.masses()),
        paid_(links.choice_count()) {
    for (const double mass : mass_) chance_.push_back(arrivals_.chance(mass));
  }

  /// Each choice's cost is shared by mass among all its elements, so no subproblem gains anything.
  [[nodiscard]] std::vector<double> first_multipliers() const {
    std::vector<double> multipliers(mass_.size(), std::numeric_limits<double>::infinity());
    for (Index choice = 0; choice < links_.choice_count(); ++choice) {
      double load = 1e-300;
      links_.each_element(choice, [&](Index element, double) { load += mass_[element]; });
      const double cost = links_.costs[choice] * arrivals_.chance(load);
      links_.each_element(choice, [&](Index element, double fee) {
        multipliers[element] = std::min(
            multipliers[element], (cost * (mass_[element] / load)) + (fee * chance_[element]));
      });
    }
    return multipliers;
  }

  /// Returns the bound. An element's subgradient is 1 less the share of it that the choices serve.
  double relax(std::span<const double> multipliers, std::vector<double>& subgradient) {
    subgradient.assign(multipliers.size(), 1);
    double gains = 0;
    for (Index choice = 0; choice < links_.choice_count(); ++choice) {
      const LoadRange range = ranges[choice];
      if (range.high == 0) continue;
      bidders_.clear();
      links_.each_element(choice, [&](Index element, double fee) {
        const double net = multipliers[element] - (fee * chance_[element]);
        if (net > 0 && mass_[element] > 0 && mass_[element] <= range.high)
          bidders_.push_back({element, net, mass_[element], chance_[element]});
      });
      const BestGroup group = best_group(bidders_, links_.costs[choice], arrivals_, range);
      gains += group.gain;
      steps += 1 + (bidders_.size() / 4) + group.steps;
      if (group.load > 0 || range.low > 0) note(choice, group, subgradient);
    }
    ++passes_;
    steps += (links_.size() / 4) + multipliers.size();
    double total = 0;
    for (Index element = 0; element < mass_.size(); ++element) {
      total += mass_[element] > 0 ? multipliers[element] : 0;
      subgradient[element] = mass_[element] > 0 ? subgradient[element] : 0;
    }
    return (total * (1 - 1e-12)) - gains;
  }

  /// The choice whose payment has varied most since the last call, with its range divided at the
  /// load that goes with its mean payment. No choice if none has varied.
  LoadSplit split() {
    LoadSplit best;
    double most = 0;
    double mean = 0;
    for (Index choice = 0; choice < paid_.size(); ++choice) {
      const double first = paid_[choice].sum / passes_;
      const double spread =
          links_.costs[choice] * ((paid_[choice].squares / passes_) - (first * first));
      if (spread <= most + (1e-9 * links_.costs[choice])) continue;
      std::tie(most, mean, best.choice) = std::tuple(spread, first, choice);
    }
    if (best.choice != no_index) best.halves = divided(best.choice, mean);
    forget();
    return best;
  }

  void forget() {
    std::ranges::fill(paid_, Moments{});
    passes_ = 0;
  }

  std::vector<LoadRange> ranges;  // by choice
  std::uint64_t steps = 0;

 private:
  struct Moments {
    double sum = 0;
    double squares = 0;
  };

  void note(Index choice, const BestGroup& group, std::vector<double>& subgradient) {
    double left = group.load;
    for (const Bidder& bidder : bidders_) {
      if (left <= 0) break;
      subgradient[bidder.element] -= std::min(1.0, left / bidder.mass);
      left -= bidder.mass;
    }
    paid_[choice].sum += group.chance;
    paid_[choice].squares += group.chance * group.chance;
    steps += bidders_.size() / 4;
  }

  /// No load lies between 0 and the least mass, nor between multiples of it if all are equal.
  [[nodiscard]] std::array<LoadRange, 2> divided(Index choice, double chance) const {
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    double total = 0;
    links_.each_element(choice, [&](Index element, double) {
      least = mass_[element] > 0 ? std::min(least, mass_[element]) : least;
      most = std::max(most, mass_[element]);
      total += mass_[element];
    });
    const LoadRange range = ranges[choice];
    double below = range.low;
    double above = std::min(range.high, total);
    for (int halving = 0; halving < 40; ++halving) {
      const double middle = (below + above) / 2;
      (arrivals_.chance(middle) < chance ? below : above) = middle;
    }
    above = below;
    if (below < least || most == least) {
      const double whole = below < least ? 0 : std::floor(below / least);
      below = whole * least * (1 + 1e-9);
      above = (whole + 1) * least * (1 - 1e-9);
    }
    return {{{range.low, std::min(below, range.high)}, {above, range.high}}};
  }

  const Links& links_;
  Arrivals arrivals_;
  std::span<const double> mass_;
  std::vector<double> chance_;
  std::vector<Bidder> bidders_;
  std::vector<Moments> paid_;  // by choice, of its chance in each pass
  double passes_ = 0;
};

/// Subgradient optimisation that aims at the cost `known`, and stops above `enough`.
class PriceAscent {
 public:
  PriceAscent(const Links& links, const Forecast& forecast, double known, double enough)
      : lagrangian(links, forecast),
        first_(lagrangian.first_multipliers()),
        scale_(first_),
        known_(known),
        enough_(enough) {
    // Multipliers differ by orders of magnitude, so each moves in proportion to where it began.
    for (std::size_t at = 0; at < scale_.size(); ++at)
      scale_[at] += choices::tuning::least_scale * known * forecast.probabilities()[at] /
                    static_cast<double>(forecast.arrivals().k() ? 1 : scale_.size());
  }

  PriceBound from_the_start(std::uint64_t steps, const Run& run) {
    PriceBound best = from(first_, choices::tuning::first_pace, steps, run);
    best.bound = std::max(best.bound, 0.0);
    return best;
  }

  PriceBound from(std::vector<double> multipliers, choices::tuning::Pace pace, std::uint64_t steps,
                  const Run& run) {
    namespace tuning = choices::tuning;
    PriceBound best{-std::numeric_limits<double>::infinity(), multipliers};
    std::vector<double> subgradient;
    std::vector<double> direction(multipliers.size());
    for (int pass = 1, idle = 0; pace.step_size > tuning::least_step_size; ++pass) {
      const double bound = lagrangian.relax(multipliers, subgradient);
      idle = pass == 1 || bound > best.bound + (tuning::least_progress * (known_ - best.bound))
                 ? 0
                 : idle + 1;
      if (bound > best.bound) best = {bound, multipliers};
      if (best.bound > enough_ || lagrangian.steps >= steps || pass == pace.passes || run.stopped())
        break;
      if (idle % pace.patience == pace.patience - 1) pace.step_size /= 2;
      double norm = 0;
      for (std::size_t at = 0; at < multipliers.size(); ++at) {
        direction[at] = (tuning::old_direction_weight * direction[at]) +
                        (tuning::subgradient_weight * subgradient[at]);
        norm += scale_[at] * ((tuning::subgradient_weight * subgradient[at] * subgradient[at]) +
                              (tuning::old_direction_weight * direction[at] * direction[at]));
      }
      if (norm <= 0) break;
      const double length = pace.step_size * (known_ - bound) / norm;
      for (std::size_t at = 0; at < multipliers.size(); ++at)
        multipliers[at] = std::max(0.0, multipliers[at] + (length * scale_[at] * direction[at]));
      run.report("raising the bound",
                 static_cast<double>(lagrangian.steps) / static_cast<double>(steps));
    }
    return best;
  }

  AssignmentLagrangian lagrangian;

 private:
  std::vector<double> first_;
  std::vector<double> scale_;
  double known_;
  double enough_;
};

/// The mappings whose loads lie in some ranges. Of two for one choice, the later counts.
struct LoadBranch {
  std::vector<std::pair<Index, LoadRange>> ranges;
  PriceBound proved;
  LoadSplit split;
};

}  // namespace

PriceBound price_bound(const Links& links, const Forecast& forecast, double known, double enough,
                       std::uint64_t steps, const Run& run) {
  return PriceAscent(links, forecast, known, enough).from_the_start(steps, run);
}

double branched_price_bound(const Links& links, const Forecast& forecast, double known,
                            std::uint64_t steps, const Run& run) {
  namespace tuning = choices::tuning;
  PriceAscent ascent(links, forecast, known, known * (1 - 1e-10));
  AssignmentLagrangian& lagrangian = ascent.lagrangian;
  std::multimap<double, LoadBranch> leaves;
  const auto add_leaf = [&](LoadBranch branch) {
    std::ranges::fill(lagrangian.ranges, LoadRange{});
    for (const auto& [choice, range] : branch.ranges) lagrangian.ranges[choice] = range;
    lagrangian.forget();
    PriceBound found =
        ascent.from(std::move(branch.proved.prices), tuning::branch_pace, steps, run);
    branch.proved = {std::max(branch.proved.bound, found.bound), std::move(found.prices)};
    branch.split = lagrangian.split();
    const double bound = branch.proved.bound;
    leaves.emplace(bound, std::move(branch));
  };
  const PriceBound root = ascent.from_the_start(steps, run);
  const std::uint64_t first = lagrangian.steps;
  const auto goes_on = [&](double bound) {
    return lagrangian.steps < steps && !run.stopped() &&
           tuning::branches_on(links.size(), lagrangian.steps - first, steps, root.bound / known,
                               bound / known);
  };
  if (known <= 0 || !goes_on(root.bound)) return root.bound;
  add_leaf({{}, root, {}});
  while (goes_on(leaves.begin()->first) && leaves.begin()->second.split.choice != no_index) {
    const LoadBranch weakest = std::move(leaves.extract(leaves.begin()).mapped());
    for (const LoadRange half : weakest.split.halves) {
      LoadBranch branch = weakest;
      branch.ranges.emplace_back(weakest.split.choice, half);
      add_leaf(std::move(branch));
    }
  }
  return leaves.begin()->first;
}

}  // namespace blindcut
