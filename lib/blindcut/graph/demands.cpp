#include "blindcut/graph/demands.hpp"

#include <cmath>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/merge_pairs.hpp"

namespace blindcut {
namespace {

std::size_t pairs_among(const Graph& graph, std::size_t nodes) {
  return nodes * (nodes - 1) / (graph.is_directed() ? 1 : 2);
}

void require_few_enough(std::size_t pairs) {
  require(pairs <= limits::demands, "{} pairs are past the limit of {}", pairs, limits::demands);
}

}  // namespace

Demands::Demands(const Graph& graph, std::span<const Demand> pairs)
    : ordered_(graph.is_directed()) {
  for (const Demand& pair : pairs) {
    require_index(std::max(pair.source, pair.target), graph.end_names().size(), "node");
    if (!std::isfinite(pair.weight) || pair.weight < 0) {
      throw ArgumentError(
          fmt::format("the pair {} and {} has weight {}; weights must be finite and not negative",
                      cite(graph.name(pair.source)), cite(graph.name(pair.target)), pair.weight));
    }
  }
  merge_pairs(pairs_, slots_, pairs, &Demand::weight, ordered_);
  require_few_enough(size());
}

Demands Demands::among(const Graph& graph, std::span<const NodeId> terminals) {
  std::vector<NodeId> distinct(terminals.begin(), terminals.end());
  sort_unique(distinct);
  require_few_enough(pairs_among(graph, distinct.size()));
  std::vector<Demand> pairs;
  for (std::size_t a = 0; a < distinct.size(); ++a) {
    for (std::size_t b = a + 1; b < distinct.size(); ++b) {
      pairs.push_back({distinct[a], distinct[b]});
      if (graph.is_directed()) pairs.push_back({distinct[b], distinct[a]});
    }
  }
  return {graph, pairs};
}

Demands Demands::all_pairs(const Graph& graph) {
  std::vector<NodeId> nodes;
  nodes.reserve(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node) nodes.emplace_back(node);
  return among(graph, nodes);
}

Demands Demands::random(const Graph& graph, std::size_t count, std::uint64_t seed) {
  const std::size_t nodes = graph.node_count();
  if (count >= pairs_among(graph, nodes)) return all_pairs(graph);
  require_few_enough(count);
  Random random(seed);
  Demands demands(graph, {});
  while (demands.size() < count) {
    const Demand pair{NodeId(random.below(nodes)), NodeId(random.below(nodes))};
    if (pair.source != pair.target && !demands.find(pair.source, pair.target)) {
      merge_pair(demands.pairs_, demands.slots_, pair, &Demand::weight, demands.ordered_);
    }
  }
  return demands;
}

std::vector<double> Demands::weights() const {
  std::vector<double> weights;
  weights.reserve(size());
  for (const Demand& pair : pairs_) weights.push_back(pair.weight);
  return weights;
}

std::optional<Index> Demands::find(NodeId a, NodeId b) const {
  return find_pair(pairs_, slots_, a, b, ordered_);
}

}  // namespace blindcut
