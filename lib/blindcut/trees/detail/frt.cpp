#include "blindcut/trees/detail/frt.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/trees/detail/least_elements.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut {
namespace {

/// A node on its way down the hierarchy, with its entries for this cluster's centre and the last.
struct Member {
  Index centre;
  Index node;
  Index entry;
  Index parent_entry;
};

/// The two halves of a tree edge's route: from one member up to the parent's centre, and to its
/// own.
struct Route {
  Index parent_entry = no_index;
  Index own_entry = no_index;
};

class Hierarchy {
 public:
  Hierarchy(const LeastElements& lists, double first_radius, const Run& run)
      : homes(lists.first.size()), lists_(lists) {
    for (Index node = 0; node < lists.first.size(); ++node) {
      members_.push_back(
          {lists.entries[lists.first[node]].centre, node, lists.first[node], no_index});
    }
    queue_groups(members_, 0, first_radius);
    while (!pending_.empty()) {
      if (parents.size() % 4096 == 0) run.throw_if_stopped();
      const Pending cluster = pending_.back();
      pending_.pop_back();
      add(cluster);
    }
  }

  std::vector<Index> parents{no_index};
  std::vector<Route> routes{Route{}};
  std::vector<Index> homes;

 private:
  struct Pending {
    std::span<Member> members;
    Index parent;
    double radius;
  };

  void queue_groups(std::span<Member> members, Index parent, double radius) {
    std::sort(members.begin(), members.end(), [](const Member& a, const Member& b) {
      return std::pair(a.centre, a.node) < std::pair(b.centre, b.node);
    });
    while (!members.empty()) {
      std::size_t size = 1;
      while (size < members.size() && members[size].centre == members[0].centre) ++size;
      pending_.push_back({members.first(size), parent, radius});
      members = members.subspan(size);
    }
  }

  [[nodiscard]] Index entry_within(Index entry, double radius) const {
    while (lists_.entries[entry].distance > radius) entry = lists_.entries[entry].nearer;
    return entry;
  }

  /// Halves the radius until the cluster splits, so that no cluster has a single child.
  void add(Pending cluster) {
    const auto members = cluster.members;
    const Index id = count_of(parents);
    parents.push_back(cluster.parent);
    if (members.size() == 1) {
      homes[members[0].node] = id;
      routes.push_back({members[0].parent_entry, no_index});
      return;
    }
    const auto differs = [&](const Member& member) { return member.centre != members[0].centre; };
    while (true) {
      cluster.radius /= 2;
      for (Member& member : members) {
        member.centre = lists_.entries[entry_within(member.entry, cluster.radius)].centre;
      }
      if (std::any_of(members.begin(), members.end(), differs)) break;
      for (Member& member : members) member.entry = entry_within(member.entry, cluster.radius);
    }
    routes.push_back(cluster.parent == 0 ? Route{} : shortest_route(members));
    for (Member& member : members) {
      member.parent_entry = std::exchange(member.entry, entry_within(member.entry, cluster.radius));
    }
    queue_groups(members, id, cluster.radius);
  }

  [[nodiscard]] Route shortest_route(std::span<const Member> members) const {
    const auto length = [&](const Member& member) {
      return lists_.entries[member.parent_entry].distance + lists_.entries[member.entry].distance;
    };
    const Member& via = *std::ranges::min_element(members, {}, length);
    return via.entry == via.parent_entry ? Route{} : Route{via.parent_entry, via.entry};
  }

  const LeastElements& lists_;
  std::vector<Member> members_;
  std::vector<Pending> pending_;
};

std::vector<double> boundary_costs(const Hierarchy& hierarchy, const Network& network) {
  std::vector<double> costs(hierarchy.parents.size());
  for (const Edge& edge : network.edges()) {
    walk_path(hierarchy.parents, hierarchy.homes[edge.source], hierarchy.homes[edge.target],
              [&](Index cluster) { costs[cluster] += edge.cost; });
  }
  return costs;
}

/// Pushes all routes towards their centres at once, from the last entry to the first.
std::vector<double> carry(const LeastElements& lists, std::span<const Route> routes,
                          std::span<const double> costs, std::size_t edge_count) {
  std::vector<double> through(lists.entries.size());
  for (std::size_t cluster = 0; cluster < routes.size(); ++cluster) {
    for (const Index entry : {routes[cluster].parent_entry, routes[cluster].own_entry}) {
      if (entry != no_index) through[entry] += costs[cluster];
    }
  }
  std::vector<double> carried(edge_count);
  for (std::size_t entry = through.size(); entry-- > 0;) {
    if (through[entry] == 0 || lists.entries[entry].toward == no_index) continue;
    through[lists.entries[entry].toward] += through[entry];
    carried[lists.entries[entry].edge] += through[entry];
  }
  return carried;
}

}  // namespace

RoutedTree frt_tree(const Network& network, std::span<const double> lengths, Random random,
                    const Run& run) {
  const LeastElements lists =
      least_elements(network, lengths, random.permutation(network.node_count()), run);
  double farthest = 0;
  for (const Index entry : lists.first)
    farthest = std::max(farthest, lists.entries[entry].distance);
  Hierarchy hierarchy(lists, farthest * std::exp2(random.uniform()), run);
  std::vector<double> costs = boundary_costs(hierarchy, network);
  std::vector<double> carried = carry(lists, hierarchy.routes, costs, network.edge_count());
  return {Tree(std::move(hierarchy.parents), std::move(costs), std::move(hierarchy.homes)),
          std::move(carried)};
}

}  // namespace blindcut
