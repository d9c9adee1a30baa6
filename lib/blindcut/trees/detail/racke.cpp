#include "blindcut/trees/detail/racke.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "blindcut/trees/detail/coarse_frt.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut {
namespace {

/// Edges of cost 0 can carry nothing, so they are absent.
std::vector<double> edge_lengths(const Network& network, std::span<const double> load) {
  constexpr double learning_rate = 2;
  constexpr double widest = 150;  // in the exponent: sums of lengths stay finite
  std::vector<double> lengths(network.edge_count(), uncuttable);
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (network.cost(edge) == 0) continue;
    const double exponent = (learning_rate * load[edge]) - std::log(network.cost(edge));
    lengths[edge] = std::exp(std::clamp(exponent, -widest, widest));
  }
  return lengths;
}

/// Adds the tree's relative loads, scaled so that the largest is 1, and returns the scale.
double add_load(const Network& network, std::vector<double> carried, std::vector<double>& load) {
  double largest = 1;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (carried[edge] > 0) carried[edge] = std::min(1e300, carried[edge] / network.cost(edge));
    largest = std::max(largest, carried[edge]);
  }
  for (Index edge = 0; edge < network.edge_count(); ++edge) load[edge] += carried[edge] / largest;
  return 1 / largest;
}

/// A full tree keeps some 16 paths for each node, which is gigabytes for millions of them.
RoutedTree routed_tree(const Network& network, std::span<const double> lengths,
                       const Random& random, const Run& run) {
  const Index cells = 50'000 + (network.node_count() / 50);
  return network.node_count() > 4 * cells ? coarse_frt_tree(network, lengths, cells, random, run)
                                          : frt_tree(network, lengths, random, run);
}

}  // namespace

Decomposition decompose(const Network& network, std::size_t tree_count, const Random& random,
                        const Run& run) {
  const auto edges = network.edges();
  if (is_forest(network.node_count(), edges)) {
    return {{rooted_tree(network.node_count(), {edges.begin(), edges.end()},
                         all_indices(network.node_count()))},
            {1},
            1};
  }
  Decomposition result;
  std::vector<double> load(network.edge_count());
  try {
    while (result.trees.size() < tree_count) {
      const std::size_t built = result.trees.size();
      run.report("building trees", static_cast<double>(built) / static_cast<double>(tree_count));
      const std::vector<double> lengths = edge_lengths(network, load);
      std::vector<std::optional<RoutedTree>> batch(std::min<std::size_t>(2, tree_count - built));
      run.for_each(batch.size(), [&](std::size_t index, unsigned) {
        batch[index] = routed_tree(network, lengths, random.fork(built + index), run);
      });
      for (auto& routed : batch) {
        result.weights.push_back(add_load(network, std::move(routed.value().carried), load));
        result.trees.push_back(std::move(routed.value().tree));
      }
    }
  } catch (const Stopped&) {
    if (result.trees.empty()) return result;
  }
  const double total = std::accumulate(result.weights.begin(), result.weights.end(), 0.0);
  for (double& weight : result.weights) weight /= total;
  result.congestion = std::max(1.0, std::ranges::max(load) / total);
  return result;
}

}  // namespace blindcut
