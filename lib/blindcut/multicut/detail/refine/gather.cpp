#include "blindcut/multicut/detail/refine/gather.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "blindcut/multicut/detail/tuning.hpp"

namespace blindcut::multicut {

namespace {

std::size_t directed_nodes(const SearchIndex& index) {
  return index.instance.network.is_directed() ? index.instance.network.node_count() : 0;
}

}  // namespace

GatherMove::GatherMove(const SearchIndex& index)
    : index_(index),
      flow_(index.instance.network),
      shift_(index.instance, index.arrivals),
      region_(index.instance.network.node_count()),
      ball_(index.instance.network.node_count()),
      searches_{Search(directed_nodes(index)), Search(directed_nodes(index))},
      has_left_(index.instance.reversed.size()),
      leaving_(index.instance.pairs.size()),
      bid_(index.instance.pairs.size()),
      supply_(index.instance.network.node_count()) {
  flow_.limit_steps(tuning::gather_flow_steps(index.instance.size()));
}

/// The terminals on the smaller side of a cut. If pairs are ordered, the ends of the cut's own.
void GatherMove::add_side(const Snapshot& snapshot, Index cut, Random& random) {
  const Instance& instance = index_.instance;
  const auto edges = snapshot.plan.cuts[cut];
  if (!instance.network.is_directed()) {
    const CutSpace::Side side = index_.space.side(edges);
    std::array<std::vector<Index>, 2> sides;
    for (const Index node : index_.terminals) sides[side.contains(node) ? 1 : 0].push_back(node);
    steps_ += index_.terminals.size();
    for (const Index node : sides[sides[0].size() < sides[1].size() ? 0 : 1]) region_.insert(node);
    return;
  }
  steps_ += snapshot.members[cut].size();
  if (instance.reversed.empty()) {
    for (const Index pair : snapshot.members[cut])
      region_.insert(way_ == forwards ? instance.pairs[pair].source : instance.pairs[pair].target);
    return;
  }
  const Index pair = random.pick(snapshot.members[cut]);
  for (Search& search : searches_) search.restart(instance.network, forwards);
  searches_[0].add(instance.pairs[pair].source);
  searches_[1].add(instance.reversed[pair].source);
  for (; !searches_[0].is_closed() && !searches_[1].is_closed(); steps_ += 2) {
    for (Search& search : searches_)
      search.step([&](Index edge) { return !std::ranges::binary_search(edges, edge); });
  }
  for (const Index node : searches_.at(searches_[0].is_closed() ? 0 : 1).seen())
    region_.insert(node);
  absorb_ends();
}

/// Takes in the ends that lead nowhere but into the region, as a group's source may.
void GatherMove::absorb_ends() {
  const Network& network = index_.instance.network;
  ball_.clear();
  for (Index at = 0, size = region_.size(); at < size; ++at) {
    for (const Arc& arc : network.arcs(region_.keys()[at])) {
      ++steps_;
      if (region_.contains(arc.head) || index_.partners.of(arc.head, way_).empty() ||
          !ball_.insert(arc.head))
        continue;
      if (std::ranges::all_of(network.arcs(arc.head), [&](const Arc& onward) {
            return region_.contains(onward.head) || !network.allows(onward.dart ^ way_);
          }))
        region_.insert(arc.head);
    }
  }
}

/// A ball, or the side of a present cut, perhaps with a ball or a neighbouring cut's side added.
void GatherMove::guess_region(const Snapshot& snapshot, Random& random) {
  const Network& network = index_.instance.network;
  const Index edge = snapshot.costly_edge(random);
  const auto add_ball = [&](double largest) {
    ball_.clear();
    ball_.insert(random.chance(0.5) ? network.edge(edge).source : network.edge(edge).target);
    steps_ +=
        grow_ball(network, ball_, static_cast<Index>(random.scale_between(1, 2 + largest)), random);
    for (const Index node : ball_.keys()) region_.insert(node);
  };
  const auto add_some_side = [&] {
    const auto cuts = snapshot.cuts_at[edge];
    Index cut = random.pick(cuts);
    for (int again = 0; again < 3; ++again) {
      const Index other = random.pick(cuts);
      if (snapshot.plan.choice_mass[other] > snapshot.plan.choice_mass[cut]) cut = other;
    }
    add_side(snapshot, cut, random);
  };
  region_.clear();
  way_ = index_.partners.ways().size() > 1 && random.chance(0.5) ? backwards : forwards;
  const double half = network.node_count() / 2.0;
  const bool from_side = random.chance(0.5);
  if (from_side) add_some_side();
  if (from_side && random.chance(1.0 / 3)) {
    add_some_side();
  } else if (!from_side || random.chance(0.5)) {
    add_ball(from_side ? half / 4 : half);
  }
}

void GatherMove::find_leavers(const Snapshot& snapshot) {
  leavers_.clear();
  leaving_.clear();
  has_left_.clear();
  mass_ = 0;
  const bool can_leave_twice = !index_.instance.reversed.empty();
  for (const Index inner : region_.keys()) {
    for (const auto [id, outer] : index_.partners.of(inner, way_)) {
      if (region_.contains(outer) || (can_leave_twice && !has_left_.insert(id))) continue;
      const Demand& pair = index_.instance.pairs[id];
      leavers_.push_back({id, inner, outer});
      leaving_[snapshot.plan.cut_of[id]] += pair.weight;
      mass_ += pair.weight;
    }
    steps_ += 1 + index_.partners.of(inner, way_).size();
  }
}

/// Pricing the leavers' present cuts can dwarf the flow, where those have thousands of edges each.
bool GatherMove::affordable(const Snapshot& snapshot) const {
  std::uint64_t steps = steps_;
  for (const Index cut : leaving_.keys()) steps += 24 * snapshot.plan.cuts[cut].size();
  return steps < tuning::gather_pricing_steps(index_.instance.size());
}

/// Bids are raised by the factor `optimism`. `fee` is what a unit of mass adds to the new cut's
/// cost, as far as that is known. The flow may miss the best cut by about the share `roughness`.
std::vector<Index> GatherMove::best_cut(const Snapshot& snapshot, double optimism, double fee,
                                        double roughness) {
  const Network& network = index_.instance.network;
  const Arrivals& arrivals = index_.arrivals;
  const Priced& plan = snapshot.plan;
  // A cut's pairs bid their share of what is saved if all the leavers go.
  shift_.reset(plan.load);
  bid_.clear();
  double mass = 0;
  for (const Index cut : leaving_.keys()) {
    if (-shift_.price(plan.cuts[cut], -leaving_.get(cut)) < fee * leaving_.get(cut) * 0.9) continue;
    bid_.insert(cut);
    mass += leaving_.get(cut);
  }
  for (const Index cut : bid_.keys()) shift_.add(plan.cuts[cut], -leaving_.get(cut));
  std::size_t longest = 0;
  for (const Index cut : bid_.keys()) {
    longest = std::max(longest, plan.cuts[cut].size());
    double bid = 0;
    for (const Index edge : plan.cuts[cut]) {
      const double rest = shift_.load(edge);
      bid += network.cost(edge) * (arrivals.chance(plan.load[edge]) - arrivals.chance(rest)) /
             (plan.load[edge] - rest);
    }
    bid_[cut] = std::max(0.0, bid * optimism);
    steps_ += 20 * plan.cuts[cut].size();
  }
  supply_.clear();
  for (const auto [pair, inner, outer] : leavers_) {
    const double bid = bid_.get(plan.cut_of[pair]) * index_.instance.pairs[pair].weight;
    supply_[inner] += bid;
    supply_[outer] -= bid;
  }
  std::vector<Supply> supplies;
  for (const Index node : supply_.keys())
    supplies.push_back({node, way_ == forwards ? supply_.get(node) : -supply_.get(node)});
  const double on_unused = arrivals.chance(mass);
  flow_.solve(
      supplies,
      [&](Index edge) {
        const double rest = shift_.load(edge);
        return network.cost(edge) *
               (rest == 0 ? on_unused : arrivals.chance(rest + mass) - arrivals.chance(rest));
      },
      roughness / static_cast<double>(20 + longest));
  steps_ += flow_.steps() + leavers_.size();
  return flow_.cut();
}

/// What a unit of mass costs on the new cut, once the leavers are on it.
double GatherMove::marginal_fee(std::span<const Index> cut) const {
  const double sliver = mass_ * 1e-3;
  return sliver > 0 ? -shift_.price(cut, -sliver) / sliver : 0;
}

/// Moves all leavers to the new cut, and then lets each old cut's share go back if that is cheaper.
Change GatherMove::settle(const Snapshot& snapshot, std::span<const Index> cut) {
  const Priced& plan = snapshot.plan;
  shift_.reset(plan.load);
  double rise = shift_.add(cut, mass_);
  std::vector<Index> joining = leaving_.keys();
  for (const Index old : joining) rise += shift_.add(plan.cuts[old], -leaving_.get(old));

  for (int round = 0; round < tuning::settling_rounds; ++round) {
    const double fee = marginal_fee(cut);
    const std::size_t went_back = std::erase_if(joining, [&](Index old) {
      const double mass = leaving_.get(old);
      steps_ += 4 * plan.cuts[old].size();
      // For a light group the fee is close enough, and spares a pass over the new cut.
      if (mass < mass_ * 0.01 && shift_.price(plan.cuts[old], mass) > fee * mass * 1.01)
        return false;
      steps_ += 4 * cut.size();
      const double back = shift_.add(cut, -mass) + shift_.add(plan.cuts[old], mass);
      if (back < 0) {
        rise += back;
        mass_ -= mass;
        leaving_[old] = 0;
        return true;
      }
      shift_.add(cut, mass);
      shift_.add(plan.cuts[old], -mass);
      return false;
    });
    if (went_back == 0 || joining.empty()) break;
  }
  Change change{{}, {}, -rise, 0};
  if (rise >= 0) return change;
  change.cuts.add(cut);
  for (const Leaver& leaver : leavers_) {
    if (leaving_.get(plan.cut_of[leaver.pair]) > 0) change.moves.push_back({leaver.pair, 0});
  }
  return change;
}

Change GatherMove::propose(const Snapshot& snapshot, Random random, const Run& run) {
  steps_ = 0;
  guess_region(snapshot, random);
  find_leavers(snapshot);
  Change best;
  const double optimism = random.scale_in(tuning::optimism);
  const double roughness = random.scale_in(tuning::roughness);
  double fee = 0;
  std::vector<Index> last;
  for (int round = 0;
       round < tuning::gather_rounds && !leavers_.empty() && affordable(snapshot) && !run.stopped();
       ++round) {
    const std::vector<Index> cut = best_cut(snapshot, optimism, fee, roughness);
    if (cut.empty() || cut == last) break;
    region_.clear();
    for (const Index node : flow_.side()) region_.insert(node);
    if (index_.instance.network.is_directed()) {
      way_ = flow_.side_holds_sources() ? forwards : backwards;
      absorb_ends();
    }
    find_leavers(snapshot);
    if (leavers_.empty() || !affordable(snapshot)) break;

    Change change = settle(snapshot, cut);
    fee = marginal_fee(cut);
    if (change.promised_gain > best.promised_gain) best = std::move(change);
    if (round > 0 && best.moves.empty()) break;
    find_leavers(snapshot);
    last = cut;
  }
  best.steps = steps_;
  return best;
}

}  // namespace blindcut::multicut
