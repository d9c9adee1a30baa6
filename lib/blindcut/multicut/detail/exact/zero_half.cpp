#include "blindcut/multicut/detail/exact/zero_half.hpp"

#include <algorithm>
#include <boost/dynamic_bitset.hpp>
#include <cmath>
#include <utility>

#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

using Bits = boost::dynamic_bitset<>;

/// A sum of inequalities, modulo 2.
struct Parity {
  Bits odd_edges;  // among the fractional ones
  Bits summands;
  bool odd_side = false;
  double surplus = 0;

  void add(const Parity& other) {
    odd_edges ^= other.odd_edges;
    summands ^= other.summands;
    odd_side = odd_side != other.odd_side;
    surplus += other.surplus;
  }
};

bool is_odd(double whole) { return static_cast<long>(whole) % 2 != 0; }

/// An odd factor is made even by adding `x >= 0`, or `-x >= -1` for an edge that is mostly cut.
Inequality halve(const SparseMap<double>& sum, double least, std::span<const double> values) {
  Inequality cut;
  for (const Index edge : sum.keys()) {
    double factor = sum.get(edge);
    if (is_odd(factor) && values[edge] > 0.5) {
      factor -= 1;
      least -= 1;
    }
    if (factor > 0) cut.terms.push_back({edge, std::ceil(factor / 2)});
  }
  cut.least = std::ceil(least / 2);
  for (lp::Term& term : cut.terms) term.factor = std::min(term.factor, std::max(cut.least, 0.0));
  std::ranges::sort(cut.terms, {}, &lp::Term::index);
  return cut;
}

}  // namespace

std::vector<Inequality> zero_half_cuts(std::span<const Inequality> known,
                                       std::span<const double> values, std::size_t most,
                                       std::uint64_t& steps) {
  const auto loss = [&](Index edge) { return std::min(values[edge], 1 - values[edge]); };
  std::vector<Index> fractional = all_indices(values.size());
  std::erase_if(fractional, [&](Index edge) { return loss(edge) < 1e-6; });
  sort_by(fractional, [&](Index edge) { return -loss(edge); });
  std::vector<Index> place(values.size(), no_index);
  for (Index at = 0; at < fractional.size(); ++at) place[fractional[at]] = at;

  std::vector<Index> tight = all_indices(known.size());
  std::erase_if(tight, [&](Index row) { return known[row].surplus(values) > 0.3; });
  sort_by(tight, [&](Index row) { return known[row].terms.size(); });
  tight.resize(std::min(tight.size(), tuning::most_parity_rows));
  std::vector<Parity> sums;
  for (const Index row : tight) {
    Parity sum{Bits(fractional.size()), Bits(tight.size()), is_odd(known[row].least),
               std::max(0.0, known[row].surplus(values))};
    sum.summands.set(sums.size());
    for (const auto [edge, factor] : known[row].terms) {
      if (!is_odd(factor)) continue;
      if (place[edge] != no_index) sum.odd_edges.set(place[edge]);
      if (values[edge] > 0.5) sum.odd_side = !sum.odd_side;
    }
    steps += known[row].terms.size() / 2;
    sums.push_back(std::move(sum));
  }

  // A pivot takes on the loss of its edge, which it alone still has odd.
  std::vector<std::size_t> size(sums.size(), 1);
  for (std::size_t edge = 0; edge < fractional.size(); ++edge) {
    std::vector<Index> holders;
    for (Index at = 0; at < sums.size(); ++at) {
      if (sums[at].odd_edges[edge] && sums[at].surplus < 0.9) holders.push_back(at);
    }
    steps += sums.size() / 4;
    if (holders.empty()) continue;
    const Index pivot = std::ranges::min(holders, {}, [&](Index at) {
      return std::pair(std::round(sums[at].surplus * 1000), size[at]);
    });
    for (const Index at : holders) {
      if (at == pivot) continue;
      sums[at].add(sums[pivot]);
      size[at] = sums[at].summands.count();
      steps += 2 + (sums.size() / 256);
    }
    sums[pivot].surplus += loss(fractional[edge]);
  }

  std::vector<Index> odd = all_indices(sums.size());
  std::erase_if(odd, [&](Index at) {
    return !sums[at].odd_side || sums[at].surplus > 0.9 || size[at] > tuning::most_summands;
  });
  sort_by(odd, [&](Index at) { return size[at]; });
  odd.resize(std::min(odd.size(), 4 * most));
  std::vector<std::pair<double, Inequality>> ranked;
  SparseMap<double> total(values.size());
  for (const Index at : odd) {
    total.clear();
    double least = 0;
    const Bits& summands = sums[at].summands;
    for (auto bit = summands.find_first(); bit != Bits::npos; bit = summands.find_next(bit)) {
      for (const auto [edge, factor] : known[tight[bit]].terms) total[edge] += factor;
      least += known[tight[bit]].least;
      steps += known[tight[bit]].terms.size() / 2;
    }
    Inequality cut = halve(total, least, values);
    double norm = 1;
    for (const lp::Term& term : cut.terms) norm += term.factor * term.factor;
    const double surplus = cut.surplus(values);
    if (surplus < -0.05) ranked.emplace_back(surplus / std::sqrt(norm), std::move(cut));
  }
  std::ranges::stable_sort(ranked, {}, &std::pair<double, Inequality>::first);
  std::vector<Inequality> cuts;
  for (std::size_t at = 0; at < std::min(most, ranked.size()); ++at)
    cuts.push_back(std::move(ranked[at].second));
  return cuts;
}

}  // namespace blindcut::multicut
