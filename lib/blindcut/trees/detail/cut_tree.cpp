#include "blindcut/trees/detail/cut_tree.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

namespace blindcut {

CutTrees::CutTrees(const Network& network, std::vector<Index> terminals, Run run)
    : network_(network),
      terminals_(std::move(terminals)),
      run_(std::move(run)),
      component_(components(network.node_count(), network.edges())),
      forest_(network.edge_count() + label_count(component_) == network.node_count()),
      workers_(run_, network),
      batch_(terminals_.size() < 256 ? 1 : std::min<std::size_t>(terminals_.size() / 16, 256)),
      degree_(network.node_count(), -1),
      in_batch_(network.node_count()) {}

Tree CutTrees::build(std::span<const double> prices, double tolerance, std::uint64_t step_limit) {
  complete_ = true;
  steps_ = network_.node_count() + network_.edge_count();
  std::vector<Edge> links;
  if (forest_) {
    links.assign(network_.edges().begin(), network_.edges().end());
    for (Index edge = 0; edge < links.size(); ++edge) links[edge].cost = prices[edge];
    return rooted_tree(network_.node_count(), std::move(links), all_indices(network_.node_count()));
  }

  reset(prices);
  std::vector<Index> waiting = terminals_;
  sort_by(waiting, [&](Index node) { return std::pair(-degree_[node], scramble(node)); });
  const MinCut::Capacity capacity = [prices](Index edge) { return prices[edge]; };
  const std::function<void(std::size_t, unsigned)> solve = [&](std::size_t index, unsigned id) {
    Flow& flow = batch_[index];
    Worker& worker = workers_[id];
    flow.side.clear();
    if (index > 0 && run_.stopped()) return;
    flow.outside = partner(flow.inside, worker.seen, flow.steps);
    worker.flow.limit_steps((step_limit - std::min(step_limit, steps_)) /
                            ((batch_.size() + 7) / 8));
    flow.value = worker.flow.solve(flow.inside, flow.outside, capacity, tolerance);
    flow.side = worker.flow.side();
    flow.steps += worker.flow.steps();
    if (!worker.flow.side_holds_sources()) std::swap(flow.inside, flow.outside);
  };
  for (std::uint64_t next_poll = 0; complete_;) {
    const std::size_t size = fill_batch(waiting);
    if (size == 0) break;
    run_.for_each(size, solve);
    for (const Flow& flow : std::span(batch_).first(size)) {
      steps_ += flow.steps;
      in_batch_[flow.inside] = 0;
      if (flow.outside != no_index) in_batch_[flow.outside] = 0;
      if (flow.side.empty()) {
        complete_ = false;
      } else if (part_[flow.inside] == part_[flow.outside]) {
        split(flow);
      }
    }
    if (steps_ < std::min(next_poll, step_limit)) continue;
    next_poll = steps_ + 100'000;
    complete_ = complete_ && steps_ < step_limit && !run_.stopped();
    run_.report("minimum cuts",
                static_cast<double>(link_costs_.size()) / static_cast<double>(terminals_.size()));
  }
  complete_ = std::ranges::all_of(waiting, [&](Index terminal) { return alone(terminal); });
  std::reverse(waiting.begin(), waiting.end());
  for (const Index terminal : waiting) {
    if (alone(terminal)) continue;
    first_witnessed_[terminal] = no_index;
    split(
        {.inside = terminal, .outside = terminal, .value = degree_[terminal], .side = {terminal}});
  }

  links.reserve(link_costs_.size());
  for (std::size_t link = 0; link < link_costs_.size(); ++link) {
    links.push_back({NodeId(link_ends_[2 * link].part), NodeId(link_ends_[(2 * link) + 1].part),
                     link_costs_[link]});
  }
  return rooted_tree(terminal_count_.size(), std::move(links), part_);
}

void CutTrees::reset(std::span<const double> prices) {
  part_ = component_;
  first_witnessed_.assign(network_.node_count(), no_index);
  terminal_count_.assign(label_count(component_), 0);
  batch_count_.assign(terminal_count_.size() + terminals_.size(), 0);
  link_ends_.clear();
  link_costs_.clear();
  for (const Index terminal : terminals_) {
    ++terminal_count_[part_[terminal]];
    degree_[terminal] = 0;
    for (const Arc& arc : network_.arcs(terminal)) degree_[terminal] += prices[arc.edge()];
  }
}

/// Takes the terminals of least degree that are not yet alone, from the back of `waiting`, where
/// they stay until they are. Three quarters of a part stay out of the batch, so partners are near.
std::size_t CutTrees::fill_batch(std::vector<Index>& waiting) {
  std::size_t size = 0;
  auto first = waiting.end();
  while (first != waiting.begin() && size < batch_.size()) {
    const Index terminal = *--first;
    Index& taken = batch_count_[part_[terminal]];
    if (alone(terminal) || 4 * taken >= terminal_count_[part_[terminal]]) continue;
    ++taken;
    in_batch_[terminal] = 1;
    Flow& flow = batch_[size++];
    flow.inside = terminal;
    flow.outside = no_index;
    flow.steps = 0;
  }
  for (const Flow& flow : std::span(batch_).first(size)) batch_count_[part_[flow.inside]] = 0;
  waiting.erase(std::remove_if(first, waiting.end(), [&](Index node) { return alone(node); }),
                waiting.end());
  return size;
}

/// A nearest terminal of the same part; of those next to one node, that of greatest degree.
Index CutTrees::partner(Index terminal, SparseSet& seen, std::uint64_t& steps) const {
  seen.clear();
  seen.insert(terminal);
  Index best = no_index;
  for (Index next = 0; best == no_index; ++next) {
    const auto arcs = network_.arcs(seen.keys()[next]);
    steps += arcs.size();
    for (const Arc& arc : arcs) {
      const Index node = arc.head;
      if (!seen.insert(node) || degree_[node] < 0 || part_[node] != part_[terminal]) continue;
      if (in_batch_[node] == 0 && (best == no_index || degree_[node] > degree_[best])) best = node;
    }
  }
  return best;
}

/// The cut may cross earlier ones. It is straightened by moving only the part's own nodes, and each
/// neighbouring subtree as a whole, with its witness; that leaves its value as it is.
void CutTrees::split(const Flow& flow) {
  const Index outer = part_[flow.inside];
  const Index inner = count_of(terminal_count_);
  terminal_count_.push_back(0);
  for (const Index node : flow.side) {
    for (Index end = first_witnessed_[node]; end != no_index;
         end = link_ends_[end].next_of_witness) {
      if (link_ends_[end].part == outer) link_ends_[end].part = inner;
    }
    if (part_[node] != outer) continue;
    part_[node] = inner;
    if (degree_[node] >= 0) ++terminal_count_[inner];
  }
  terminal_count_[outer] -= terminal_count_[inner];
  link(inner, outer, flow);
}

void CutTrees::link(Index inner_part, Index outer_part, const Flow& flow) {
  for (const auto& [part, witness] :
       {std::pair(inner_part, flow.outside), std::pair(outer_part, flow.inside)}) {
    link_ends_.push_back({part, std::exchange(first_witnessed_[witness], count_of(link_ends_))});
  }
  link_costs_.push_back(flow.value);
}

}  // namespace blindcut
