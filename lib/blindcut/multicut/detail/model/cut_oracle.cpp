#include "blindcut/multicut/detail/model/cut_oracle.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/tuning.hpp"
#include "blindcut/trees/detail/cut_tree.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut::multicut {
namespace {

class TreeOracle final : public CutOracle {
 public:
  TreeOracle(const Instance& instance, const Run& run)
      : instance_(instance), trees_(instance.network, instance.terminals(), run) {}

  Cuts cuts(std::span<const double> prices, double tolerance, std::uint64_t step_limit) override {
    const Tree tree = trees_.build(prices, tolerance, step_limit);
    Mapping clusters = cheapest_separators(tree, instance_.pairs);
    std::vector<double> flows(clusters.size());
    for (std::size_t pair = 0; pair < flows.size(); ++pair)
      flows[pair] = tree.costs()[clusters[pair]];
    return {used_cuts(std::move(clusters), boundaries(tree, instance_.network.edges())),
            trees_.complete(), trees_.steps() + instance_.pairs.size(), std::move(flows)};
  }

 private:
  const Instance& instance_;
  CutTrees trees_;
};

class FlowOracle final : public CutOracle {
 public:
  FlowOracle(const Instance& instance, const Run& run)
      : instance_(instance), run_(run), workers_(run, instance.network) {}

  /// The open pairs share the steps that are left evenly, so easy pairs finish whatever the others
  /// need, and the threads change nothing. A sample tells first whether that share is any use.
  Cuts cuts(std::span<const double> prices, double tolerance, std::uint64_t step_limit) override {
    const auto& pairs = instance_.pairs;
    const MinCut::Capacity capacity = [&](Index edge) { return prices[edge]; };
    Cuts result{{}, true, 0, std::vector<double>(pairs.size())};
    std::vector<std::vector<Index>> found(pairs.size());
    std::vector<std::uint64_t> steps(pairs.size());
    const auto for_pairs = [&](std::span<const Index> some, auto task) {
      run_.for_each(some.size(), [&](std::size_t at, unsigned worker) {
        steps[some[at]] = task(some[at], workers_[worker]) + tuning::flow_overhead;
      });
      for (const Index pair : some) result.steps += steps[pair];
    };
    const auto is_open = [&](Index pair) { return found[pair].empty(); };

    std::vector<Index> open = Random(0).permutation(pairs.size());
    for (std::uint64_t last_share = 0; !open.empty() && result.steps < step_limit;) {
      const std::uint64_t share = (step_limit - result.steps) / open.size();
      if (share / 2 <= last_share) break;
      last_share = share;
      const auto send = [&](Index pair, Worker& worker) -> std::uint64_t {
        if (run_.stopped()) return 0;
        worker.flow.limit_steps(share);
        result.flows[pair] = worker.flow.solve(pairs[pair].source, pairs[pair].target, capacity,
                                               std::min(tolerance, tuning::directed_tolerance));
        found[pair] = worker.flow.cut();
        return worker.flow.steps();
      };
      const auto sample = std::span(open).first(std::min(open.size(), tuning::sampled_flows));
      for_pairs(sample, send);
      if (2 * std::ranges::count_if(sample, is_open) <= std::ssize(sample))
        for_pairs(std::span(open).subspan(sample.size()), send);
      std::erase_if(open, std::not_fn(is_open));
    }

    result.is_complete = open.empty();
    const std::size_t reach = tuning::local_cut_nodes(step_limit / pairs.size());
    for_pairs(open, [&](Index pair, Worker& worker) {
      found[pair] = isolating_cut(instance_.network, pairs[pair], prices, worker.search);
      return run_.stopped() ? 0
                            : improve_locally(found[pair], pairs[pair], capacity, reach, worker);
    });

    Assignment separate;
    for (const auto& cut : found) separate.cut_of.push_back(separate.cuts.add(cut));
    result.steps += separate.cuts.item_count() + instance_.network.edge_count();
    static_cast<Assignment&>(result) = merge_equal_cuts(separate);
    return result;
  }

 private:
  struct Worker {
    explicit Worker(const Network& network) : flow(network), search(network.node_count()) {}
    MinCut flow;
    Search search;
  };

  /// Tries the minimum cuts within about `reach` nodes of each end. Returns the work done.
  std::uint64_t improve_locally(std::vector<Index>& cut, const Demand& pair,
                                const MinCut::Capacity& price, std::size_t reach,
                                Worker& worker) const {
    auto& [flow, search] = worker;
    flow.limit_steps(unlimited);
    double least = 0;
    for (const Index edge : cut) least += price(edge);
    std::uint64_t steps = 0;
    for (const Way way : {forwards, backwards}) {
      const auto [own, other] = way == forwards ? std::pair(pair.source, pair.target)
                                                : std::pair(pair.target, pair.source);
      search.restart(instance_.network, way);
      search.add(own);
      for (; !search.is_closed() && search.seen().size() < reach; ++steps)
        search.step([](Index) { return true; });
      const double offer = way == forwards ? uncuttable : -uncuttable;
      std::vector<Supply> supplies{{own, offer}, {other, -offer}};
      for (const Index node : search.frontier()) {
        if (node != own && node != other) supplies.push_back({node, -offer});
      }
      if (search.frontier().size() == search.seen().size()) continue;
      const double value = flow.solve(supplies, price, tuning::directed_tolerance);
      steps += flow.steps();
      if (value >= least) continue;
      least = value;
      cut = flow.cut();
    }
    return steps;
  }

  const Instance& instance_;
  Run run_;
  PerWorker<Worker> workers_;
};

}  // namespace

std::unique_ptr<CutOracle> CutOracle::of(const Instance& instance, const Run& run) {
  if (instance.network.is_directed()) return std::make_unique<FlowOracle>(instance, run);
  return std::make_unique<TreeOracle>(instance, run);
}

std::vector<Index> isolating_cut(const Network& network, const Demand& pair,
                                 std::span<const double> prices, Search& search) {
  std::vector<Index> best;
  double least = uncuttable;
  for (const Way way : {forwards, backwards}) {
    search.restart(network, way);
    search.add(way == forwards ? pair.source : pair.target);
    search.finish([&](Index edge) { return network.cost(edge) == uncuttable; });
    std::vector<Index> cut;
    double price = 0;
    for (const Index node : search.seen()) {
      for (const Arc& arc : network.arcs(node)) {
        if (search.has_seen(arc.head) || !network.allows(arc.dart ^ way)) continue;
        cut.push_back(arc.edge());
        price += prices[arc.edge()];
      }
    }
    if (price >= least) continue;
    least = price;
    best = std::move(cut);
  }
  std::sort(best.begin(), best.end());
  return best;
}

}  // namespace blindcut::multicut
