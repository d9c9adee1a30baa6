#include "blindcut/multicut/detail/bound/saddle_point.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut::multicut {

SaddlePoint::SaddlePoint(const Instance& instance, const Arrivals& arrivals, const Run& run)
    : instance_(instance),
      network_(instance.network),
      arrivals_(arrivals),
      run_(run),
      weights_(instance.finite_costs()),
      cuttable_(count_of(weights_)),
      sharers_(run, masses_),
      flows_(run, network_) {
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

template <class Task>
void SaddlePoint::in_blocks(Index count, Task task) const {
  const bool tiny = masses_.size() * network_.edge_count() < 4000;
  const std::size_t blocks = tiny ? 1 : std::min<std::size_t>(count, 32);
  run_.for_each(blocks, [&](std::size_t block, unsigned worker) {
    for (std::size_t at = count * block / blocks; at < count * (block + 1) / blocks; ++at) {
      task(static_cast<Index>(at), worker);
    }
  });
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
  State state{std::vector(network_.edge_count(), Curve{arrivals_}), halfway, halfway,
              std::vector<double>(masses_.size() * network_.edge_count())};
  pin_ends(state);
  return state;
}

void SaddlePoint::step(State& state) {
  const std::size_t pairs = masses_.size();
  in_blocks(network_.edge_count(), [&](Index id, unsigned worker) {
    const Edge& edge = network_.edge(id);
    const auto rates = row(state.rates, id);
    const auto from = row(state.ahead, edge.source);
    const auto to = row(state.ahead, edge.target);
    const double length = scale_ * weights_[id] / 2;
    for (std::size_t pair = 0; pair < pairs; ++pair)
      rates[pair] += length * (from[pair] - to[pair]);
    if (network_.is_one_way(id)) {
      for (double& rate : rates) rate = std::max(rate, 0.0);
    }
    if (edge.cost != uncuttable) sharers_[worker].make_fair(rates, edge.cost, state.curves[id]);
  });
  in_blocks(network_.node_count(), [&](Index node, unsigned) {
    const auto outflow = row(state.ahead, node);
    std::ranges::fill(outflow, 0);
    double degree = 1e-200;
    for (const Arc& arc : network_.arcs(node)) {
      degree += weights_[arc.edge()];
      const double sign = arc.dart % 2 == 0 ? 1 : -1;
      const auto rates = row(state.rates, arc.edge());
      for (std::size_t pair = 0; pair < pairs; ++pair) outflow[pair] += sign * rates[pair];
    }
    const auto potentials = row(state.potentials, node);
    for (std::size_t pair = 0; pair < pairs; ++pair) {
      const double next =
          std::clamp(potentials[pair] - (outflow[pair] / (scale_ * degree)), 0.0, 1.0);
      outflow[pair] = (2 * next) - std::exchange(potentials[pair], next);
    }
  });
  pin_ends(state);
}

double SaddlePoint::proved_bound(const State& state) {
  std::vector<double> shares = state.rates;
  in_blocks(cuttable_, [&](Index edge, unsigned worker) {
    sharers_[worker].share_out(row(shares, edge), network_.cost(edge), state.curves[edge]);
  });
  std::vector<double> charged(masses_.size());
  in_blocks(count_of(masses_), [&](Index pair, unsigned worker) {
    const Demand& ends = instance_.pairs[pair];
    const auto share = [&](Index edge) {
      return edge < cuttable_ ? row(shares, edge)[pair] : uncuttable;
    };
    charged[pair] =
        ends.weight * flows_[worker].solve(ends.source, ends.target, share, MinCut::exact);
  });
  for (Index edge = 0; edge < cuttable_; ++edge) {
    charged.push_back(network_.cost(edge) * state.curves[edge](0));
  }
  return std::accumulate(charged.begin(), charged.end(), 0.0) * (1 - 1e-12);
}

SaddlePoint::Split SaddlePoint::best_split(const State& state) const {
  constexpr std::size_t levels = 16;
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
    const Curve& curve = state.curves[id];
    const auto rise_to = [&](const Curve& part) {
      double rise = 0;
      for (const double load : loads) rise += part(load) - curve(load);
      return std::max(0.0, edge.cost * rise);
    };
    for (int half_doublings = -4; half_doublings <= 4; ++half_doublings) {
      const double load = std::exp2(half_doublings / 2.0) / arrivals_.slope(0);
      if (load <= curve.low || load >= curve.high) continue;
      const double score = std::min(rise_to(curve.up_to(load)), rise_to(curve.from(load)));
      if (score > highest) std::tie(highest, best) = std::pair(score, Split{id, load});
    }
  }
  return best;
}

}  // namespace blindcut::multicut
