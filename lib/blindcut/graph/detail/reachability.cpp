#include "blindcut/graph/detail/reachability.hpp"

#include <algorithm>
#include <ranges>

namespace blindcut {

Landmark::Landmark(const Network& network) : network_(network) {
  if (network.node_count() == 0) return;
  const std::vector<Index> component =
      strong_components(network, std::vector<bool>(network.edge_count()));
  std::vector<Index> sizes(network.node_count());
  for (const Index label : component) ++sizes[label];
  // Few cuts come near a node that has many edges.
  const Index root = std::ranges::max(all_indices(network.node_count()), {}, [&](Index node) {
    return std::pair(sizes[component[node]], network.arcs(node).size());
  });
  paths_ = {paths(root, forwards), paths(root, backwards)};
}

Landmark::Paths Landmark::paths(Index root, Way way) const {
  Paths tree{std::vector(network_.node_count(), no_index),
             std::vector(network_.node_count(), Range{no_index, no_index})};
  std::vector<Index> order{root};
  std::vector<Index> parent(network_.node_count(), no_index);
  parent[root] = root;
  for (std::size_t next = 0; next < order.size(); ++next) {
    for (const Arc& arc : network_.arcs(order[next])) {
      if (parent[arc.head] != no_index || !network_.allows(arc.dart ^ way)) continue;
      parent[arc.head] = order[next];
      tree.last_edge[arc.head] = arc.edge();
      order.push_back(arc.head);
    }
  }
  const auto others = std::span(order).subspan(1);
  std::vector<Index> size(network_.node_count(), 1);
  for (const Index node : std::views::reverse(others)) size[parent[node]] += size[node];
  // A range grows as it takes in those of the node's children.
  tree.below[root] = {0, 1};
  for (const Index node : others) {
    Index& end = tree.below[parent[node]].second;
    tree.below[node] = {end, end + 1};
    end += size[node];
  }
  return tree;
}

std::vector<Landmark::Range> Landmark::broken_by(std::span<const Index> edges, Way way) const {
  const Paths& tree = paths_.at(way);
  std::vector<Range> nested;
  for (const Index edge : edges) {
    for (const Index end : {network_.edge(edge).source, network_.edge(edge).target}) {
      if (tree.last_edge[end] == edge) nested.push_back(tree.below[end]);
    }
  }
  std::sort(nested.begin(), nested.end());
  std::vector<Range> outermost;
  for (const Range& range : nested) {
    if (outermost.empty() || range.first >= outermost.back().second) outermost.push_back(range);
  }
  return outermost;
}

bool Landmark::has_path(Index node, Way way, std::span<const Range> broken) const {
  const Index position = paths_.at(way).below[node].first;
  const auto after = std::ranges::upper_bound(broken, position, {}, &Range::first);
  return position != no_index && (after == broken.begin() || position >= (after - 1)->second);
}

Reachability::Reachability(const Landmark& landmark)
    : landmark_(landmark),
      network_(landmark.network()),
      is_removed_(network_.edge_count()),
      near_(network_.node_count()),
      far_(network_.node_count()) {
  remove({});
}

void Reachability::remove(std::span<const Index> edges) {
  for (const Index edge : removed_) is_removed_[edge] = false;
  removed_.assign(edges.begin(), edges.end());
  for (const Index edge : removed_) is_removed_[edge] = true;
  broken_ = {landmark_.broken_by(edges, forwards), landmark_.broken_by(edges, backwards)};
  condensed_.reset();
  end_ = no_index;
  condense_at_ = steps_ + (std::uint64_t{8} * network_.edge_count());
}

void Reachability::condense() {
  component_ = strong_components(network_, is_removed_);
  std::vector<Edge> edges;
  for (Index edge = 0; edge < network_.edge_count(); ++edge) {
    const Edge& ends = network_.edge(edge);
    if (is_removed_[edge] || component_[ends.source] == component_[ends.target]) continue;
    edges.push_back(ends);
  }
  condensed_ = contract(edges, component_, std::vector(edges.size(), true)).network;
  steps_ += std::uint64_t{8} * network_.edge_count();
}

bool Reachability::touches_landmark(Index node, Way way) const {
  return !condensed_ && landmark_.has_path(node, opposite(way), broken_.at(opposite(way)));
}

void Reachability::begin(Index end, Way way) {
  const bool is_due = !condensed_ && steps_ > condense_at_;
  if (is_due) condense();
  if (!is_due && end == end_ && way == near_.way()) return;
  end_ = end;
  near_.restart(condensed_ ? *condensed_ : network_, way);
  near_.add(image(end));
  near_touches_ = touches_landmark(end, way);
}

bool Reachability::finds(Index node) {
  if (near_.has_seen(image(node))) return true;
  far_.restart(condensed_ ? *condensed_ : network_, opposite(near_.way()));
  far_.add(image(node));
  bool far_touches = touches_landmark(node, far_.way());
  const auto is_open = [&](Index edge) { return condensed_ || !is_removed_[edge]; };
  const auto meets = [&](Search& own, const Search& other, bool& touches) {
    const Index found = own.step(is_open);
    if (found == no_index) return false;
    touches = touches || touches_landmark(found, own.way());
    return other.has_seen(found);
  };
  for (; !(near_touches_ && far_touches); steps_ += 2) {
    if (near_.is_closed() || far_.is_closed()) return false;
    if (meets(near_, far_, near_touches_) || meets(far_, near_, far_touches)) break;
  }
  return true;
}

bool Reachability::connects(Index source, Index target) {
  begin(source, forwards);
  return finds(target);
}

std::vector<Index> Reachability::facing(Index end, Way way, std::span<const Index> edges) {
  std::vector<Index> met;
  for (const Index edge : edges) {
    begin(end, way);
    const Edge& ends = network_.edge(edge);
    const auto [before, behind] =
        way == forwards ? std::pair(ends.source, ends.target) : std::pair(ends.target, ends.source);
    const bool is_two_way = !network_.is_one_way(edge);
    if ((is_two_way && near_.has_seen(image(behind))) || finds(before) ||
        (is_two_way && finds(behind)))
      met.push_back(edge);
  }
  steps_ += edges.size();
  return met;
}

Index first_connected(const Network& network, std::span<const Demand> pairs) {
  const Landmark landmark(network);
  Reachability reach(landmark);
  for (Index at = 0; at < pairs.size(); ++at) {
    if (reach.connects(pairs[at].source, pairs[at].target)) return at;
  }
  return no_index;
}

}  // namespace blindcut
