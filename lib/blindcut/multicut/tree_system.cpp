#include "blindcut/multicut/tree_system.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/trees/detail/tree_paths.hpp"

// A cluster is a range of places in depth-first order. The mass that crosses it is a sum over that
// range, in a Fenwick tree, when each pair counts once at each end and minus twice where its ends
// meet. The pairs that cross it are found in a segment tree of how far left and right the pairs at
// each place reach. Only places where pairs end or meet are numbered.

namespace blindcut::multicut {

struct TreeSystem::Data {
  struct Path {
    Index source;
    Index target;
    Index meeting;
  };
  struct Partner {
    Index place;
    Index pair;
  };

  std::vector<Index> parents;
  std::vector<double> costs;
  std::vector<Index> first_place;  // by cluster
  std::vector<Index> end_place;    // by cluster
  std::vector<Index> cluster_at;   // by place
  std::vector<Path> paths;         // by pair, as places
  std::vector<Index> cheapest;     // by pair
  ListsOf<Partner> partners;       // by place, in rising order
};

TreeSystem::TreeSystem(const Tree& tree, std::span<const Demand> pairs) {
  const auto homes = tree.homes();
  for (const Demand& pair : pairs) {
    require_index(std::max(pair.source, pair.target), homes.size(), "node");
    require(homes[pair.source] != homes[pair.target], "no cluster separates nodes {} and {}",
            Index{pair.source}, Index{pair.target});
  }
  Data data;
  data.parents.assign(tree.parents().begin(), tree.parents().end());
  data.costs.assign(tree.costs().begin(), tree.costs().end());
  data.cheapest = cheapest_separators(tree, pairs);

  const std::vector<Index> meetings = common_clusters(tree, pairs);
  std::vector<bool> is_place(tree.size());
  for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
    is_place[homes[pairs[pair].source]] = is_place[homes[pairs[pair].target]] = true;
    is_place[meetings[pair]] = true;
  }
  auto& place = data.first_place;
  for (Index cluster = 0; cluster <= tree.size(); ++cluster) {
    place.push_back(count_of(data.cluster_at));
    if (cluster < tree.size() && is_place[cluster]) data.cluster_at.push_back(cluster);
  }
  for (const Index end : tree.ends()) data.end_place.push_back(place[end]);
  for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
    data.paths.push_back({place[homes[pairs[pair].source]], place[homes[pairs[pair].target]],
                          place[meetings[pair]]});
  }

  using FarEnds = ListsOf<Data::Partner>;
  const FarEnds unsorted = FarEnds::gather(data.cluster_at.size(), [&](auto put) {
    for (Index pair = 0; pair < data.paths.size(); ++pair) {
      put(data.paths[pair].source, Data::Partner{data.paths[pair].target, pair});
      put(data.paths[pair].target, Data::Partner{data.paths[pair].source, pair});
    }
  });
  data.partners = FarEnds::gather(unsorted.size(), [&](auto put) {
    for (Index from = 0; from < unsorted.size(); ++from) {
      for (const auto [to, pair] : unsorted[from]) put(to, Data::Partner{from, pair});
    }
  });
  data_ = std::make_shared<const Data>(std::move(data));
}

std::size_t TreeSystem::element_count() const { return data_->paths.size(); }

std::span<const double> TreeSystem::costs() const { return data_->costs; }

bool TreeSystem::covers(Index cluster, Index pair) const {
  require_index(cluster, choice_count(), "cluster");
  require_index(pair, element_count(), "pair");
  const auto inside = [&](Index place) {
    return data_->first_place[cluster] <= place && place < data_->end_place[cluster];
  };
  return inside(data_->paths[pair].source) != inside(data_->paths[pair].target);
}

Offer TreeSystem::cheapest(Index pair) const {
  require_index(pair, element_count(), "pair");
  return {data_->cheapest[pair], data_->costs[data_->cheapest[pair]]};
}

TreeSystem::Pass TreeSystem::start(std::span<const double> masses, const Forecast&) const {
  require(masses.size() == element_count(), "the forecast has {} elements for {} pairs",
          masses.size(), element_count());
  return {*data_, masses};
}

double TreeSystem::expected_cost(const Mapping& mapping, const Forecast& forecast) const {
  return forecast.expected_cost(mapping, costs());
}

setcover::SetSystem TreeSystem::written_out() const {
  std::vector<setcover::Set> sets;
  sets.reserve(choice_count());
  for (const double cost : costs()) sets.push_back({cost});
  for (Index pair = 0; pair < element_count(); ++pair) {
    const auto& path = data_->paths[pair];
    walk_path(data_->parents, data_->cluster_at[path.source], data_->cluster_at[path.target],
              [&](Index cluster) { sets[cluster].elements.push_back(pair); });
  }
  return {element_count(), sets};
}

