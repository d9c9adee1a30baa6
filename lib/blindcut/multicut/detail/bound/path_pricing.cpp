#include "blindcut/multicut/detail/bound/path_pricing.hpp"

#include <algorithm>
#include <functional>
#include <limits>

#include "blindcut/graph/detail/search.hpp"
#include "blindcut/multicut/detail/bound/tuning.hpp"

namespace blindcut::multicut {

PathPricing::PathPricing(const Instance& instance, const Lists& starting, const Tolls& tolls)
    : instance_(instance),
      network_(instance.network),
      starting_(starting),
      tolls_(tolls),
      trees_{Tree{SparseMap<Label>(network_.node_count())},
             Tree{SparseMap<Label>(network_.node_count())}},
      own_(network_.edge_count()),
      junctions_(network_.node_count()) {}

/// Tolls rise with the use, so the best path depends on the amount; all sizes get their turn.
double PathPricing::extra_amount(const Demand& pair, const PathFlow& flow, Random& random) const {
  if (!flow.empty())
    return std::ranges::max(flow, {}, &FlowPath::amount).amount *
           random.scale_in(tuning::next_amount);
  double narrowest = uncuttable;
  for (const Index end : {pair.source, pair.target}) {
    double widest = 0;
    for (const Arc& arc : network_.arcs(end)) widest = std::max(widest, network_.cost(arc.edge()));
    narrowest = std::min(narrowest, widest);
  }
  return narrowest == uncuttable ? 0 : narrowest * random.scale_in(tuning::first_amount);
}

/// A trace of the fill keeps paths short, and away from the edges that will soon have a toll.
inline float PathPricing::length(Index edge) const {
  const double unit = tolls_.use_of_unit(edge);
  if (unit == 0) return 0;
  if (unit == uncuttable) return std::numeric_limits<float>::infinity();
  Tolls::Bands others = tolls_.pressure(edge);
  const double own = own_.get(edge);
  if (own > 0) tolls_.add(others, -weight_, static_cast<float>(own * unit));
  const auto use = static_cast<float>(std::min((own + extra_) * unit, 2.0));
  return tolls_.toll(others, weight_, use) + (hop_length_ * (0.3F + tolls_.fill(edge) + use));
}

void PathPricing::scan(Way way) {
  Tree& tree = trees_.at(way);
  const Tree& other = trees_.at(opposite(way));
  std::ranges::pop_heap(tree.heap, std::greater(), &std::pair<float, Index>::first);
  const auto [distance, node] = tree.heap.back();
  tree.heap.pop_back();
  if (std::exchange(tree.labels[node].settled, true)) return;
  const Index branch = tree.labels[node].branch;
  tree.steps += 6 + (2 * network_.arcs(node).size());
  for (const Arc& arc : network_.arcs(node)) {
    const bool is_new = !tree.labels.contains(arc.head);
    const float known = is_new ? shortest_ + 1 : tree.labels[arc.head].distance;
    if (known <= distance || !network_.allows(arc.dart ^ way)) continue;
    const float reached = distance + length(arc.edge());
    if (!(reached < known)) continue;
    const bool branches = branch == no_index && tolls_.use_of_unit(arc.edge()) > 0;
    tree.labels[arc.head] = {reached, arc.dart, branches ? arc.edge() : branch};
    tree.heap.emplace_back(reached, arc.head);
    std::ranges::push_heap(tree.heap, std::greater(), &std::pair<float, Index>::first);
    if (!other.labels.contains(arc.head)) continue;
    if (is_new) meetings_.push_back(arc.head);
    shortest_ = std::min(shortest_, reached + other.labels.get(arc.head).distance);
  }
}

void PathPricing::search(const Demand& pair) {
  for (const Way way : {forwards, backwards}) {
    Tree& tree = trees_.at(way);
    const Index root = way == forwards ? pair.source : pair.target;
    tree.labels.clear();
    tree.labels.insert(root);
    tree.heap.assign(1, {0, root});
    tree.steps = 0;
  }
  meetings_.clear();
  shortest_ = tuning::longest_offer;
  auto& [from, to] = trees_;
  while (!from.heap.empty() && !to.heap.empty() &&
         from.heap.front().first + to.heap.front().first < shortest_) {
    scan(from.steps <= to.steps ? forwards : backwards);
  }
}

float PathPricing::length_over(Index node) const {
  return trees_[forwards].labels.get(node).distance + trees_[backwards].labels.get(node).distance;
}

Index PathPricing::parent(const Label& label) const {
  const Edge& edge = network_.edge(label.dart / 2);
  return label.dart % 2 == 0 ? edge.source : edge.target;
}

/// Lists the edges from a node up to `top`, or to the root.
void PathPricing::climb(Way way, Index node, Index top, std::vector<Index>& edges) const {
  while (node != top) {
    const Label label = trees_.at(way).labels.get(node);
    if (label.dart == no_index) return;
    if (tolls_.use_of_unit(label.dart / 2) > 0) edges.push_back(label.dart / 2);
    node = parent(label);
  }
}

void PathPricing::trace_trunk(Index meeting) {
  trunk_.clear();
  const float whole = length_over(meeting);
  for (Index node = meeting;; node = parent(trees_[forwards].labels[node])) {
    const Label& label = trees_[forwards].labels[node];
    trunk_.push_back({node, label.dart / 2, label.distance});
    if (label.dart == no_index) break;
  }
  std::ranges::reverse(trunk_);
  const SparseMap<Label>& labels = trees_[backwards].labels;
  for (Label label = labels.get(meeting); label.dart != no_index;) {
    const Index next = parent(label);
    trunk_.push_back({next, label.dart / 2, whole - labels.get(next).distance});
    label = labels.get(next);
  }
  junctions_.clear();
  for (Index place = 0; place < trunk_.size(); ++place)
    junctions_.insert(trunk_[place].node, {place});
}

/// Constant amortised time. It has no place if neither tree leads the node to the trunk.
PathPricing::Junction PathPricing::junction_of(Index node) {
  const Way way = trees_[forwards].labels.get(node).settled ? forwards : backwards;
  const SparseMap<Label>& labels = trees_.at(way).labels;
  if (junctions_.contains(node) || !labels.contains(node)) return junctions_.get(node);
  for (below_.clear(); !junctions_.contains(node); node = parent(labels.get(node)))
    below_.push_back(node);
  Junction top = junctions_.get(node);
  if (top.place != no_index && top.tree.value_or(way) != way) top = {};
  const float base = labels.get(node).distance - top.away;
  for (const Index lower : below_)
    junctions_.insert(lower, {top.place, labels.get(lower).distance - base, way});
  return junctions_.get(below_.front());
}

/// Along the trunk, if both ends reach it, and one-way edges allow that.
std::optional<float> PathPricing::length_by_trunk(const Demand& pair) {
  const Junction from = junction_of(pair.source);
  const Junction to = junction_of(pair.target);
  if (std::max(from.place, to.place) == no_index || from.place == to.place) return std::nullopt;
  if (network_.is_directed() &&
      (from.place > to.place || from.tree == forwards || to.tree == backwards))
    return std::nullopt;
  return from.away + to.away + std::abs(trunk_[from.place].distance - trunk_[to.place].distance);
}

FlowPath PathPricing::path_by_trunk(const Demand& pair) {
  FlowPath path;
  for (const Index end : {pair.source, pair.target}) {
    const Junction junction = junctions_[end];
    climb(junction.tree.value_or(forwards), end, trunk_[junction.place].node, path.edges);
  }
  const Index from = junctions_[pair.source].place;
  const Index to = junctions_[pair.target].place;
  for (Index place = std::min(from, to) + 1; place <= std::max(from, to); ++place) {
    if (tolls_.use_of_unit(trunk_[place].edge) > 0) path.edges.push_back(trunk_[place].edge);
  }
  return path;
}

void PathPricing::offer_to_others(Index pair, PathOffer& offer, Random& random) {
  const std::uint64_t search_steps = offer.steps;
  std::vector<std::pair<double, Index>> ranked;
  for (const Way way : {forwards, backwards}) {
    for (const Index node : trees_.at(way).labels.keys()) {
      if (offer.steps > 2 * search_steps) break;
      if (way == backwards && trees_[forwards].labels.contains(node)) continue;
      offer.steps += 2 * starting_[node].size();
      for (const Index other : starting_[node]) {
        const float profit = 1 - length_by_trunk(instance_.pairs[other]).value_or(1);
        if (other == pair || profit <= 0) continue;
        ranked.emplace_back(-profit * tolls_.weight(other) * random.scale_in(tuning::rider_noise),
                            other);
      }
    }
  }
  std::ranges::sort(ranked);
  std::uint64_t length = 0;
  for (const auto& [rank, other] : ranked) {
    if (length > tuning::rider_length(search_steps)) break;
    offer.others.emplace_back(other, path_by_trunk(instance_.pairs[other]));
    length += 10 + offer.others.back().second.edges.size();
  }
}

PathOffer PathPricing::offer(Index pair, const PathFlow& flow, double hops, Random random) {
  PathOffer offer;
  own_.clear();
  for (const FlowPath& path : flow) {
    for (const Index edge : path.edges) own_[edge] += path.amount;
    offer.steps += path.edges.size() / 2;
  }
  weight_ = tolls_.weight(pair);
  hop_length_ = static_cast<float>(tuning::hop_toll / hops);
  extra_ = extra_amount(instance_.pairs[pair], flow, random);
  search(instance_.pairs[pair]);
  offer.steps += 30 + trees_[forwards].steps + trees_[backwards].steps;

  std::erase_if(meetings_, [&](Index node) { return length_over(node) >= tuning::longest_offer; });
  if (meetings_.empty()) return offer;
  sort_by(meetings_, [&](Index node) { return length_over(node); });
  own_.clear();
  for (const Index node : meetings_) {
    const Index first = trees_[forwards].labels[node].branch;
    const Index last = trees_[backwards].labels[node].branch;
    const auto is_taken = [&](Index edge) { return edge != no_index && own_.contains(edge); };
    if (is_taken(first) || is_taken(last)) continue;
    FlowPath& path = offer.own.emplace_back();
    for (const Way way : {forwards, backwards}) climb(way, node, no_index, path.edges);
    for (const Index edge : path.edges) own_.insert(edge);
  }
  trace_trunk(meetings_.front());
  offer_to_others(pair, offer, random);
  return offer;
}

}  // namespace blindcut::multicut
