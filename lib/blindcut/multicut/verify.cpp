#include <algorithm>
#include <optional>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/spelling.hpp"
#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/graph/detail/pieces.hpp"
#include "blindcut/multicut/plan.hpp"

namespace blindcut::multicut {

void verify(const Graph& graph, const Plan& plan) {
  require(plan.edge_chances().size() == graph.edge_count(),
          "the plan is for a graph of {} edges, not {}", plan.edge_chances().size(),
          graph.edge_count());
  const auto pairs = plan.demands().pairs();
  const Network network(graph);
  const CutSpace space(network);
  const std::vector<Index> component = components(graph.node_count(), graph.edges());
  const Lists members = positions_by_value(plan.mapping(), plan.cuts().size());
  Pieces pieces(network);
  Index first_connected = no_index;
  for (Index cut = 0; cut < members.size(); ++cut) {
    std::vector<Index> edges(plan.cuts()[cut].begin(), plan.cuts()[cut].end());
    std::erase_if(edges, [&](Index edge) { return network.cost(edge) == uncuttable; });
    const auto side = space.is_boundary(edges) ? std::optional(space.side(edges)) : std::nullopt;
    bool searched = false;
    for (const Index pair : members[cut]) {
      const Index source = pairs[pair].source;
      const Index target = pairs[pair].target;
      require_index(std::max(source, target), graph.node_count(), "node");
      if (component[source] != component[target]) continue;
      if (side && side->contains(source) != side->contains(target)) continue;
      if (!std::exchange(searched, true)) pieces.split(edges);
      if (pieces.piece(source) != pieces.piece(target)) continue;
      first_connected = std::min(first_connected, pair);
      break;
    }
  }
  if (first_connected == no_index) return;
  throw CheckError(fmt::format("the cut for {} and {} leaves them connected",
                               cite(graph.name(pairs[first_connected].source)),
                               cite(graph.name(pairs[first_connected].target))));
}

}  // namespace blindcut::multicut
