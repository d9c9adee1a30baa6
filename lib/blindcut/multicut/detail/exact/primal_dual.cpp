#include "blindcut/multicut/detail/exact/primal_dual.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <utility>

#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

template <class Block>
float lane_sum(Block block) {
  return (block[0] + block[1]) + (block[2] + block[3]);
}

}  // namespace

PrimalDual::PrimalDual(const Network& network, std::span<const Index> terminals,
                       const Incumbent& incumbent)
    : network_(network),
      label_of_(network.node_count(), no_index),
      labels_(static_cast<Index>(terminals.size())),
      blocks_((labels_ + lanes - 1) / lanes),
      unit_(incumbent.cost() / static_cast<double>(incumbent.edges().size())),
      most_cost_(2 * incumbent.cost()),
      paces_(network.node_count()),
      thresholds_(network.node_count()),
      shares_(network.node_count() * blocks_),
      reflected_(shares_),
      prices_(network.node_count()) {
  for (Index label = 0; label < labels_; ++label) {
    label_of_[terminals[label]] = label;
    shares_[(terminals[label] * blocks_) + (label / lanes)][label % lanes] = 1;
  }
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    const auto [a, b, cost] = network.edge(edge);
    if (label_of_[a] != no_index || label_of_[b] != no_index) continue;
    const float pace = std::clamp(scaled(cost), tuning::least_edge_pace, tuning::most_edge_pace);
    links_.push_back({edge, a, b, scaled(cost) / 2, pace / 2});
    paces_[a] += pace;
    paces_[b] += pace;
  }
  for (Index node = 0; node < network.node_count(); ++node) {
    if (label_of_[node] != no_index) continue;
    free_nodes_.push_back(node);
    paces_[node] = 1 / std::max(paces_[node], tuning::least_edge_pace);
    for (Index label = 0; label < labels_; ++label)
      shares_[(node * blocks_) + (label / lanes)][label % lanes] = 1 / static_cast<float>(labels_);
  }
  share_anchor_ = shares_;
  flows_.resize(links_.size() * blocks_);
  flow_anchor_ = flows_;
  restrict(std::vector<bool>(std::size_t{network.node_count()} * labels_));
}

float PrimalDual::scaled(double cost) const {
  return static_cast<float>(std::min(cost, most_cost_) / unit_);
}

void PrimalDual::restrict(std::vector<bool> banned) {
  banned_ = std::move(banned);
  own_costs_.assign(shares_.size(), Block{} + 1e30F);
  for (const Index node : free_nodes_) {
    Block* const own = &own_costs_[node * blocks_];
    for (Index label = 0; label < labels_; ++label) {
      if (!banned_[(std::size_t{node} * labels_) + label]) own[label / lanes][label % lanes] = 0;
    }
    for (const Arc& arc : network_.arcs(node)) {
      if (const Index label = label_of_[arc.head]; label != no_index)
        own[label / lanes][label % lanes] -= scaled(network_.cost(arc.edge()));
    }
  }
  gradient_ = own_costs_;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    for (std::size_t at = 0; at < blocks_; ++at) {
      gradient_[(links_[link].source * blocks_) + at] += flows_[(link * blocks_) + at];
      gradient_[(links_[link].target * blocks_) + at] -= flows_[(link * blocks_) + at];
    }
  }
  if (iterations_ > 0) balance_ = tuning::balance_after_branching;
  iterations_ = 0;
  bound_ = 0;
  value_ = uncuttable;
}

/// The projection onto the simplex lowers all shares by one threshold. Newton's method finds that
/// exactly, and from the last one mostly in a single step.
template <std::size_t Blocks>
void PrimalDual::move_shares(float pull, bool is_last) {
  const std::size_t blocks = Blocks > 0 ? Blocks : blocks_;
  const float inverse_balance = 1 / balance_;
  const Block zero{};
  for (const Index node : free_nodes_) {
    const std::size_t first = node * blocks;
    Block* const shares = &shares_[first];
    Block* const gradient = &gradient_[first];
    Block* const reflected = &reflected_[first];
    const Block* const own_costs = &own_costs_[first];
    const Block* const anchor = &share_anchor_[first];
    const float pace = paces_[node] * inverse_balance;
    for (std::size_t at = 0; at < blocks; ++at) {
      reflected[at] = shares[at] - (pace * gradient[at]);
      gradient[at] = own_costs[at];
    }
    float threshold = thresholds_[node];
    for (Index round = 0; round < labels_ + 2; ++round) {
      Block sums{};
      Block counts{};
      for (std::size_t at = 0; at < blocks; ++at) {
        const auto is_above = reflected[at] > threshold;
        sums += is_above ? reflected[at] : zero;
        counts += is_above ? zero + 1 : zero;
      }
      const float count = lane_sum(counts);
      const float last =
          std::exchange(threshold, count == 0 ? -1e12F : (lane_sum(sums) - 1) / count);
      decltype(zero > zero) crossed{};
      for (std::size_t at = 0; at < blocks; ++at)
        crossed |= (reflected[at] > last) ^ (reflected[at] > threshold);
      const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(crossed);
      if ((halves[0] | halves[1]) == 0) break;
    }
    thresholds_[node] = threshold;
    for (std::size_t at = 0; at < blocks; ++at) {
      const Block lowered = reflected[at] - threshold;
      const Block moved = lowered > zero ? lowered : zero;
      const Block beyond = moved + moved - shares[at];
      reflected[at] = beyond;
      shares[at] = is_last ? moved : beyond + (pull * (anchor[at] - beyond));
    }
  }
}

