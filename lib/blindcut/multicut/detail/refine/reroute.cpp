#include "blindcut/multicut/detail/refine/reroute.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

RerouteMove::RerouteMove(const SearchIndex& index)
    : index_(index),
      flow_(index.instance.network),
      shift_(index.instance, index.arrivals),
      ball_(index.instance.network.node_count()),
      pairs_(index.instance.pairs.size()),
      option_of_(index.instance.pairs.size()) {
  flow_.limit_steps(tuning::reroute_flow_steps(index.instance.size()));
}

void RerouteMove::choose_pairs(const Snapshot& snapshot, Index edge, Random& random) {
  const Instance& instance = index_.instance;
  pairs_.clear();
  const auto add_users = [&](Index used) {
    for (const Index cut : snapshot.cuts_at[used]) {
      for (const Index pair : snapshot.members[cut]) pairs_.insert(pair);
      steps_ += snapshot.members[cut].size();
    }
  };
  const double kind = random.uniform();
  if (kind < 0.25) {
    const Demand& some =
        instance.pairs[random.pick(snapshot.members[random.pick(snapshot.cuts_at[edge])])];
    const Way way = random.chance(0.5) ? forwards : backwards;
    for (const Partner& partner :
         index_.partners.of(way == forwards ? some.source : some.target, way))
      pairs_.insert(partner.pair);
  } else {
    add_users(edge);
  }
  if (kind > 0.6) {
    ball_.clear();
    ball_.insert(instance.network.edge(edge).source);
    ball_.insert(instance.network.edge(edge).target);
    steps_ += grow_ball(instance.network, ball_,
                        static_cast<Index>(random.scale_in(tuning::reroute_nodes)), random);
    for (const Index node : ball_.keys()) {
      for (const Arc& arc : instance.network.arcs(node)) add_users(arc.edge());
    }
  }

  std::vector<std::pair<double, Index>> ranked;
  for (const Index pair : pairs_.keys())
    ranked.emplace_back(-instance.pairs[pair].weight * random.uniform(), pair);
  std::sort(ranked.begin(), ranked.end());
  ranked.resize(std::min(ranked.size(), tuning::most_loose_pairs));
  steps_ += 10 * std::uint64_t{pairs_.size()};
  loose_.clear();
  cuts_ = {};
  option_of_.clear();
  for (const auto& [merit, pair] : ranked) {
    const Index old = snapshot.plan.cut_of[pair];
    if (option_of_.insert(old, cuts_.size())) cuts_.add(snapshot.plan.cuts[old]);
    loose_.push_back({pair, instance.pairs[pair].weight, {option_of_.get(old)}});
  }
}

/// What a unit of this mass adds to the edge's expected cost, with a trace of the average cost.
double RerouteMove::price(Index edge, double mass) const {
  const Arrivals& arrivals = index_.arrivals;
  const double load = shift_.load(edge);
  return ((arrivals.chance(load + mass) - arrivals.chance(load)) / mass) +
         (tuning::average_cost_trace / (load + (1 / arrivals.slope(0))));
}

/// Makes the pair's minimum cut an option for all the pairs that it separates.
void RerouteMove::add_cut(const Loose& loose, const MinCut::Capacity& capacity) {
  const Instance& instance = index_.instance;
  const Demand& ends = instance.pairs[loose.pair];
  flow_.solve(ends.source, ends.target, capacity, tuning::directed_tolerance);
  steps_ += flow_.steps() + tuning::flow_overhead + (2 * loose_.size());
  if (flow_.side().empty()) return;
  const std::vector<Index> cut = flow_.cut();
  Index option = 0;
  while (option < cuts_.size() && !std::ranges::equal(cuts_[option], cut)) ++option;
  if (option == cuts_.size()) cuts_.add(cut);

  const Way way = flow_.side_holds_sources() ? forwards : backwards;
  // An end that leads nowhere but into the side might as well be on it.
  const auto is_inside = [&](Index end) {
    return flow_.on_side(end) ||
           std::ranges::all_of(instance.network.arcs(end), [&](const Arc& arc) {
             return flow_.on_side(arc.head) || !instance.network.allows(arc.dart ^ way);
           });
  };
  const auto is_separated = [&](const Demand& pair) {
    return way == forwards ? !flow_.on_side(pair.target) && is_inside(pair.source)
                           : !flow_.on_side(pair.source) && is_inside(pair.target);
  };
  for (Loose& other : loose_) {
    if (std::ranges::count(other.options, option) > 0) continue;
    if (is_separated(instance.pairs[other.pair]) ||
        (!instance.reversed.empty() && is_separated(instance.reversed[other.pair])))
      other.options.push_back(option);
  }
}

