#include "blindcut/graph/connected.hpp"

#include <algorithm>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/graph/detail/split_network.hpp"

namespace blindcut {

std::size_t count_unconnected(const Graph& graph, const Demands& demands) {
  const auto count = [&](auto connects) {
    return static_cast<std::size_t>(std::ranges::count_if(demands.pairs(), [&](const Demand& pair) {
      require_index(std::max(pair.source, pair.target), graph.end_names().size(), "node");
      return !connects(pair);
    }));
  };
  if (!graph.is_directed() && graph.rules().groups.empty()) {
    const std::vector<Index> component = components(graph.node_count(), graph.edges());
    return count(
        [&](const Demand& pair) { return component[pair.source] == component[pair.target]; });
  }
  const SplitNetwork split(graph, std::vector(item_count(graph), uncuttable));
  const Landmark landmark(split.network);
  Reachability reach(landmark);
  return count([&](const Demand& pair) {
    return reach.connects(split.ends(pair).source, split.ends(pair).target);
  });
}

}  // namespace blindcut