template <std::size_t Blocks>
void PrimalDual::move_flows(float pull, bool is_last) {
  const std::size_t blocks = Blocks > 0 ? Blocks : blocks_;
  const float balance = balance_;
  Block* flow = flows_.data();
  const Block* anchor = flow_anchor_.data();
  Block* gradient = gradient_.data();
  const Block* reflected = reflected_.data();
  for (const Link link : links_) {
    const float pace = link.pace * balance;
    const Block most = Block{} + link.limit;
    const Block least = -most;
    for (std::size_t at = 0; at < blocks; ++at, ++flow, ++anchor) {
      const std::size_t source = (link.source * blocks) + at;
      const std::size_t target = (link.target * blocks) + at;
      Block moved = *flow + (pace * (reflected[source] - reflected[target]));
      moved = moved < most ? moved : most;
      moved = moved > least ? moved : least;
      if (!is_last) {
        moved += moved - *flow;
        moved += pull * (*anchor - moved);
      }
      *flow = moved;
      gradient[source] += moved;
      gradient[target] -= moved;
    }
  }
}

template <std::size_t Blocks>
void PrimalDual::iterate(float pull, bool is_last) {
  move_shares<Blocks>(pull, is_last);
  move_flows<Blocks>(pull, is_last);
}

void PrimalDual::advance(std::uint64_t steps, const Run& run) {
  constexpr std::array versions{&PrimalDual::iterate<0>, &PrimalDual::iterate<1>,
                                &PrimalDual::iterate<2>, &PrimalDual::iterate<3>,
                                &PrimalDual::iterate<4>};
  const std::uint64_t each = tuning::iteration_steps(links_.size(), free_nodes_.size(), labels_);
  const std::uint64_t count = std::min(tuning::restart_period(iterations_), 1 + (steps / each));
  bool is_last = false;
  for (std::uint64_t done = 0; !is_last; ++done) {
    is_last = done + 1 == count || run.stopped();
    const float pull = 1 / static_cast<float>(done + 2);
    (this->*versions.at(blocks_ < versions.size() ? blocks_ : 0))(pull, is_last);
    ++iterations_;
    steps_ += each;
  }
  restart();
  prove();
  steps_ += 10 * each;
}

/// The balance moves towards the ratio of the distances that flows and shares have come.
void PrimalDual::restart() {
  const auto distance = [&](const auto& now, const auto& before, std::size_t item) {
    Block sum{};
    for (std::size_t at = item * blocks_; at < (item + 1) * blocks_; ++at)
      sum += (now[at] - before[at]) * (now[at] - before[at]);
    return static_cast<double>(lane_sum(sum));
  };
  double of_shares = 0;
  double of_flows = 0;
  for (const Index node : free_nodes_)
    of_shares += distance(shares_, share_anchor_, node) / paces_[node];
  for (std::size_t link = 0; link < links_.size(); ++link)
    of_flows += distance(flows_, flow_anchor_, link) / links_[link].pace;
  if (of_shares > 0 && of_flows > 0) {
    const auto ratio = static_cast<float>(std::sqrt(of_flows / of_shares));
    balance_ =
        std::clamp(std::sqrt(balance_ * ratio), 1 / tuning::most_imbalance, tuning::most_imbalance);
  }
  share_anchor_ = shares_;
  flow_anchor_ = flows_;
}

void PrimalDual::prove() {
  std::vector<double> sent(std::size_t{network_.node_count()} * labels_);
  long double magnitude = 0;
  long double bound = 0;
  value_ = 0;
  for (std::size_t link = 0; link < links_.size(); ++link) {
    const auto [a, b, cost] = network_.edge(links_[link].edge);
    for (Index label = 0; label < labels_; ++label) {
      const double flow = std::clamp(
          unit_ * flows_[(link * blocks_) + (label / lanes)][label % lanes], -cost / 2, cost / 2);
      sent[(std::size_t{a} * labels_) + label] += flow;
      sent[(std::size_t{b} * labels_) + label] -= flow;
      magnitude += std::abs(flow);
      value_ += cost / 2 * std::abs(share(a, label) - share(b, label));
    }
  }
  for (const auto [a, b, cost] : network_.edges()) {
    if (label_of_[a] == no_index || label_of_[b] == no_index) continue;
    bound += cost;
    value_ += cost;
  }
  for (const Index node : free_nodes_) {
    const std::span<double> own(&sent[std::size_t{node} * labels_], labels_);
    double to_terminals = 0;
    for (const Arc& arc : network_.arcs(node)) {
      if (label_of_[arc.head] == no_index) continue;
      const double cost = network_.cost(arc.edge());
      to_terminals += cost;
      own[label_of_[arc.head]] -= cost;
      value_ += cost * (1 - share(node, label_of_[arc.head]));
    }
    double least = uncuttable;
    for (Index label = 0; label < labels_; ++label) {
      if (!banned_[(std::size_t{node} * labels_) + label]) least = std::min(least, own[label]);
    }
    prices_[node] = least + (to_terminals / 2);
    bound += least + to_terminals;
    magnitude += to_terminals;
  }
  bound_ = static_cast<double>(bound - (1e-12 * (magnitude + std::abs(bound))));
}

}  // namespace blindcut::multicut
