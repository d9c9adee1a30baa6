#include "blindcut/multicut/detail/exact/short_trees.hpp"

#include <algorithm>
#include <bit>

namespace blindcut::multicut {
namespace {

/// Single precision orders a search well enough, and with the node it fits one word.
std::uint64_t heap_key(double distance, Index node) {
  return (std::uint64_t{std::bit_cast<std::uint32_t>(static_cast<float>(distance))} << 32U) | node;
}

}  // namespace

void ShortTrees::Search::clear() {
  for (const Index node : seen) reached[node] = {};
  seen.clear();
  waiting_.clear();
}

inline void ShortTrees::Search::reach(Index node, double distance, Arc back) {
  if (reached[node].distance == uncuttable) seen.push_back(node);
  reached[node] = {distance, back};
  waiting_.push_back(heap_key(distance, node));
  std::push_heap(waiting_.begin(), waiting_.end(), std::greater<>());
}

/// `no_index` at the end.
inline Index ShortTrees::Search::next() {
  while (!waiting_.empty()) {
    const std::uint64_t key = waiting_.front();
    std::pop_heap(waiting_.begin(), waiting_.end(), std::greater<>());
    waiting_.pop_back();
    const auto node = static_cast<Index>(key);
    if (key == heap_key(reached[node].distance, node)) return node;
  }
  return no_index;
}

ShortTrees::ShortTrees(const Instance& instance, const Partners& partners,
                       std::span<const double> lengths)
    : network_(instance.network),
      partners_(partners),
      lengths_(lengths),
      terminals_(instance.terminals()),
      trunk_(network_.node_count()),
      local_(network_.node_count()),
      to_root_(network_.node_count()),
      turn_of_(network_.node_count(), no_index),
      in_branch_(network_.node_count()),
      branch_of_(terminals_.size()),
      meetings_(terminals_.size()) {}

template <class Allows>
void ShortTrees::scan(Search& search, Index node, double limit, Allows allows) {
  const double distance = search.reached[node].distance;
  for (const Arc& arc : network_.arcs(node)) {
    const double through = distance + lengths_[arc.edge()];
    if (through < limit && through < search.reached[arc.head].distance && allows(arc.head))
      search.reach(arc.head, through, {node, arc.dart});
  }
  steps_ += 4 + (network_.arcs(node).size() / 2);
}

void ShortTrees::make_cells(double radius, Random& random) {
  cell_of_.assign(network_.node_count(), no_index);
  random.shuffle(terminals_);
  Lists members;
  for (const Index centre : terminals_) {
    if (cell_of_[centre] != no_index) continue;
    local_.clear();
    local_.reach(centre, 0);
    for (Index node = local_.next(); node != no_index; node = local_.next())
      scan(local_, node, radius, [&](Index head) { return cell_of_[head] == no_index; });
    for (const Index node : local_.seen) cell_of_[node] = members.size();
    members.add(local_.seen);
  }
  rivals_ = {};
  for (Index cell = 0; cell < members.size(); ++cell) {
    meetings_.clear();
    for (const Index node : members[cell]) {
      for (const Partner& partner : partners_.of(node)) {
        if (cell_of_[partner.node] != cell) meetings_.insert(cell_of_[partner.node]);
      }
      steps_ += partners_.of(node).size() / 4;
    }
    rivals_.add(meetings_.keys());
  }
}

/// Shortest ways to `root` from the nodes of its cell, which `local_.seen` then lists.
void ShortTrees::span_cell(Index root) {
  local_.clear();
  local_.reach(root, 0);
  for (Index node = local_.next(); node != no_index; node = local_.next()) {
    to_root_[node] = local_.reached[node].back;
    scan(local_, node, uncuttable, [&](Index head) { return cell_of_[head] == cell_of_[root]; });
  }
}

double ShortTrees::way_to_branch(Index node) {
  double length = 0;
  for (; !in_branch_.contains(node) && to_root_[node].head != no_index; ++steps_) {
    length += lengths_[to_root_[node].edge()];
    node = to_root_[node].head;
  }
  return length;
}

/// Chooses a pair between the root's cell and each branch, and returns what the ways to their ends
/// would add at most.
double ShortTrees::try_branch(Index root, double limit) {
  span_cell(root);
  std::vector<double> best(tree_.branches.size(), uncuttable);
  ends_.resize(best.size());
  for (const Index node : local_.seen) {
    const double own = local_.reached[node].distance;
    if (own >= limit) continue;
    for (const Partner& partner : partners_.of(node)) {
      const Index branch = branch_of_.get(cell_of_[partner.node], no_index);
      if (branch == no_index || own >= best[branch]) continue;
      const double both = own + way_to_branch(partner.node);
      if (both >= best[branch]) continue;
      best[branch] = both;
      ends_[branch] = {node, partner.node};
    }
    steps_ += partners_.of(node).size() / 4;
  }
  if (std::ranges::max(best) == uncuttable) return uncuttable;
  double length = 0;
  std::vector<Index> own_edges;
  for (const auto& [own, other] : ends_) {
    length += way_to_branch(other);
    for (Index node = own; node != root; node = to_root_[node].head)
      own_edges.push_back(to_root_[node].edge());
  }
  sort_unique(own_edges);
  for (const Index edge : own_edges) length += lengths_[edge];
  return length;
}

void ShortTrees::extend_branch(Index node) {
  std::vector<Index>& edges = tree_.branches[branch_of_.get(cell_of_[node])].edges;
  const auto before = static_cast<std::ptrdiff_t>(edges.size());
  for (; to_root_[node].head != no_index && in_branch_.insert(node); node = to_root_[node].head)
    edges.push_back(to_root_[node].edge());
  std::reverse(edges.begin() + before, edges.end());
}

void ShortTrees::count_meetings(Index cell) {
  const Index before = branch_of_.size();
  branch_of_.insert(cell, before);
  eligible_ = 0;
  for (const Index rival : rivals_[cell]) {
    if (meetings_.get(rival) != before) continue;
    ++meetings_[rival];
    ++eligible_;
  }
  steps_ += rivals_[cell].size() / 4;
}

void ShortTrees::extend_trunk(Index node) {
  std::vector<Index>& edges = tree_.trunk.edges;
  const auto before = static_cast<std::ptrdiff_t>(edges.size());
  for (Arc back = trunk_.reached[node].back; back.head != no_index;
       back = trunk_.reached[node].back) {
    edges.push_back(back.edge());
    trunk_.reach(std::exchange(node, back.head), 0);
  }
  std::reverse(edges.begin() + before, edges.end());
}

/// The first branch gets its root where the way to the second leaves its cell.
bool ShortTrees::try_first_two(Index node, double limit) {
  const Index cell = cell_of_[tree_.trunk.root];
  std::vector<std::pair<Index, Arc>> way;
  Index root = node;
  for (; cell_of_[root] != cell; root = way.back().second.head)
    way.emplace_back(root, trunk_.reached[root].back);
  if (root != tree_.branches[0].root) span_cell(root);
  tree_.branches[0].root = root;
  const double left = limit - (trunk_.reached[node].distance - trunk_.reached[root].distance);
  if (try_branch(node, left) >= left) return false;
  if (root == tree_.trunk.root) return true;
  tree_.trunk.root = root;
  trunk_.clear();
  trunk_.reach(root, 0);
  for (const auto& [on_way, back] : way) trunk_.reach(on_way, 1, back);
  return true;
}

const CliqueTree& ShortTrees::grow(Index terminal, double slack) {
  tree_ = {{terminal}, {{terminal}}};
  in_branch_.clear();
  branch_of_.clear();
  meetings_.clear();
  trunk_.clear();
  trunk_.reach(terminal, 0);
  span_cell(terminal);
  count_meetings(cell_of_[terminal]);
  while (eligible_ > 0) {
    const Index node = trunk_.next();
    if (node == no_index) break;
    const bool is_second = tree_.branches.size() == 1;
    const double limit = is_second ? 1 + slack : 1;
    const Index cell = cell_of_[node];
    if (cell != no_index && meetings_.get(cell) == tree_.branches.size()) {
      const double left = limit - trunk_.reached[node].distance;
      if (is_second ? try_first_two(node, limit) : left > 0 && try_branch(node, left) < left) {
        tree_.branches.push_back({node});
        count_meetings(cell);
        for (const auto& [own, other] : ends_) {
          extend_branch(own);
          extend_branch(other);
        }
        extend_trunk(node);
        continue;
      }
      meetings_[cell] = no_index;
      --eligible_;
    }
    scan(trunk_, node, limit, [](Index) { return true; });
  }
  return tree_;
}

void ShortTrees::paths_through(Index hub, const std::function<void(const CliqueTree&)>& take) {
  trunk_.clear();
  trunk_.reach(hub, 0);
  const auto& reached = trunk_.reached;
  Index count = 0;
  for (Index node = trunk_.next(); node != no_index; node = trunk_.next()) {
    if (turn_of_[node] != no_index) continue;
    turn_of_[node] = count++;
    scan(trunk_, node, 1, [&](Index head) { return turn_of_[head] == no_index; });
  }
  std::vector<Index> down;
  for (const Index source : terminals_) {
    if (reached[source].distance == uncuttable) continue;
    for (const Partner& partner : partners_.of(source)) {
      ++steps_;
      if (partner.node < source || reached[partner.node].distance == uncuttable) continue;
      tree_.trunk.edges.clear();
      down.clear();
      double length = 0;
      for (Index a = source, b = partner.node; a != b && length < 1; ++steps_) {
        const bool is_up = turn_of_[a] > turn_of_[b];
        const Arc back = reached[is_up ? a : b].back;
        (is_up ? tree_.trunk.edges : down).push_back(back.edge());
        (is_up ? a : b) = back.head;
        length += lengths_[back.edge()];
      }
      if (length >= 1) continue;
      tree_.trunk.root = source;
      tree_.trunk.edges.insert(tree_.trunk.edges.end(), down.rbegin(), down.rend());
      tree_.branches = {{source}, {partner.node}};
      take(tree_);
    }
  }
  for (const Index node : trunk_.seen) turn_of_[node] = no_index;
}

}  // namespace blindcut::multicut
