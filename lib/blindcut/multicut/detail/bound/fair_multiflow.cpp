#include "blindcut/multicut/detail/bound/fair_multiflow.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/multicut/detail/bound/certificate.hpp"
#include "blindcut/multicut/detail/bound/tuning.hpp"

namespace blindcut::multicut {
namespace {

Lists pairs_by_source(const Instance& instance) {
  return Lists::gather(instance.network.node_count(), [&](auto put) {
    for (Index pair = 0; pair < instance.pairs.size(); ++pair)
      put(instance.pairs[pair].source, pair);
  });
}

}  // namespace

FairMultiflow::FairMultiflow(const Instance& instance, const Arrivals& arrivals, const Run& run)
    : instance_(instance),
      arrivals_(arrivals),
      run_(run),
      tolls_(instance, arrivals, tuning::toll_stiffness.low),
      starting_(pairs_by_source(instance)),
      pricing_(run, instance, starting_, tolls_),
      balancer_(tolls_, instance.network.edge_count()),
      flows_(instance.pairs.size()),
      order_(all_indices(flows_.size())),
      promise_(flows_.size(), 1),
      hops_(std::sqrt(instance.network.node_count())) {
  for (const Index pair : order_) turns_.emplace(random_.uniform() * wait(pair), pair);
}

void FairMultiflow::round(std::uint64_t end) {
  const std::uint64_t last_search =
      std::min(steps() + tuning::pricing_steps(sweep_steps_, instance_.size()), end - (end / 20));
  const bool has_room = length_ < tuning::most_path_length(instance_.size());
  while (has_room && steps() < last_search && !run_.stopped()) add_paths();
  sweep();
  const double progress = static_cast<double>(steps()) / static_cast<double>(end);
  const auto [low, high] = tuning::toll_stiffness;
  tolls_.update_multipliers(tuning::toll_pace, std::lerp(low, high, std::min(progress, 1.0)));
  own_steps_ += instance_.size();
}

double FairMultiflow::proved(const Run& run) const {
  const Index cuttable = count_of(instance_.finite_costs());
  SparseMap<double> amounts(cuttable);
  auto shares = ListsOf<Share>::gather(cuttable, [&](auto put) {
    for (Index pair = 0; pair < flows_.size(); ++pair) {
      amounts.clear();
      for (const FlowPath& path : flows_[pair]) {
        for (const Index edge : path.edges) amounts[edge] += path.amount;
      }
      for (const Index edge : amounts.keys())
        put(edge, Share{pair, amounts[edge] * arrivals_.slope(0)});
    }
  });
  return proved_by(std::move(shares), instance_, std::vector(cuttable, Curve(arrivals_)), run);
}

/// Pairs get searches in proportion to their weight, and more while those pay.
double FairMultiflow::wait(Index pair) const {
  return 1 / (promise_[pair] * std::pow(tolls_.weight(pair) + 1e-30, tuning::turn_exponent));
}

void FairMultiflow::add_paths() {
  std::vector<Turn> batch;
  for (; !turns_.empty() && batch.size() < tuning::searches_per_batch; turns_.pop())
    batch.push_back(turns_.top());
  std::vector<PathOffer> offers(batch.size());
  run_.for_each(batch.size(), [&](std::size_t at, unsigned worker) {
    const Index pair = batch[at].second;
    if (!run_.stopped())
      offers[at] = pricing_[worker].offer(pair, flows_[pair], hops_, random_.fork(searches_ + at));
  });
  for (std::size_t at = 0; at < batch.size(); ++at) {
    const auto [time, pair] = batch[at];
    take(pair, offers[at]);
    turns_.emplace(time + wait(pair), pair);
  }
}

double FairMultiflow::add(Index pair, std::span<FlowPath> paths) {
  PathFlow& flow = flows_[pair];
  std::ranges::move(paths, std::back_inserter(flow));
  return paths.empty() ? 0 : balancer_.balance(pair, flow, flow.size() - paths.size());
}

void FairMultiflow::take(Index pair, PathOffer& offer) {
  own_steps_ += offer.steps;
  const double yield = add(pair, offer.own) / static_cast<double>(1 + offer.steps);
  for (auto& [other, path] : offer.others) add(other, {&path, 1});
  mean_yield_ += (yield - mean_yield_) / std::min(static_cast<double>(++searches_), 300.0);
  promise_[pair] = std::clamp(promise_[pair] * (2 * yield > mean_yield_ ? 2 : 0.7),
                              tuning::promise.low, tuning::promise.high);
}

void FairMultiflow::sweep() {
  const std::uint64_t before = steps();
  random_.shuffle(order_);
  std::size_t paths = length_ = 0;
  for (const Index pair : order_) {
    if (flows_[pair].empty()) continue;
    if (run_.stopped()) return;
    balancer_.balance(pair, flows_[pair], 0);
    for (const FlowPath& path : flows_[pair]) length_ += path.edges.size();
    paths += flows_[pair].size();
  }
  if (paths > 0) hops_ = static_cast<double>(length_) / static_cast<double>(paths);
  sweep_steps_ = steps() - before;
}

}  // namespace blindcut::multicut
