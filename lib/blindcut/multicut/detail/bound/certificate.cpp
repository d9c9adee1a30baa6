#include "blindcut/multicut/detail/bound/certificate.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/min_cut.hpp"

namespace blindcut::multicut {
namespace {

/// Takes off more than so many additions can have rounded up.
double rounded_down(double value, std::size_t additions) {
  return value * (1 - 1e-12 - (0x1p-52 * static_cast<double>(additions)));
}

/// The chance is concave in the mass, so only the groups of the highest rates can be overcharged.
void scale_until_fair(std::span<Share> shares, const Instance& instance, double cost,
                      const Curve& curve) {
  for (Share& share : shares) share.rate = share.rate > 0 ? share.rate : 0;
  if (!std::ranges::is_sorted(shares, std::greater(), &Share::rate))
    std::ranges::sort(shares, std::greater(), &Share::rate);
  double mass = 0;
  double charged = 0;
  double scale = 1;
  for (const auto [pair, rate] : shares) {
    mass += instance.pairs[pair].weight;
    charged += instance.pairs[pair].weight * rate;
    if (charged > 0) scale = std::min(scale, cost * (curve(mass) - curve(0)) / charged);
  }
  scale = rounded_down(scale, 2 * shares.size());
  for (Share& share : shares) share.rate = scale > 0 ? share.rate * scale : 0;
}

}  // namespace

double proved_by(ListsOf<Share> shares, const Instance& instance, std::span<const Curve> curves,
                 const Run& run) {
  const Network& network = instance.network;
  const Index cuttable = shares.size();
  const std::size_t edge_count = cuttable;
  const std::span pairs(instance.pairs);
  PerWorker<CostShares> sharers(run, pairs);
  run.for_each(cuttable, [&](std::size_t edge, unsigned worker) {
    const double cost = network.edges()[edge].cost;
    sharers[worker].share_out(shares.edit(edge), cost, curves[edge]);
    scale_until_fair(shares.edit(edge), instance, cost, curves[edge]);
  });
  using Owned = std::pair<Index, double>;
  const auto owned = ListsOf<Owned>::gather(instance.pairs.size(), [&](auto put) {
    for (Index edge = 0; edge < cuttable; ++edge) {
      for (const auto [pair, rate] : shares[edge]) put(pair, Owned{edge, rate});
    }
  });

  std::vector<double> charged(instance.pairs.size());
  PerWorker<MinCut> flows(run, network);
  PerWorker<SparseMap<double>> rates(run, edge_count);
  run.for_each(charged.size(), [&](std::size_t pair, unsigned worker) {
    if (owned[pair].empty() || run.stopped()) return;
    SparseMap<double>& own = rates[worker];
    own.clear();
    for (const auto& [edge, rate] : owned[pair]) own.insert(edge, rate);
    const auto capacity = [&](Index edge) { return edge < cuttable ? own.get(edge) : uncuttable; };
    const auto [source, target, mass] = instance.pairs[pair];
    const double flow = flows[worker].solve(source, target, capacity, MinCut::exact);
    charged[pair] = rounded_down(mass * flow, flows[worker].steps());
  });
  for (Index edge = 0; edge < cuttable; ++edge)
    charged.push_back(network.cost(edge) * curves[edge](0));
  return rounded_down(std::accumulate(charged.begin(), charged.end(), 0.0), charged.size());
}

}  // namespace blindcut::multicut
