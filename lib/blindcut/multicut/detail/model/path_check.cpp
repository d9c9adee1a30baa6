#include "blindcut/multicut/detail/model/path_check.hpp"

#include <algorithm>

#include "blindcut/graph/detail/items.hpp"

namespace blindcut::multicut {

PathCheck::PathCheck(const Graph& graph)
    : graph_(graph),
      removed_(graph.edge_count() + graph.node_count()),
      sides_{Side{{}, SparseSet(graph.node_count())}, Side{{}, SparseSet(graph.node_count())}} {
  for (const std::size_t side : {0U, 1U}) {
    sides_.at(side).links = ListsOf<Link>::gather(graph.node_count(), [&](auto put) {
      for (Index id = 0; id < graph.edge_count(); ++id) {
        const Edge& edge = graph.edges()[id];
        const bool is_two_way = !graph.is_one_way(EdgeId(id));
        if (is_two_way || side == 0) put(edge.source, Link{id, edge.target});
        if (is_two_way || side == 1) put(edge.target, Link{id, edge.source});
      }
    });
  }
}

void PathCheck::remove(std::span<const Index> items) {
  removed_.clear();
  for (const Index item : items) removed_.insert(item);
  for (Side& side : sides_) side.forget();
}

bool PathCheck::separates(const Demand& pair) {
  const auto is_gone = [&](Index node) { return removed_.contains(node_item(graph_, node)); };
  std::array ends{graph_.members(pair.source), graph_.members(pair.target)};
  for (auto& nodes : ends) std::erase_if(nodes, is_gone);
  const auto is_open = [](const Side& side) { return side.scanned < side.found.size(); };
  const auto holds_other_end = [&](std::size_t at) {
    return std::ranges::any_of(ends.at(1 - at),
                               [&](Index node) { return sides_.at(at).found.contains(node); });
  };

  const auto settles = [&](std::size_t at) {
    return !is_open(sides_.at(at)) && !holds_other_end(at) &&
           std::ranges::all_of(ends.at(at),
                               [&](Index node) { return sides_.at(at).found.contains(node); });
  };
  if (settles(0) || settles(1)) return true;

  for (const std::size_t at : {0U, 1U}) {
    Side& side = sides_.at(at);
    if (is_open(side) || holds_other_end(at)) side.forget();
    for (const Index node : ends.at(at)) side.found.insert(node);
  }
  std::array<std::size_t, 2> work{};
  while (is_open(sides_[0]) && is_open(sides_[1])) {
    const std::size_t at = work[0] <= work[1] ? 0 : 1;
    Side& side = sides_.at(at);
    for (const auto [edge, node] : side.links[side.found.keys()[side.scanned++]]) {
      if (!removed_.contains(edge) && !is_gone(node)) side.found.insert(node);
      ++work.at(at);
    }
  }
  return !holds_other_end(is_open(sides_[0]) ? 1 : 0);
}

}  // namespace blindcut::multicut
