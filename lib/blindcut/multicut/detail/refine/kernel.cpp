#include "blindcut/multicut/detail/refine/kernel.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/graph/detail/node_pairs.hpp"
#include "blindcut/multicut/detail/refine/anneal.hpp"
#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

struct KernelMove::Kernel {
  Instance instance;
  Assignment start;
  Lists edges_behind;
  std::vector<Change::Reroute> pairs;  // each original pair, and its pair in the kernel
};

KernelMove::KernelMove(const SearchIndex& index)
    : index_(index),
      ball_(index.instance.network.node_count()),
      candidates_(index.instance.pairs.size()),
      live_load_(index.instance.network.edge_count()),
      node_of_(index.instance.network.node_count()) {}

/// The cuts through the ball come first, and then those of the pairs that end in it, which might be
/// better served here. Among each, heavy cuts are the likelier.
void KernelMove::choose_cuts(const Snapshot& snapshot, Index most, Random& random) {
  candidates_.clear();
  for (const Index node : ball_.keys()) {
    for (const Arc& arc : index_.instance.network.arcs(node)) {
      for (const Index cut : snapshot.cuts_at[arc.edge()]) candidates_.insert(cut);
      steps_ += 1 + snapshot.cuts_at[arc.edge()].size();
    }
  }
  const Index through = candidates_.size();
  if (random.chance(0.5)) {
    for (const Index node : ball_.keys()) {
      for (const auto [pair, other] : index_.partners.of(node))
        candidates_.insert(snapshot.plan.cut_of[pair]);
      steps_ += index_.partners.of(node).size() / 4;
    }
  }
  std::vector<std::pair<double, Index>> ranked;
  for (const Index cut : candidates_.keys()) {
    const double merit = snapshot.plan.choice_mass[cut] * random.uniform();
    ranked.emplace_back(ranked.size() < through ? -merit : -merit * 0.1, cut);
  }
  std::sort(ranked.begin(), ranked.end());
  live_cuts_.clear();
  for (Index at = 0; at < std::min(most, count_of(ranked)); ++at)
    live_cuts_.push_back(ranked[at].second);
}

/// A node's signature is the XOR of a random key for each live cut that it is inside of.
void KernelMove::sort_swaps(const Snapshot& snapshot) {
  swaps_.assign(1, {0, 0});
  for (const Index cut : live_cuts_) {
    const CutSpace::Side side = index_.space.side(snapshot.plan.cuts[cut]);
    for (const Index position : side.swaps()) swaps_.emplace_back(position, scramble(cut + 1));
  }
  std::sort(swaps_.begin(), swaps_.end());
  for (std::size_t at = 1; at < swaps_.size(); ++at) swaps_[at].second ^= swaps_[at - 1].second;
}

Index KernelMove::kernel_node(Index node) {
  if (node_of_.contains(node)) return node_of_.get(node);
  std::uint64_t signature = scramble(~std::uint64_t{node});
  if (!ball_.contains(node)) {
    const auto after = std::ranges::upper_bound(swaps_, index_.space.position(node), {},
                                                &std::pair<Index, std::uint64_t>::first);
    signature = (after - 1)->second;
  }
  make_room(slots_, signatures_.size(), [&](Index at) { return signatures_[at]; });
  Index& slot =
      slots_[find_slot(slots_, signature, [&](Index at) { return signatures_[at] == signature; })];
  if (slot == no_index) {
    slot = count_of(signatures_);
    signatures_.push_back(signature);
  }
  steps_ += 8;
  return node_of_[node] = slot;
}

