#include <algorithm>
#include <utility>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/demands.hpp"

namespace blindcut {
namespace {

/// Their pairs take about 50 MB in a file.
constexpr std::size_t most_listed_nodes = 1024;

/// A cut is worth sharing once it has a mass of about 1/k, and up to k = 1000 this sample knows
/// such a mass to a tenth.
constexpr std::size_t sample_size = 1U << 17U;

/// The index at which the running totals pass `amount`.
Index passing(std::span<const long double> totals, long double amount) {
  return static_cast<Index>(std::upper_bound(totals.begin(), totals.end() - 1, amount) -
                            totals.begin());
}

/// Each pair is drawn from its later end, so that no draw is wasted on a heavy node with itself.
/// Both ends are drawn by strata, which leaves far less noise than independent draws.
std::vector<Demand> sampled_pairs(std::vector<Index> nodes, std::span<const double> weights,
                                  Random random) {
  // The light nodes go first, or their weights would vanish in the totals.
  random.shuffle(nodes);
  std::ranges::stable_sort(nodes, {}, [&](Index node) { return weights[node]; });
  std::vector<long double> node_totals;
  std::vector<long double> pair_totals;
  long double node_total = 0;
  long double pair_total = 0;
  for (const Index node : nodes) {
    pair_totals.push_back(pair_total += node_total * weights[node]);
    node_totals.push_back(node_total += weights[node]);
  }
  std::vector<Demand> pairs;
  const std::vector<Index> strata = random.permutation(sample_size);
  for (Index draw = 0; draw < sample_size; ++draw) {
    const Index later = passing(pair_totals, pair_total * (draw + random.uniform()) / sample_size);
    const Index earlier =
        passing(std::span(node_totals).first(later),
                node_totals[later - 1] * (strata[draw] + random.uniform()) / sample_size);
    pairs.push_back({NodeId(nodes[earlier]), NodeId(nodes[later])});
  }
  return pairs;
}

}  // namespace

Demands Demands::by_node_weights(const Graph& graph, std::vector<double> weights,
                                 std::uint64_t seed) {
  require(weights.size() == graph.node_count(), "there are {} weights for {} nodes", weights.size(),
          graph.node_count());
  std::vector<Index> nodes;
  for (Index node = 0; node < weights.size(); ++node) {
    if (!(weights[node] >= 0 && weights[node] <= 1e100)) {
      throw ArgumentError(fmt::format("the node {} has weight {}; a weight is 0 to 1e100",
                                      cite(graph.name(NodeId(node))), weights[node]));
    }
    if (weights[node] > 0) nodes.push_back(node);
  }
  require(nodes.size() >= 2,
          "fewer than two nodes have a positive weight, so there is no pair to separate");
  if (nodes.size() > most_listed_nodes) {
    require(graph.is_plain(),
            "with one-way links, removable nodes or groups, all pairs of at most {} nodes can be "
            "taken, and these are {}; list the pairs that matter, or draw some at random",
            most_listed_nodes, nodes.size());
    Demands sample(graph, sampled_pairs(std::move(nodes), weights, Random(seed)));
    sample.node_weights_ = std::move(weights);
    return sample;
  }
  // Only their ratios count, and the products of tiny weights would vanish.
  if (const double largest = std::ranges::max(weights); largest < 1e-50) {
    for (double& weight : weights) weight /= largest;
  }
  std::vector<Demand> pairs;
  for (std::size_t a = 0; a < nodes.size(); ++a) {
    for (std::size_t b = a + 1; b < nodes.size(); ++b) {
      const Demand pair{NodeId(nodes[a]), NodeId(nodes[b]), weights[nodes[a]] * weights[nodes[b]]};
      pairs.push_back(pair);
      if (graph.is_directed()) pairs.push_back({pair.target, pair.source, pair.weight});
    }
  }
  return {graph, pairs};
}

}  // namespace blindcut
