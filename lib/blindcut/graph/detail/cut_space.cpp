#include "blindcut/graph/detail/cut_space.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "blindcut/core/detail/random.hpp"

namespace blindcut {

CutSpace::CutSpace(const Network& network)
    : position_(network.node_count(), no_index),
      below_(network.edge_count()),
      label_(network.edge_count()) {
  struct Visit {
    Index node;
    Index entry;
    Index next_arc = 0;
    std::uint64_t cycles = 0;
  };
  const Random random(0);
  std::vector<Visit> path;
  Index next_position = 0;
  for (Index start = 0; start < network.node_count(); ++start) {
    if (position_[start] != no_index) continue;
    position_[start] = next_position++;
    path.push_back({start, no_index});
    while (!path.empty()) {
      Visit& visit = path.back();
      const auto arcs = network.arcs(visit.node);
      if (visit.next_arc == arcs.size()) {
        const Visit done = visit;
        path.pop_back();
        if (path.empty()) break;
        below_[done.entry] = {position_[done.node], next_position};
        label_[done.entry] = done.cycles;
        path.back().cycles ^= done.cycles;
        continue;
      }
      const Arc arc = arcs[visit.next_arc++];
      if (position_[arc.head] == no_index) {
        position_[arc.head] = next_position++;
        path.push_back({arc.head, arc.edge()});
      } else if (arc.edge() != visit.entry) {
        label_[arc.edge()] = random.fork(arc.edge()).bits();
        visit.cycles ^= label_[arc.edge()];
      }
    }
  }
}

bool CutSpace::is_boundary(std::span<const Index> edges) const {
  std::uint64_t sum = 0;
  for (const Index edge : edges) sum ^= label_[edge];
  return sum == 0;
}

bool CutSpace::is_surely_minimal(std::span<const Index> boundary) const {
  // A smaller boundary, or the rest beside it, would avoid the first edge and XOR to 0. So there is
  // none if the labels of the other edges are linearly independent.
  std::array<std::uint64_t, 65> basis{};
  for (std::size_t at = 1; at < boundary.size(); ++at) {
    std::uint64_t label = label_[boundary[at]];
    const auto slot = [&]() -> std::uint64_t& {
      return basis[static_cast<std::size_t>(std::countr_zero(label))];
    };
    while (slot() != 0) label ^= slot();
    if (label == 0) return false;
    slot() = label;
  }
  return true;
}

CutSpace::Side CutSpace::side(std::span<const Index> boundary) const {
  Side side;
  side.space_ = this;
  for (const Index edge : boundary) {
    const auto [begin, end] = below_[edge];
    if (begin != end) side.swaps_.insert(side.swaps_.end(), {begin, end});
  }
  std::sort(side.swaps_.begin(), side.swaps_.end());
  return side;
}

bool CutSpace::Side::contains(Index node) const {
  const auto after = std::upper_bound(swaps_.begin(), swaps_.end(), space_->position(node));
  return (after - swaps_.begin()) % 2 == 1;
}

}  // namespace blindcut
