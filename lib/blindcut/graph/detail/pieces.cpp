#include "blindcut/graph/detail/pieces.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut {

Pieces::Pieces(const Network& network)
    : network_(network), removed_(network.edge_count()), search_of_(network.node_count()) {}

void Pieces::split(std::span<const Index> removed) {
  removed_.clear();
  search_of_.clear();
  searches_.clear();
  for (const Index edge : removed) {
    removed_.insert(edge);
    for (const Index end : {network_.edge(edge).source, network_.edge(edge).target}) {
      if (search_of_.insert(end, count_of(searches_))) searches_.push_back({{{end, 0}}});
    }
  }
  merged_ = DisjointSets(searches_.size());
  std::vector<Index> running = all_indices(searches_.size());
  while (running.size() > 1) {
    std::erase_if(running,
                  [&](Index search) { return merged_.find(search) != search || !advance(search); });
  }
  unexplored_ = running.empty() ? count_of(searches_) : merged_.find(running.front());
}

bool Pieces::advance(Index search) {
  Search& own = searches_[search];
  if (own.next == own.queue.size()) return false;
  Frontier& frontier = own.queue[own.next];
  const auto arcs = network_.arcs(frontier.node);
  const Arc arc = arcs[frontier.next_arc++];
  if (frontier.next_arc == arcs.size()) ++own.next;
  if (removed_.contains(arc.edge())) return true;
  if (search_of_.insert(arc.head, search)) {
    own.queue.push_back({arc.head, 0});
  } else if (const Index met = merged_.find(search_of_[arc.head]); merged_.unite(search, met)) {
    Search other = std::exchange(searches_[met], {});
    if (other.queue.size() > own.queue.size()) std::swap(own, other);
    own.queue.insert(own.queue.end(), other.queue.begin() + static_cast<std::ptrdiff_t>(other.next),
                     other.queue.end());
  }
  return true;
}

Index Pieces::piece(Index node) {
  return search_of_.contains(node) ? merged_.find(search_of_[node]) : unexplored_;
}

std::vector<Index> Pieces::minimal_cut(Index from, Index to) {
  // Put back every edge that does not touch `from`; then only those that lead towards `to` matter.
  DisjointSets rest(searches_.size() + 1);
  const auto ends = [&](Index edge) {
    return std::pair(piece(network_.edge(edge).source), piece(network_.edge(edge).target));
  };
  for (const Index edge : removed_.keys()) {
    if (const auto [a, b] = ends(edge); a != from && b != from) rest.unite(a, b);
  }
  std::vector<Index> cut;
  for (const Index edge : removed_.keys()) {
    const auto [a, b] = ends(edge);
    if ((a == from) != (b == from) && rest.find(a == from ? b : a) == rest.find(to)) {
      cut.push_back(edge);
    }
  }
  return cut;
}

}  // namespace blindcut