KernelMove::Kernel KernelMove::build(const Snapshot& snapshot) {
  const Network& network = index_.instance.network;
  const Arrivals& arrivals = index_.arrivals;
  const Priced& plan = snapshot.plan;
  sort_swaps(snapshot);
  node_of_.clear();
  signatures_.clear();
  slots_.clear();
  live_load_.clear();
  for (const Index node : ball_.keys()) {
    for (const Arc& arc : network.arcs(node)) live_load_.insert(arc.edge());
  }
  for (const Index cut : live_cuts_) {
    for (const Index edge : plan.cuts[cut]) live_load_[edge] += plan.choice_mass[cut];
  }

  std::vector<Edge> edges;
  std::vector<Index> slots;
  std::vector<Index> kernel_edge;
  for (const Index id : live_load_.keys()) {
    const Edge& edge = network.edge(id);
    const double live = live_load_.get(id);
    const double fixed = plan.load[id] - live;
    // Exact for the present load and for none, and close in between.
    double discount = 1;
    if (fixed > 0) {
      discount = live > 0 ? (arrivals.chance(fixed + live) - arrivals.chance(fixed)) /
                                arrivals.chance(live)
                          : arrivals.slope(fixed) / arrivals.slope(0);
    }
    const Edge image{NodeId(kernel_node(edge.source)), NodeId(kernel_node(edge.target)),
                     edge.cost * std::max(discount, 1e-9)};
    kernel_edge.push_back(merge_pair(edges, slots, image, &Edge::cost));
  }

  Kernel kernel;
  kernel.edges_behind = Lists::gather(edges.size(), [&](auto put) {
    for (Index at = 0; at < kernel_edge.size(); ++at) put(kernel_edge[at], live_load_.keys()[at]);
  });
  slots.clear();
  std::vector<Index> image_cut;
  for (const Index cut : live_cuts_) {
    image_cut.clear();
    for (const Index edge : plan.cuts[cut])
      image_cut.push_back(kernel_edge[live_load_.place(edge)]);
    sort_unique(image_cut);
    const Index start_cut = kernel.start.cuts.add(image_cut);
    for (const Index id : snapshot.members[cut]) {
      const Demand& pair = index_.instance.pairs[id];
      const Demand image{NodeId(kernel_node(pair.source)), NodeId(kernel_node(pair.target)),
                         pair.weight};
      kernel.pairs.push_back(
          {id, merge_pair(kernel.instance.pairs, slots, image, &Demand::weight)});
      kernel.start.cut_of.resize(kernel.instance.pairs.size(), start_cut);
    }
  }
  kernel.instance.network = Network(signatures_.size(), std::move(edges));
  steps_ += (8 * kernel_edge.size()) + (2 * kernel.pairs.size());
  return kernel;
}

Change KernelMove::propose(const Snapshot& snapshot, Random random, const Run& run) {
  const Network& network = index_.instance.network;
  const auto size = static_cast<Index>(random.scale_in(tuning::kernel_nodes));
  const Edge& centre = network.edge(snapshot.costly_edge(random));
  ball_.clear();
  ball_.insert(centre.source);
  ball_.insert(centre.target);
  steps_ = grow_ball(network, ball_, size, random);
  choose_cuts(snapshot, size, random);
  const Kernel kernel = build(snapshot);

  BestResponse response(kernel.instance, index_.arrivals, run);
  const Priced start = price(kernel.instance, index_.arrivals, kernel.start);
  const Priced best = anneal(response, start, tuning::kernel_steps(index_.instance.size()), random);

  Change change{{}, {}, start.cost - best.cost, steps_ + response.steps()};
  if (best.load == start.load) return change;
  std::vector<Index> edges;
  for (Index cut = 0; cut < best.cuts.size(); ++cut) {
    edges.clear();
    for (const Index edge : best.cuts[cut]) {
      edges.insert(edges.end(), kernel.edges_behind[edge].begin(), kernel.edges_behind[edge].end());
    }
    std::sort(edges.begin(), edges.end());
    change.cuts.add(edges);
  }
  std::vector<Index> same_as(change.cuts.size(), no_index);
  for (const auto [pair, image] : kernel.pairs) {
    const Index old = snapshot.plan.cut_of[pair];
    const Index cut = best.cut_of[image];
    if (same_as[cut] == no_index && std::ranges::equal(change.cuts[cut], snapshot.plan.cuts[old])) {
      same_as[cut] = old;
    }
    if (same_as[cut] != old) change.moves.push_back({pair, cut});
  }
  return change;
}

}  // namespace blindcut::multicut
