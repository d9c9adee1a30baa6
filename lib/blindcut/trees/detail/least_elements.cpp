#include "blindcut/trees/detail/least_elements.hpp"

#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut {

LeastElements least_elements(const Network& network, std::span<const double> lengths,
                             std::span<const Index> order, const Run& run) {
  struct Reached {
    double distance = uncuttable;
    Index toward = no_index;
    Index edge = no_index;
    Index last_entry = no_index;
  };
  const double nodes = network.node_count();
  LeastElements lists{{}, std::vector<Index>(network.node_count())};
  lists.entries.reserve(static_cast<std::size_t>(nodes * (std::log1p(nodes) + 2)));
  std::vector<Reached> reached(network.node_count());
  using Waiting = std::pair<double, Index>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting;

  for (const Index centre : order) {
    reached[centre] = {0, no_index, no_index, reached[centre].last_entry};
    waiting.emplace(0, centre);
    while (!waiting.empty()) {
      const auto [distance, node] = waiting.top();
      waiting.pop();
      Reached& here = reached[node];
      if (distance > here.distance) continue;
      const Index entry = count_of(lists.entries);
      if (entry % 65536 == 0) run.throw_if_stopped();
      lists.entries.push_back({distance, centre, no_index, here.toward, here.edge});
      const Index farther = std::exchange(here.last_entry, entry);
      (farther == no_index ? lists.first[node] : lists.entries[farther].nearer) = entry;
      for (const Arc& arc : network.arcs(node)) {
        Reached& there = reached[arc.head];
        const double through = distance + lengths[arc.edge()];
        if (through >= there.distance) continue;
        there = {through, entry, arc.edge(), there.last_entry};
        waiting.emplace(through, arc.head);
      }
    }
  }
  return lists;
}

}  // namespace blindcut
