#include "blindcut/multicut/detail/bound/shared_bound.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/bound/cost_shares.hpp"

namespace blindcut::multicut {
namespace {

/// Each pair has a potential at each node, 1 at its source and 0 at its target, and a signed rate
/// of flow on each edge. Both are stored with the pair as the inner index.
class SaddlePoint {
 public:
  SaddlePoint(const Instance& instance, const Arrivals& arrivals, const Run& run)
      : instance_(instance),
        network_(instance.network),
        arrivals_(arrivals),
        run_(run),
        pairs_(instance.pairs.size()),
        potentials_(pairs_ * network_.node_count(), 0.5),
        rates_(pairs_ * network_.edge_count()),
        sharers_(run, masses_, arrivals_),
        flows_(run, network_) {
    for (const Demand& pair : instance.pairs) masses_.push_back(pair.weight);
    ahead_ = potentials_;
    pin_ends();
  }

  /// `scale` is a typical rate over its edge's cost; it balances the two step sizes.
  void step(double scale) {
    in_blocks(network_.edge_count(), [&](Index id, unsigned worker) {
      const Edge& edge = network_.edge(id);
      const auto rates = row(rates_, id);
      const auto from = row(ahead_, edge.source);
      const auto to = row(ahead_, edge.target);
      for (std::size_t pair = 0; pair < pairs_; ++pair)
        rates[pair] += scale * edge.cost / 2 * (from[pair] - to[pair]);
      sharers_[worker].make_fair(rates, edge.cost);
    });
    in_blocks(network_.node_count(), [&](Index node, unsigned) {
      const auto outflow = row(ahead_, node);
      std::ranges::fill(outflow, 0);
      double degree = 1e-200;
      for (const Arc& arc : network_.arcs(node)) {
        degree += network_.cost(arc.edge());
        const double sign = arc.dart % 2 == 0 ? 1 : -1;
        const auto rates = row(rates_, arc.edge());
        for (std::size_t pair = 0; pair < pairs_; ++pair) outflow[pair] += sign * rates[pair];
      }
      const auto potentials = row(potentials_, node);
      for (std::size_t pair = 0; pair < pairs_; ++pair) {
        const double next =
            std::clamp(potentials[pair] - (outflow[pair] / (scale * degree)), 0.0, 1.0);
        outflow[pair] = (2 * next) - std::exchange(potentials[pair], next);
      }
    });
    pin_ends();
  }

  double proved_bound() {
    std::vector<double> shares = rates_;
    in_blocks(network_.edge_count(), [&](Index edge, unsigned worker) {
      sharers_[worker].share_out(row(shares, edge), network_.cost(edge));
    });
    std::vector<double> charged(pairs_);
    in_blocks(count_of(masses_), [&](Index pair, unsigned worker) {
      const Demand& ends = instance_.pairs[pair];
      charged[pair] = ends.weight * flows_[worker].solve(
                                        ends.source, ends.target,
                                        [&](Index edge) { return shares[(edge * pairs_) + pair]; },
                                        MinCut::exact);
    });
    return std::accumulate(charged.begin(), charged.end(), 0.0) * (1 - 1e-12);
  }

 private:
  [[nodiscard]] std::span<double> row(std::vector<double>& table, std::size_t index) const {
    return std::span(table).subspan(index * pairs_, pairs_);
  }

  template <class Task>
  void in_blocks(Index count, Task task) const {
    const std::size_t blocks = rates_.size() < 4000 ? 1 : std::min<std::size_t>(count, 32);
    run_.for_each(blocks, [&](std::size_t block, unsigned worker) {
      for (std::size_t at = count * block / blocks; at < count * (block + 1) / blocks; ++at)
        task(static_cast<Index>(at), worker);
    });
  }

  void pin_ends() {
    for (std::size_t pair = 0; pair < pairs_; ++pair) {
      for (auto* table : {&potentials_, &ahead_}) {
        row(*table, instance_.pairs[pair].source)[pair] = 1;
        row(*table, instance_.pairs[pair].target)[pair] = 0;
      }
    }
  }

  const Instance& instance_;
  const Network& network_;
  Arrivals arrivals_;
  Run run_;
  std::size_t pairs_;
  std::vector<double> masses_;
  std::vector<double> potentials_;
  std::vector<double> ahead_;  // the potentials, extrapolated by one step
  std::vector<double> rates_;
  PerWorker<CostShares> sharers_;
  PerWorker<MinCut> flows_;
};

}  // namespace

double shared_cost_bound(const Instance& instance, const Arrivals& arrivals, double plan_cost,
                         std::uint64_t steps, const Run& run) {
  SaddlePoint saddle(instance, arrivals, run);
  double total_mass = 0;
  for (const Demand& pair : instance.pairs) total_mass += pair.weight;
  // Rates lie between that of an edge which all pairs use, and that of one which a single pair
  // uses.
  const double mean_mass = total_mass / static_cast<double>(instance.pairs.size());
  const double scale =
      std::sqrt(arrivals.chance(total_mass) / total_mass * arrivals.chance(mean_mass) / mean_mass);
  const std::uint64_t rounds = std::min<std::uint64_t>(
      20'000, steps / (4 * instance.pairs.size() * instance.network.edge_count()));
  double bound = 0;
  for (std::uint64_t round = 0, next_proof = 10; bound < plan_cost * (1 - 1e-11);) {
    const bool last = round == rounds || run.stopped();
    if (last || round == next_proof) {
      const double proved = saddle.proved_bound();
      const bool settled = round > 300 && std::abs(proved - bound) < 2e-4 * (plan_cost - proved);
      bound = std::max(bound, proved);
      if (settled || (round > rounds / 5 && bound > plan_cost * (1 - 1e-4))) break;
      next_proof += 10 + (next_proof / 4);
    }
    if (last) break;
    saddle.step(scale);
    run.report("bounding every plan", static_cast<double>(++round) / static_cast<double>(rounds));
  }
  return bound;
}

}  // namespace blindcut::multicut
