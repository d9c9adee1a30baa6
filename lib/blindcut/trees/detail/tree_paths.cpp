#include "blindcut/trees/detail/tree_paths.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/network.hpp"

namespace blindcut {
namespace {

/// For a row of places with a number in each gap: the least number between two places. It is a
/// sparse table, over blocks of gaps where one over all would be large.
class GapMinimum {
 public:
  /// `gaps[i]` lies between places i - 1 and i. Refers to them.
  explicit GapMinimum(std::span<const Index> gaps)
      : gaps_(gaps), shift_(gaps.size() > 50'000 ? 4 : 0), width_(gaps.size() >> shift_) {
    table_.resize(width_ * static_cast<std::size_t>(std::bit_width(width_)), no_index);
    for (std::size_t at = 0; at < width_ << shift_; ++at)
      table_[at >> shift_] = std::min(table_[at >> shift_], gaps[at]);
    for (std::size_t reach = 1, row = 0; 2 * reach <= width_; reach *= 2, row += width_) {
      for (std::size_t at = 0; at + (2 * reach) <= width_; ++at) {
        table_[row + width_ + at] = std::min(table_[row + at], table_[row + at + reach]);
      }
    }
  }

  [[nodiscard]] Index between(Index a, Index b) const {
    Index first = std::min(a, b) + 1;
    Index end = std::max(a, b) + 1;
    const Index inside_block = (1U << shift_) - 1;
    Index least = no_index;
    while (first < end && (first & inside_block) != 0) least = std::min(least, gaps_[first++]);
    while (first < end && (end & inside_block) != 0) least = std::min(least, gaps_[--end]);
    if (first == end) return least;
    first >>= shift_;
    end >>= shift_;
    const auto level = static_cast<Index>(std::bit_width(end - first)) - 1;
    const std::size_t row = level * width_;
    return std::min({least, table_[row + first], table_[row + end - (1U << level)]});
  }

 private:
  std::span<const Index> gaps_;
  Index shift_;
  std::size_t width_;
  std::vector<Index> table_;
};

}  // namespace

Lists boundaries(const Tree& tree, std::span<const Edge> edges) {
  const auto homes = tree.homes();
  return Lists::gather(tree.size(), [&](auto put) {
    for (Index edge = 0; edge < edges.size(); ++edge) {
      walk_path(tree.parents(), homes[edges[edge].source], homes[edges[edge].target],
                [&](Index cluster) { put(cluster, edge); });
    }
  });
}

std::vector<Index> common_clusters(const Tree& tree, std::span<const Demand> pairs) {
  const GapMinimum highest_parent(tree.parents());
  std::vector<Index> common;
  common.reserve(pairs.size());
  for (const Demand& pair : pairs) {
    const Index a = tree.homes()[pair.source];
    const Index b = tree.homes()[pair.target];
    common.push_back(a == b ? a : highest_parent.between(a, b));
  }
  return common;
}

std::vector<Index> by_rising_cost(const Tree& tree) {
  // With the costs beside them, millions of clusters are sorted several times sooner.
  std::vector<std::pair<double, Index>> keyed(tree.size() - 1);
  for (Index at = 0; at < keyed.size(); ++at) keyed[at] = {tree.costs()[at + 1], at + 1};
  std::sort(keyed.begin(), keyed.end());
  std::vector<Index> order(keyed.size());
  std::ranges::transform(keyed, order.begin(), &std::pair<double, Index>::second);
  return order;
}

std::vector<Index> cheapest_separators(const Tree& tree, std::span<const Demand> pairs) {
  // Join rows of clusters along the tree edges, costliest first, and write each edge's rank in the
  // gap where its two rows meet. The cheapest edge on a path is then the least gap between its
  // ends.
  const std::vector<Index> by_cost = by_rising_cost(tree);
  DisjointSets rows(tree.size());
  std::vector<Index> last = all_indices(tree.size());
  std::vector<Index> next(tree.size(), no_index);
  std::vector<Index> rank_before(tree.size());
  for (Index rank = count_of(by_cost); rank-- > 0;) {
    const Index cluster = by_cost[rank];
    const Index upper = rows.find(tree.parents()[cluster]);
    next[last[upper]] = cluster;
    last[upper] = last[cluster];
    rank_before[cluster] = rank;
    rows.unite(upper, cluster);
  }
  std::vector<Index> place(tree.size());
  std::vector<Index> gaps;
  gaps.reserve(tree.size());
  for (Index cluster = 0; cluster != no_index; cluster = next[cluster]) {
    place[cluster] = count_of(gaps);
    gaps.push_back(rank_before[cluster]);
  }

  const GapMinimum least_rank(gaps);
  std::vector<Index> cheapest;
  cheapest.reserve(pairs.size());
  for (const Demand& pair : pairs) {
    const Index a = place[tree.homes()[pair.source]];
    const Index b = place[tree.homes()[pair.target]];
    cheapest.push_back(a == b ? no_index : by_cost[least_rank.between(a, b)]);
  }
  return cheapest;
}

Tree rooted_tree(std::size_t place_count, std::vector<Edge> links, std::vector<Index> place_of) {
  struct Pending {
    Index place;
    Index parent;
    double cost;
  };
  const Network forest(place_count, std::move(links));
  std::vector<Index> cluster_of(place_count, no_index);
  std::vector<Index> parents{no_index};
  std::vector<double> costs{0};
  parents.reserve(place_count + 1);
  costs.reserve(place_count + 1);
  std::vector<Pending> pending;
  for (Index top = 0; top < place_count; ++top) {
    if (cluster_of[top] == no_index) pending.push_back({top, 0, 0});
    while (!pending.empty()) {
      const auto [place, parent, cost] = pending.back();
      pending.pop_back();
      cluster_of[place] = count_of(parents);
      parents.push_back(parent);
      costs.push_back(cost);
      for (const Arc& arc : forest.arcs(place)) {
        if (cluster_of[arc.head] != no_index) continue;
        pending.push_back({arc.head, cluster_of[place], forest.cost(arc.edge())});
      }
    }
  }
  for (Index& place : place_of) place = cluster_of[place];
  return {std::move(parents), std::move(costs), std::move(place_of)};
}

}  // namespace blindcut
