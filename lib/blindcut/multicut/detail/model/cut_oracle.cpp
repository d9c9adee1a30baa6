#include "blindcut/multicut/detail/model/cut_oracle.hpp"

#include <algorithm>
#include <utility>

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
      : instance_(instance),
        run_(run),
        flows_(run, instance.network),
        search_(instance.network.node_count()) {}

  /// The open pairs share the steps that are left evenly, so easy pairs finish whatever the others
  /// need, and the threads change nothing.
  Cuts cuts(std::span<const double> prices, double tolerance, std::uint64_t step_limit) override {
    const auto& pairs = instance_.pairs;
    const MinCut::Capacity capacity = [&](Index edge) { return prices[edge]; };
    Cuts result{{}, true, 0, std::vector<double>(pairs.size())};
    std::vector<std::vector<Index>> found(pairs.size());
    std::vector<std::uint64_t> steps(pairs.size());
    std::vector<Index> open = all_indices(pairs.size());
    for (std::uint64_t last_share = 0; !open.empty() && result.steps < step_limit;) {
      const std::uint64_t share = (step_limit - result.steps) / open.size();
      if (share / 2 <= last_share) break;
      last_share = share;
      run_.for_each(open.size(), [&](std::size_t at, unsigned worker) {
        if (run_.stopped()) return;
        const Index pair = open[at];
        MinCut& flow = flows_[worker];
        flow.limit_steps(share);
        result.flows[pair] =
            flow.solve(pairs[pair].source, pairs[pair].target, capacity, tolerance);
        found[pair] = flow.cut();
        steps[pair] = flow.steps() + tuning::flow_overhead;
      });
      for (const Index pair : open) result.steps += steps[pair];
      std::erase_if(open, [&](Index pair) { return !found[pair].empty(); });
    }
    result.is_complete = open.empty();
    for (const Index pair : open)
      found[pair] = isolating_cut(instance_.network, pairs[pair], prices, search_);

    Assignment separate;
    for (const auto& cut : found) separate.cut_of.push_back(separate.cuts.add(cut));
    result.steps += separate.cuts.item_count() + instance_.network.edge_count();
    static_cast<Assignment&>(result) = merge_equal_cuts(separate);
    return result;
  }

 private:
  const Instance& instance_;
  Run run_;
  PerWorker<MinCut> flows_;
  Search search_;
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
