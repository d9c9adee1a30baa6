#include "blindcut/graph/detail/min_cut.hpp"

#include <algorithm>
#include <cmath>

namespace blindcut {

MinCut::MinCut(const Network& network)
    : network_(network),
      nodes_(network.node_count()),
      residual_(std::size_t{2} * network.edge_count(), -1) {}

double MinCut::solve(Index source, Index sink, const Capacity& capacity, double tolerance) {
  const std::array<Supply, 2> ends{{{source, uncuttable}, {sink, -uncuttable}}};
  return solve(ends, capacity, tolerance);
}

[[gnu::flatten]] double MinCut::solve(std::span<const Supply> supplies, const Capacity& capacity,
                                      double tolerance) {
  reset();
  capacity_ = &capacity;
  tolerance_ = tolerance;
  for (const auto [node, amount] : supplies) {
    if (amount == 0) continue;
    join(node, amount > 0 ? source_tree : sink_tree);
    nodes_[node].supply = std::abs(amount);
    nodes_[node].parent = root;
  }
  const auto work_after_next = [&](std::uint8_t tree) {
    return work_[tree] + network_.arcs(active_[tree][next_active_[tree]]).size();
  };
  while (has_active(source_tree) && has_active(sink_tree)) {
    if (steps() > step_limit_ || flow_ == uncuttable) return flow_;
    grow(work_after_next(source_tree) <= work_after_next(sink_tree) ? source_tree : sink_tree);
  }
  close(has_active(source_tree) ? sink_tree : source_tree);
  return flow_;
}

void MinCut::close(std::uint8_t tree) {
  closed_ = tree;
  side_.clear();
  for (const Index node : touched_nodes_) {
    if (on_side(node)) side_.push_back(node);
  }
}

void MinCut::prefer_smaller_side(const Capacity& capacity) {
  capacity_ = &capacity;
  const std::uint8_t other = closed_ ^ 1U;
  const std::size_t most = side_.size() - (other == sink_tree ? 1 : 0);
  auto size = static_cast<std::size_t>(
      std::ranges::count(touched_nodes_, other, [&](Index node) { return nodes_[node].tree; }));
  while (has_active(other) && size <= most) {
    const std::size_t waiting = active_[other].size();
    grow(other);
    size += active_[other].size() - waiting;
  }
  if (size <= most) close(other);
}

std::vector<Index> MinCut::cut() const {
  std::vector<Index> edges;
  for (const Index node : side_) {
    for (const Arc& arc : network_.arcs(node)) {
      if (!on_side(arc.head) && network_.allows(arc.dart ^ closed_)) edges.push_back(arc.edge());
    }
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

void MinCut::reset() {
  for (const Index node : touched_nodes_) nodes_[node] = {};
  for (const Index dart : touched_edges_) residual_[dart] = residual_[dart ^ 1U] = -1;
  for (auto* list : {&touched_nodes_, &touched_edges_, &side_}) list->clear();
  for (auto& queue : active_) queue.clear();
  next_active_ = {};
  work_ = {};
  flow_ = negligible_ = 0;
  augmentations_ = 0;
}

inline double MinCut::residual(Index dart) {
  if (residual_[dart] < 0) {
    if (!network_.allows(dart)) return 0;
    residual_[dart] = residual_[dart ^ 1U] = std::max(0.0, (*capacity_)(dart / 2));
    if (network_.is_one_way(dart / 2)) residual_[dart | 1U] = 0;
    touched_edges_.push_back(dart);
  }
  return residual_[dart];
}

inline void MinCut::join(Index node, std::uint8_t tree) {
  Node& state = nodes_[node];
  if (!state.touched) touched_nodes_.push_back(node);
  state.touched = true;
  state.tree = tree;
  activate(node);
}

inline void MinCut::activate(Index node) {
  Node& state = nodes_[node];
  state.cursor = 0;
  if (!state.queued) active_[state.tree].push_back(node);
  state.queued = true;
}

/// Scans the next active node of a tree, up to the first arc that meets the other tree.
void MinCut::grow(std::uint8_t tree) {
  const Index node = active_[tree][next_active_[tree]];
  Node& state = nodes_[node];
  if (state.tree == tree && state.queued) {
    const auto arcs = network_.arcs(node);
    for (Index at = state.cursor; at < arcs.size(); ++at) {
      const Arc arc = arcs[at];
      Node& other = nodes_[arc.head];
      const Index dart = arc.dart ^ tree;
      if (other.tree == tree || residual(dart) <= negligible_) continue;
      if (other.tree == no_tree) {
        join(arc.head, tree);
        other.parent = node;
        other.dart = dart;
        other.checked = state.checked;
        other.depth = state.depth + 1;
        continue;
      }
      work_[tree] += at - state.cursor + 1;
      state.cursor = at;
      augment(tree == source_tree ? node : arc.head, tree == source_tree ? arc.head : node, dart);
      return;
    }
    work_[tree] += arcs.size() - state.cursor;
    state.queued = false;
  }
  ++next_active_[tree];
}

inline void MinCut::push(Index dart, double amount) {
  residual_[dart] -= amount;
  residual_[dart ^ 1U] += amount;
}

inline void MinCut::make_orphan(Index node) {
  nodes_[node].parent = orphan;
  orphans_.push_back(node);
}

void MinCut::augment(Index source_end, Index sink_end, Index dart) {
  double amount = residual_[dart];
  for (Index node : {source_end, sink_end}) {
    for (; nodes_[node].parent != root; node = nodes_[node].parent) {
      amount = std::min(amount, residual_[nodes_[node].dart]);
      ++work_[nodes_[node].tree];
    }
    amount = std::min(amount, nodes_[node].supply);
  }
  flow_ += amount;
  if (amount == uncuttable) return;
  negligible_ = tolerance_ * flow_;
  ++augmentations_;
  push(dart, amount);
  for (Index node : {source_end, sink_end}) {
    while (nodes_[node].parent != root) {
      const Index parent = nodes_[node].parent;
      push(nodes_[node].dart, amount);
      if (residual_[nodes_[node].dart] <= negligible_) make_orphan(node);
      node = parent;
    }
    nodes_[node].supply -= amount;
    if (nodes_[node].supply <= negligible_) make_orphan(node);
  }
  // Nearest to the root first, so that those further out find it rooted again.
  std::reverse(orphans_.begin(), orphans_.end());
  for (std::size_t next = 0; next < orphans_.size();) adopt(orphans_[next++]);
  orphans_.clear();
}

/// The node's distance from its root, or `no_index` if it hangs from an orphan.
inline Index MinCut::rooted_depth(Index node) {
  Index climbed = 0;
  Index top = node;
  for (; nodes_[top].checked != augmentations_ && nodes_[top].parent != root; ++climbed) {
    if (nodes_[top].parent == orphan) return no_index;
    top = nodes_[top].parent;
  }
  const Index depth = nodes_[top].depth + climbed;
  for (Index below = depth; node != top; node = nodes_[node].parent) {
    nodes_[node].checked = augmentations_;
    nodes_[node].depth = below--;
  }
  return depth;
}

/// Hangs an orphan from the neighbour nearest to a root, or else takes it out of its tree.
void MinCut::adopt(Index node) {
  Node& state = nodes_[node];
  const std::uint8_t tree = state.tree;
  const auto arcs = network_.arcs(node);
  const auto inward = [tree](const Arc& arc) { return arc.dart ^ tree ^ 1U; };
  work_[tree] += arcs.size();
  Index least = no_index;
  Arc best;
  for (const Arc& arc : arcs) {
    if (nodes_[arc.head].tree != tree || residual(inward(arc)) <= negligible_) continue;
    const Index depth = rooted_depth(arc.head);
    if (depth < least) {
      least = depth;
      best = arc;
    }
  }
  if (least != no_index) {
    state.parent = best.head;
    state.dart = inward(best);
    state.checked = augmentations_;
    state.depth = least + 1;
    return;
  }
  for (const Arc& arc : arcs) {
    if (nodes_[arc.head].tree != tree) continue;
    if (residual(inward(arc)) > negligible_) activate(arc.head);
    if (nodes_[arc.head].parent == node) make_orphan(arc.head);
  }
  state.tree = no_tree;
  state.queued = false;
}

}  // namespace blindcut