void RerouteMove::take(Loose& loose, Index option) {
  if (loose.chosen != no_index) rise_ += shift_.add(cuts_[loose.chosen], -loose.mass);
  loose.chosen = option;
  if (option == no_index) return;
  rise_ += shift_.add(cuts_[option], loose.mass);
  steps_ += 6 * cuts_[option].size();
}

/// Whether the pair has moved.
bool RerouteMove::settle(Loose& loose) {
  const Index before = loose.chosen;
  if (loose.options.size() == 1 && before != no_index) return false;
  take(loose, no_index);
  Index best = before;
  double least = uncuttable;
  for (const Index option : loose.options) {
    const double rise = shift_.price(cuts_[option], loose.mass) * (option == before ? 1 - 1e-9 : 1);
    steps_ += 3 * cuts_[option].size();
    if (rise < least) std::tie(least, best) = std::pair(rise, option);
  }
  take(loose, best);
  return best != before;
}

Change RerouteMove::propose(const Snapshot& snapshot, Random random, const Run& run) {
  const Network& network = index_.instance.network;
  steps_ = 0;
  rise_ = 0;
  const Index edge = random.chance(tuning::reroute_anywhere)
                         ? random.pick(snapshot.plan.cuts[random.pick(snapshot.plan.cut_of)])
                         : snapshot.costly_edge(random);
  choose_pairs(snapshot, edge, random);
  shift_.reset(snapshot.plan.load);
  double unplaced = 0;
  for (const Loose& loose : loose_) {
    rise_ += shift_.add(cuts_[loose.options.front()], -loose.mass);
    steps_ += 3 * cuts_[loose.options.front()].size();
    unplaced += loose.mass;
  }

  const Index banned = random.chance(0.4) ? edge : no_index;
  const double noise = random.chance(0.5) ? random.uniform() * tuning::reroute_noise : 0;
  const std::uint64_t salt = random.bits();
  const double joining = random.uniform();
  const auto flow_for = [&](const Loose& loose, double mass, bool distorted) {
    const double unused = index_.arrivals.chance(mass) / mass;
    add_cut(loose, [&](Index id) {
      const double plain = network.cost(id) * (shift_.load(id) == 0 ? unused : price(id, mass));
      if (!distorted) return plain;
      if (id == banned) return 1e3 * network.cost(id) * unused;
      return plain * (1 + (noise * static_cast<double>(scramble(salt + id) >> 11U) * 0x1p-53));
    });
  };
  const std::uint64_t most_steps = tuning::reroute_steps(index_.instance.size());
  for (Loose& loose : loose_) {
    if (loose.options.size() == 1 && steps_ < most_steps && !run.stopped())
      flow_for(loose, loose.mass + (joining * std::max(0.0, unplaced - loose.mass)), true);
    unplaced -= loose.mass;
    take(loose, loose.options.back());
  }
  for (int round = 0; round < tuning::settling_rounds; ++round) {
    bool moved = false;
    for (Loose& loose : loose_) {
      if (round == 1 && steps_ < most_steps && &loose - loose_.data() < tuning::reroute_polish) {
        const Index chosen = loose.chosen;
        take(loose, no_index);
        flow_for(loose, loose.mass, false);
        take(loose, chosen);
      }
      moved = settle(loose) || moved;
    }
    if (!moved && round > 0) break;
  }

  Change change{{}, {}, -rise_, steps_};
  if (rise_ > 1e-13 * snapshot.plan.cost) return change;
  for (const Loose& loose : loose_) {
    if (loose.chosen != loose.options.front()) change.moves.push_back({loose.pair, loose.chosen});
  }
  if (!change.moves.empty()) change.cuts = std::move(cuts_);
  return change;
}

}  // namespace blindcut::multicut
