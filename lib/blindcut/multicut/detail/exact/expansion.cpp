#include "blindcut/multicut/detail/exact/expansion.hpp"

#include <algorithm>
#include <cmath>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {

Expansion::Expansion(const Instance& instance, const Random& random, Run run)
    : network_(instance.network),
      partners_(instance),
      random_(random),
      run_(std::move(run)),
      flow_(network_),
      capacities_(network_.edge_count()),
      candidates_(network_.node_count()),
      barred_(network_.node_count()) {}

void Expansion::load(std::vector<Index> regions, std::uint64_t steps) {
  deadline_ = steps_ + steps;
  region_of_ = std::move(regions);
  members_.assign(label_count(region_of_), {});
  for (Index node = 0; node < region_of_.size(); ++node) members_[region_of_[node]].push_back(node);
  is_waiting_.assign(members_.size(), false);
  waiting_.clear();
  journal_.clear();
}

/// The nodes that the region may take, nearest first. It could take them all and hold no pair.
void Expansion::find_candidates(Index region) {
  std::vector<Index>& members = members_[region];
  candidates_.clear();
  barred_.clear();
  std::erase_if(members,
                [&](Index node) { return region_of_[node] != region || !barred_.insert(node); });
  const auto bar_partners = [&](Index node) {
    for (const Partner& partner : partners_.of(node)) barred_.insert(partner.node);
    steps_ += 1 + (partners_.of(node).size() / 4);
  };
  for (const Index node : members) bar_partners(node);
  std::uint64_t reach = tuning::expansion_reach(network_.edge_count(), members_.size());
  const auto look_around = [&](Index node) {
    const auto arcs = network_.arcs(node);
    const std::size_t first = random_.below(arcs.size());
    for (std::size_t at = first; at < first + arcs.size() && reach > 0; ++at) {
      const Index head = arcs[at < arcs.size() ? at : at - arcs.size()].head;
      if (barred_.contains(head) || !candidates_.insert(head)) continue;
      bar_partners(head);
      reach -= std::min<std::uint64_t>(reach, network_.arcs(head).size());
    }
    steps_ += arcs.size() / 2;
  };
  random_.shuffle(members);
  for (const Index node : members) look_around(node);
  for (Index next = 0; next < candidates_.size() && reach > 0; ++next)
    look_around(candidates_.keys()[next]);
}

/// Returns the rise in cost.
double Expansion::take(std::span<const Index> nodes, Index region) {
  double rise = 0;
  for (const Index node : nodes) {
    const Index old = std::exchange(region_of_[node], region);
    journal_.emplace_back(node, old);
    members_[region].push_back(node);
    for (const Arc& arc : network_.arcs(node)) {
      if (region_of_[arc.head] == old) rise += network_.cost(arc.edge());
      if (region_of_[arc.head] == region) rise -= network_.cost(arc.edge());
    }
    steps_ += network_.arcs(node).size() / 2;
  }
  return rise;
}

void Expansion::undo(std::size_t kept) {
  for (; journal_.size() > kept; journal_.pop_back()) {
    const auto [node, region] = journal_.back();
    region_of_[node] = region;
    members_[region].push_back(node);
  }
}

void Expansion::wake(Index region) {
  if (!is_waiting_[region]) waiting_.push_back(region);
  is_waiting_[region] = true;
}

/// The source's side joins the region. An edge between two other regions is saved only if both its
/// ends do, which is half its cost for each end, less half for parting them.
double Expansion::expand(Index region) {
  find_candidates(region);
  std::vector<Supply> supplies;
  for (const Index node : candidates_.keys()) {
    double pull = 0;
    for (const Arc& arc : network_.arcs(node)) {
      const double cost = network_.cost(arc.edge());
      const Index other = region_of_[arc.head];
      double& capacity = capacities_[arc.edge()];
      if (candidates_.contains(arc.head)) {
        capacity = other == region_of_[node] ? cost : cost / 2;
        pull += cost - capacity;
      } else {
        capacity = 0;
        if (other == region) pull += cost;
        if (other == region_of_[node]) pull -= cost;
      }
    }
    if (pull != 0) supplies.push_back({node, pull});
    steps_ += network_.arcs(node).size() / 2;
  }
  const std::uint64_t left = deadline_ - std::min(deadline_, steps_);
  flow_.limit_steps(left);
  flow_.solve(supplies, [&](Index edge) { return capacities_[edge]; }, MinCut::exact);
  steps_ += flow_.steps();
  if (flow_.steps() > left) return 0;
  std::vector<Index> joining = candidates_.keys();
  std::erase_if(joining,
                [&](Index node) { return flow_.on_side(node) != flow_.side_holds_sources(); });
  const std::size_t before = journal_.size();
  const double rise = take(joining, region);
  if (rise > 0) {
    undo(before);
    return 0;
  }
  double moved = 0;
  for (const Supply& supply : supplies) moved += std::abs(supply.amount);
  if (rise >= -1e-12 * moved) return rise;
  for (const Index node : joining) {
    for (const Arc& arc : network_.arcs(node)) {
      if (region_of_[arc.head] != region) wake(region_of_[arc.head]);
    }
  }
  return rise;
}

/// Expands the waiting regions, in random order, until none is left.
double Expansion::settle() {
  double rise = 0;
  while (!waiting_.empty() && may_go_on()) {
    std::vector<Index> sweep = std::exchange(waiting_, {});
    random_.shuffle(sweep);
    for (const Index region : sweep) {
      is_waiting_[region] = false;
      if (may_go_on()) rise += expand(region);
    }
  }
  return rise;
}

std::vector<Index> Expansion::descend(std::vector<Index> regions, std::uint64_t steps) {
  load(std::move(regions), steps);
  for (Index region = 0; region < members_.size(); ++region) wake(region);
  settle();
  return region_of_;
}

void Expansion::explore(Incumbent& incumbent, std::uint64_t steps) {
  load(incumbent.regions(), steps);
  double total = 0;
  while (may_go_on() && failures_ < tuning::expansion_patience(members_.size())) {
    journal_.clear();
    const Index region = random_.below(members_.size());
    find_candidates(region);
    std::span<const Index> taken = candidates_.keys();
    if (random_.chance(0.5)) {
      const double share = random_.scale_in(tuning::kick_share);
      taken = taken.first(static_cast<std::size_t>(share * static_cast<double>(taken.size())));
    }
    for (const Index node : taken) wake(region_of_[node]);
    double rise = take(taken, region);
    rise += settle();
    failures_ = rise < -1e-12 * incumbent.cost() ? 0 : failures_ + 1;
    if (rise > 0) undo(0);
    total += std::min(rise, 0.0);
  }
  if (total < 0) incumbent.offer_regions(region_of_);
}

}  // namespace blindcut::multicut