TreeSystem::Pass::Pass(const Data& data, std::span<const double> masses)
    : data_(&data), masses_(masses), removed_(masses.size()), sums_(data.cluster_at.size() + 1) {
  const Index places = count_of(data.cluster_at);
  for (std::size_t pair = 0; pair < masses.size(); ++pair) {
    sums_[data.paths[pair].source + 1] += masses[pair];
    sums_[data.paths[pair].target + 1] += masses[pair];
    sums_[data.paths[pair].meeting + 1] -= 2 * masses[pair];
  }
  for (Index at = 1; at <= places; ++at) {
    if (const Index above = at + (at & -at); above <= places) sums_[above] += sums_[at];
  }
  reach_.resize(std::size_t{2} * places);
  for (Index place = 0; place < places; ++place) {
    unseen_.push_back({0, count_of(data.partners[place])});
    reach_[places + place] = reach_of(place);
  }
  for (std::size_t at = places; at-- > 1;) {
    reach_[at] = {std::min(reach_[2 * at].low, reach_[(2 * at) + 1].low),
                  std::max(reach_[2 * at].high, reach_[(2 * at) + 1].high)};
  }
}

TreeSystem::Pass::Range TreeSystem::Pass::reach_of(Index place) const {
  const auto [low, high] = unseen_[place];
  if (low == high) return {};
  return {data_->partners[place][low].place, data_->partners[place][high - 1].place + 1};
}

double TreeSystem::Pass::ratio(Index cluster) const {
  require_index(cluster, data_->costs.size(), "cluster");
  double mass = 0;
  Index low = data_->first_place[cluster];
  Index high = data_->end_place[cluster];
  for (; high > low; high &= high - 1) mass += sums_[high];
  for (; low > high; low &= low - 1) mass -= sums_[low];
  return mass > 0 ? data_->costs[cluster] / mass : std::numeric_limits<double>::infinity();
}

void TreeSystem::Pass::add_to_path(Index pair, double mass) {
  const auto add = [&](Index place, double amount) {
    for (Index at = place + 1; at < sums_.size(); at += at & -at) sums_[at] += amount;
  };
  add(data_->paths[pair].source, mass);
  add(data_->paths[pair].target, mass);
  add(data_->paths[pair].meeting, -2 * mass);
}

void TreeSystem::Pass::remove(Index pair) {
  require_index(pair, removed_.size(), "pair");
  if (!removed_[pair]) add_to_path(pair, -masses_[pair]);
  removed_[pair] = true;
}

std::vector<Index> TreeSystem::Pass::members(Index cluster) {
  require_index(cluster, data_->costs.size(), "cluster");
  const Range inside{data_->first_place[cluster], data_->end_place[cluster]};
  const Index places = count_of(unseen_);
  std::vector<Index> found;
  for (Index low = inside.low + places, high = inside.high + places; low < high;
       low /= 2, high /= 2) {
    if (low % 2 == 1) collect(low++, inside, found);
    if (high % 2 == 1) collect(--high, inside, found);
  }
  return found;
}

/// Gathers, below one node of the segment tree, the pairs that reach out of `inside`, and forgets
/// the removed ones that it meets first. A stale reach is too wide, which costs one visit.
void TreeSystem::Pass::collect(Index at, Range inside, std::vector<Index>& found) {
  Range& reach = reach_[at];
  if (inside.low <= reach.low && reach.high <= inside.high) return;
  if (at < unseen_.size()) {
    const Index left = 2 * at;
    collect(left, inside, found);
    collect(left + 1, inside, found);
    reach = {std::min(reach_[left].low, reach_[left + 1].low),
             std::max(reach_[left].high, reach_[left + 1].high)};
    return;
  }
  const Index place = at - count_of(unseen_);
  const auto partners = data_->partners[place];
  auto& [low, high] = unseen_[place];
  while (low < high && removed_[partners[low].pair]) ++low;
  while (low < high && removed_[partners[high - 1].pair]) --high;
  reach = reach_of(place);
  const auto take = [&](Index pair) {
    if (!removed_[pair]) found.push_back(pair);
  };
  for (Index left = low; left < high && partners[left].place < inside.low; ++left) {
    take(partners[left].pair);
  }
  for (Index right = high; right > low && partners[right - 1].place >= inside.high; --right) {
    take(partners[right - 1].pair);
  }
}

}  // namespace blindcut::multicut
