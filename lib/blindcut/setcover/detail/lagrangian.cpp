#include "blindcut/setcover/detail/lagrangian.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

#include "blindcut/setcover/detail/cover_lp.hpp"
#include "blindcut/setcover/detail/tuning.hpp"

namespace blindcut::setcover {
namespace {

/// Returns the bound, and leaves the sets' reduced costs.
double price_sets(const CoverMatrix& matrix, std::span<const double> multipliers,
                  std::vector<double>& reduced) {
  const double total = std::accumulate(multipliers.begin(), multipliers.end(), 0.0);
  double gains = 0;
  reduced = matrix.costs;
  for (Index set = 0; set < matrix.set_count(); ++set) {
    double sum = 0;
    for (const Index element : matrix.elements[set]) sum += multipliers[element];
    reduced[set] -= sum;
    gains -= std::min(reduced[set], 0.0);
  }
  return (total * (1 - 1e-12)) - gains;
}

}  // namespace

Lagrangian::Lagrangian(const CoverMatrix& matrix)
    : matrix_(matrix),
      multipliers_(matrix.element_count(), std::numeric_limits<double>::infinity()) {
  for (Index set = 0; set < matrix.set_count(); ++set) {
    const auto elements = matrix.elements[set];
    const double share =
        matrix.costs[set] / static_cast<double>(std::max<std::size_t>(elements.size(), 1));
    for (const Index element : elements)
      multipliers_[element] = std::min(multipliers_[element], share);
  }
  bound_ = price_sets(matrix, multipliers_, reduced_);
}

std::vector<Index> Lagrangian::core(std::size_t depth) const {
  std::vector<bool> in_core(matrix_.set_count());
  std::vector<std::pair<double, Index>> best;
  for (Index element = 0; element < matrix_.element_count(); ++element) {
    best.clear();
    for (const Index set : matrix_.sets_with[element]) {
      if (best.size() == depth && reduced_[set] >= best.back().first) continue;
      if (best.size() == depth) best.pop_back();
      const std::pair entry(reduced_[set], set);
      best.insert(std::upper_bound(best.begin(), best.end(), entry), entry);
    }
    for (const auto& [cost, set] : best) in_core[set] = true;
  }
  std::vector<Index> sets = all_indices(in_core.size());
  std::erase_if(sets, [&](Index set) { return !in_core[set]; });
  return sets;
}

void Lagrangian::ascend(double cutoff, std::uint64_t steps, const Run& run) {
  std::vector<Index> unused;
  CoverLp lp(matrix_, all_indices(matrix_.element_count()), multipliers_, unused);
  double best = bound_;
  for (int cores = 0, idle = 0;
       lp.steps() < steps && best <= cutoff && idle < tuning::ascent_patience && !run.stopped();) {
    lp.improve(tuning::ascent_iterations(cores++));
    idle = lp.bound() > best * (1 + tuning::least_progress) ? 0 : idle + 1;
    if (lp.bound() <= best) continue;
    best = lp.bound();
    multipliers_.assign(lp.duals().begin(), lp.duals().end());
  }
  bound_ = price_sets(matrix_, multipliers_, reduced_);
}

std::vector<Index> Lagrangian::greedy(const CoverMatrix& part, Random& random) const {
  std::vector<double> noisy = multipliers_;
  for (double& multiplier : noisy)
    multiplier *= random.between(tuning::least_noise, tuning::most_noise);
  std::vector<bool> covered(noisy.size());
  const auto score = [&](Index set) {
    double net = part.costs[set];
    double count = 0;
    for (const Index element : part.elements[set]) {
      net -= covered[element] ? 0 : noisy[element];
      count += covered[element] ? 0 : 1;
    }
    if (count == 0) return std::numeric_limits<double>::infinity();
    return net > 0 ? net / count : net * count;
  };
  using Scored = std::pair<double, Index>;
  std::priority_queue<Scored, std::vector<Scored>, std::greater<>> waiting;
  for (Index set = 0; set < part.set_count(); ++set) waiting.emplace(score(set), set);
  std::vector<Index> chosen;
  while (!waiting.empty()) {
    const auto [known, set] = waiting.top();
    waiting.pop();
    const double now = score(set);
    if (std::isinf(now)) continue;
    if (now > known) {
      waiting.emplace(now, set);
      continue;
    }
    chosen.push_back(set);
    for (const Index element : part.elements[set]) covered[element] = true;
  }
  return part.completed(std::move(chosen));
}

}  // namespace blindcut::setcover
