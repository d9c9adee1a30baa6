#include "blindcut/multicut/detail/bound/path_flow.hpp"

#include <algorithm>
#include <cmath>

#include "blindcut/multicut/detail/bound/tuning.hpp"

namespace blindcut::multicut {
namespace {

/// About where a falling function that starts at `first` > 0 reaches 0, or else `limit`.
template <class Slope>
double find_root(Slope slope_at, double first, double trial, double limit) {
  double low = 0;
  double high = 0;
  double at_low = first;
  double at_high = 0;
  for (int turn = 0; turn < 8; ++turn) {
    trial = std::min(trial, limit);
    const double slope = slope_at(trial);
    if (std::abs(slope) < tuning::line_search_slack * first || (slope > 0 && trial == limit))
      return trial;
    (slope > 0 ? low : high) = trial;
    (slope > 0 ? at_low : at_high) = slope;
    trial = high > 0 ? std::lerp(low, high, std::clamp(at_low / (at_low - at_high), 0.1, 0.9))
                     : trial * first / std::max(first - slope, first / 6);
  }
  return low;
}

}  // namespace

inline float PathBalancer::toll_at(const Used& edge, float use) const {
  return use <= edge.free_use ? 0 : tolls_.toll(edge.others, weight_, use);
}

void PathBalancer::load(const PathFlow& flow, std::size_t first) {
  used_.clear();
  edges_.clear();
  places_.clear();
  starts_.assign(first + 1, 0);
  for (const FlowPath& path : std::span(flow).subspan(first)) {
    for (const Index edge : path.edges) {
      if (used_.insert(edge))
        edges_.push_back({tolls_.pressure(edge), tolls_.use_of_unit(edge), 0, 0, 0, 0, 0});
      places_.push_back(used_.place(edge));
    }
    starts_.push_back(places_.size());
  }
  for (const FlowPath& path : flow) {
    for (const Index id : path.edges) {
      if (!used_.contains(id)) continue;
      Used& edge = edges_[used_.place(id)];
      edge.use += static_cast<float>(path.amount * edge.use_of_unit);
    }
    steps_ += path.edges.size() / 2;
  }
  for (Used& edge : edges_) {
    edge.old_use = edge.use;
    tolls_.add(edge.others, -weight_, edge.use);
    edge.free_use = tolls_.free_use(edge.others, weight_);
    edge.toll = toll_at(edge, edge.use);
  }
  steps_ += 20 + (3 * edges_.size());
}

double PathBalancer::length(std::size_t path) {
  float sum = 0;
  for (std::size_t at = starts_[path]; at < starts_[path + 1]; ++at)
    sum += edges_[places_[at]].toll;
  return sum;
}

void PathBalancer::aim(std::size_t path, int sign) {
  for (std::size_t at = starts_[path]; at < starts_[path + 1]; ++at) {
    if (edges_[places_[at]].times == 0) direction_.push_back(places_[at]);
    edges_[places_[at]].times += sign;
  }
}

/// Goes along the direction for as long as that pays, and returns how far.
double PathBalancer::move(double earning, double limit) {
  std::erase_if(direction_, [&](Index place) { return edges_[place].times == 0; });
  double first = earning;
  double narrowest = 0;
  for (const Index place : direction_) {
    const Used& edge = edges_[place];
    first -= static_cast<float>(edge.times) * edge.toll;
    narrowest = std::max(narrowest, edge.use_of_unit);
    if (edge.times > 0)
      limit = std::min(limit, (Tolls::most_use - edge.use) / (edge.times * edge.use_of_unit));
  }
  const auto use_at = [](const Used& edge, double amount) {
    return std::max(0.0F, edge.use + static_cast<float>(edge.times * amount * edge.use_of_unit));
  };
  const auto slope_at = [&](double amount) {
    double slope = earning;
    for (const Index place : direction_) {
      const Used& edge = edges_[place];
      slope -= static_cast<float>(edge.times) * toll_at(edge, use_at(edge, amount));
    }
    steps_ += 2 + direction_.size();
    return slope;
  };
  const bool pays = first > 0 && limit > 0 && narrowest > 0;
  const double amount = pays ? find_root(slope_at, first, first / narrowest / 3, limit) : 0;
  for (const Index place : direction_) {
    Used& edge = edges_[place];
    if (amount > 0) {
      edge.use = use_at(edge, amount);
      edge.toll = toll_at(edge, edge.use);
    }
    edge.times = 0;
  }
  steps_ += 5 + (2 * direction_.size());
  direction_.clear();
  gain_ += amount * first / 2;
  return amount;
}

double PathBalancer::balance(Index pair, PathFlow& flow, std::size_t first) {
  weight_ = tolls_.weight(pair);
  gain_ = 0;
  load(flow, first);
  by_length_.clear();
  for (auto path = static_cast<Index>(first); path < flow.size(); ++path)
    by_length_.emplace_back(length(path), path);
  std::ranges::sort(by_length_);
  for (std::size_t at = 0; at < by_length_.size() / 2; ++at) {
    const auto [short_length, cheap] = by_length_[at];
    const auto [long_length, dear] = by_length_[by_length_.size() - 1 - at];
    if (long_length - short_length < tuning::toll_tolerance || flow[dear].amount == 0) continue;
    aim(cheap, 1);
    aim(dear, -1);
    const double amount = move(0, flow[dear].amount);
    flow[cheap].amount += amount;
    flow[dear].amount -= amount;
  }
  for (const auto& [old_length, path] : by_length_) {
    const double profit = 1 - length(path);
    if (std::abs(profit) < tuning::toll_tolerance) continue;
    const int sign = profit > 0 ? 1 : -1;
    aim(path, sign);
    flow[path].amount += sign * move(sign, profit > 0 ? uncuttable : flow[path].amount);
  }
  for (Index place = 0; place < edges_.size(); ++place) {
    Used& edge = edges_[place];
    if (edge.use == edge.old_use) continue;
    tolls_.add(edge.others, weight_, edge.use);
    tolls_.pressure(used_.keys()[place]) = edge.others;
  }
  std::erase_if(flow, [](const FlowPath& path) { return path.amount <= 0; });
  return weight_ * gain_;
}

}  // namespace blindcut::multicut
