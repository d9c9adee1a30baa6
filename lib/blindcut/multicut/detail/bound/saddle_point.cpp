#include "blindcut/multicut/detail/bound/saddle_point.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/multicut/detail/bound/certificate.hpp"

namespace blindcut::multicut {

SaddlePoint::SaddlePoint(const Instance& instance, const Arrivals& arrivals)
    : instance_(instance),
      network_(instance.network),
      arrivals_(arrivals),
      weights_(instance.finite_costs()),
      cuttable_(count_of(weights_)) {
  for (const Demand& pair : instance.pairs) masses_.push_back(pair.weight);
  // An uncuttable edge carries about what the edges beside it do.
  const double typical = std::accumulate(weights_.begin(), weights_.end(), 0.0) / cuttable_;
  std::vector<double> heaviest(network_.node_count());
  for (Index edge = 0; edge < cuttable_; ++edge) {
    for (const Index end : {network_.edge(edge).source, network_.edge(edge).target})
      heaviest[end] = std::max(heaviest[end], weights_[edge]);
  }
  for (const Edge& edge : network_.edges().subspan(cuttable_)) {
    const double beside = std::max(heaviest[edge.source], heaviest[edge.target]);
    weights_.push_back(beside > 0 ? beside : typical);
  }
  // Rates lie between that of an edge which all pairs use, and that of one with a single pair.
  const double total = std::accumulate(masses_.begin(), masses_.end(), 0.0);
  const double mean = total / static_cast<double>(masses_.size());
  scale_ = std::sqrt(arrivals.chance(total) / total * arrivals.chance(mean) / mean);
}

void SaddlePoint::pin_ends(State& state) const {
  for (std::size_t pair = 0; pair < masses_.size(); ++pair) {
    for (auto* table : {&state.potentials, &state.ahead}) {
      row(*table, instance_.pairs[pair].source)[pair] = 1;
      row(*table, instance_.pairs[pair].target)[pair] = 0;
    }
  }
}

SaddlePoint::State SaddlePoint::start() const {
  const std::vector halfway(masses_.size() * network_.node_count(), 0.5);
  State state{halfway, halfway, {}};
  std::vector<Share> none(masses_.size());
  for (Index pair = 0; pair < none.size(); ++pair) none[pair] = {pair, 0};
  for (Index edge = 0; edge < network_.edge_count(); ++edge) state.rates.add(none);
  pin_ends(state);
  return state;
}

void SaddlePoint::step(State& state, Curves curves) const {
  CostShares sharer(instance_.pairs);
  std::vector<double> outflows(state.ahead.size());
  for (Index id = 0; id < network_.edge_count(); ++id) {
    const Edge& edge = network_.edge(id);
    const auto rates = state.rates.edit(id);
    const auto from = row(state.ahead, edge.source);
    const auto to = row(state.ahead, edge.target);
    const double length = scale_ * weights_[id] / 2;
    const double least = network_.is_one_way(id) ? 0 : -uncuttable;
    for (auto& [pair, rate] : rates)
      rate = std::max(least, rate + (length * (from[pair] - to[pair])));
    if (id < cuttable_) sharer.make_fair(rates, edge.cost, curves[id]);
    const auto leaving = row(outflows, edge.source);
    const auto entering = row(outflows, edge.target);
    for (const auto [pair, rate] : rates) {
      leaving[pair] += rate;
      entering[pair] -= rate;
    }
  }
  for (Index node = 0; node < network_.node_count(); ++node) {
    double degree = 1e-200;
    for (const Arc& arc : network_.arcs(node)) degree += weights_[arc.edge()];
    const double length = 1 / (scale_ * degree);
    const auto outflow = row(outflows, node);
    const auto potentials = row(state.potentials, node);
    for (std::size_t pair = 0; pair < masses_.size(); ++pair) {
      const double next = std::clamp(potentials[pair] - (length * outflow[pair]), 0.0, 1.0);
      outflow[pair] = (2 * next) - std::exchange(potentials[pair], next);
    }
  }
  state.ahead = std::move(outflows);
  pin_ends(state);
}

double SaddlePoint::proved_bound(const State& state, Curves curves, const Run& run) const {
  ListsOf<Share> shares;
  for (Index edge = 0; edge < cuttable_; ++edge) shares.add(state.rates[edge]);
  return proved_by(std::move(shares), instance_, curves, run);
}

SaddlePoint::Split SaddlePoint::best_split(const State& state, Curves curves) const {
  constexpr std::size_t levels = 16;
  const double scale = std::ranges::max(weights_);  // or products of huge costs overflow
  Split best;
  double highest = 0;
  for (Index id = 0; id < cuttable_; ++id) {
    // The fractional cuts load the edge as a mixture of whole ones, one for each level.
    const Edge& edge = network_.edge(id);
    std::array<double, levels> loads{};
    for (std::size_t pair = 0; pair < masses_.size(); ++pair) {
      const double drop =
          row(state.potentials, edge.source)[pair] - row(state.potentials, edge.target)[pair];
      const double cut = network_.is_one_way(id) ? std::max(drop, 0.0) : std::abs(drop);
      for (double& load :
           std::span(loads).first(static_cast<std::size_t>(std::lround(cut * levels))))
        load += masses_[pair];
    }
    const Curve& curve = curves[id];
    const auto rise_to = [&](const Curve& part) {
      double rise = 0;
      for (const double load : loads) rise += part(load) - curve(load);
      return std::max(0.0, edge.cost * rise);
    };
    for (int half_doublings = -4; half_doublings <= 4; ++half_doublings) {
      const double load = std::exp2(half_doublings / 2.0) / arrivals_.slope(0);
      if (!curve.has_inside(load)) continue;
      const double score = rise_to(curve.up_to(load)) * (rise_to(curve.from(load)) / scale);
      if (score > highest) std::tie(highest, best) = std::pair(score, Split{id, load});
    }
  }
  return best;
}

}  // namespace blindcut::multicut
