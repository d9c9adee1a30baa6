#include <algorithm>
#include <array>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/multicut/detail/exact/rounding.hpp"
#include "blindcut/multicut/detail/model/cut_oracle.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {
namespace {

/// The strong components that a multicut leaves, with its own edges first.
Instance condensed(const Instance& instance, std::span<const Index> cut,
                   const std::vector<bool>& is_cut) {
  const Network& network = instance.network;
  const std::vector<Index> component = strong_components(network, is_cut);
  const auto image = [&](auto ends) {
    ends.source = NodeId(component[ends.source]);
    ends.target = NodeId(component[ends.target]);
    return ends;
  };
  std::vector<Edge> edges;
  std::vector<bool> one_way;
  for (const Index edge : cut) {
    edges.push_back(image(network.edge(edge)));
    one_way.push_back(network.is_one_way(edge));
  }
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    const Edge ends = image(network.edge(edge));
    if (!is_cut[edge] && ends.source != ends.target) edges.push_back(ends);
  }
  one_way.resize(edges.size(), true);
  Instance result{Network(label_count(component), std::move(edges), std::move(one_way)), {}};
  for (const Demand& pair : instance.pairs) result.pairs.push_back(image(pair));
  return result;
}

/// Tells whether one more edge would connect a pair.
///
/// One search goes back from its tail, and one on from its head. For each source that the first
/// finds, a third goes back from that source's targets, and meets the second if the answer is yes;
/// a fourth does the same from the other side. They take turns, so the smaller side decides.
class EdgeTrial {
 public:
  explicit EdgeTrial(const Instance& instance)
      : network_(instance.network),
        partners_(instance),
        from_edge_{Search(network_.node_count()), Search(network_.node_count())},
        from_partners_(from_edge_) {}

  template <class IsOpen>
  bool connects_a_pair(Index tail, Index head, IsOpen is_open) {
    for (const Way way : {forwards, backwards}) {
      from_edge_.at(way).restart(network_, way);
      from_partners_.at(way).restart(network_, way);
    }
    from_edge_[forwards].add(head);
    from_edge_[backwards].add(tail);
    if (arrives(head, forwards) || arrives(tail, backwards)) return true;
    while (!from_edge_[forwards].is_closed() || !from_edge_[backwards].is_closed()) {
      for (const Way way : {forwards, backwards}) {
        Search& own = from_edge_.at(way);
        Search& partners = from_partners_.at(way);
        if (own.is_closed() && partners.is_closed()) return false;
        const Index node = own.is_closed() ? no_index : own.step(is_open);
        if (node != no_index && arrives(node, way)) return true;
        const Index other = partners.is_closed() ? no_index : partners.step(is_open);
        if (other != no_index && from_edge_.at(opposite(way)).has_seen(other)) return true;
      }
    }
    return false;
  }

 private:
  /// Whether a pair is connected, now that the search from the edge has come to this node.
  bool arrives(Index node, Way way) {
    return from_partners_.at(opposite(way)).has_seen(node) ||
           std::ranges::any_of(partners_.of(node, opposite(way)), [&](const Partner& partner) {
             from_partners_.at(way).add(partner.node);
             return from_edge_.at(opposite(way)).has_seen(partner.node);
           });
  }

  const Network& network_;
  Partners partners_;
  std::array<Search, 2> from_edge_;
  std::array<Search, 2> from_partners_;
};

class DirectedRounding final : public Rounding {
 public:
  explicit DirectedRounding(const Instance& instance)
      : instance_(instance), costs_(instance.network.costs()), landmark_(instance.network) {}

  [[nodiscard]] std::optional<Rounded> round(std::span<const Index> order, std::size_t uncut,
                                             double to_beat) const override {
    const std::vector<bool> is_cut = completed(order.subspan(uncut));
    std::vector<Index> cut(order.begin(), order.end());
    std::erase_if(cut, [&](Index edge) { return !is_cut[edge]; });
    const Instance small = condensed(instance_, cut, is_cut);
    std::vector<bool> is_out(cut.size(), true);
    const auto is_open = [&](Index edge) { return edge >= is_out.size() || !is_out[edge]; };
    EdgeTrial trial(small);
    Rounded result;
    for (Index at = 0; at < cut.size(); ++at) {
      const auto [tail, head, cost] = small.network.edge(at);
      is_out[at] = tail != head &&
                   (trial.connects_a_pair(tail, head, is_open) ||
                    (!small.network.is_one_way(at) && trial.connects_a_pair(head, tail, is_open)));
      if (!is_out[at]) continue;
      result.edges.push_back(cut[at]);
      result.cost += cost;
      if (result.cost >= to_beat) return std::nullopt;
    }
    return result;
  }

 private:
  /// Marks the edges of a multicut that holds the guess.
  [[nodiscard]] std::vector<bool> completed(std::span<const Index> guess) const {
    std::vector<bool> is_cut(costs_.size());
    std::vector<double> prices = costs_;
    const auto add = [&](std::span<const Index> edges) {
      for (const Index edge : edges) {
        is_cut[edge] = true;
        prices[edge] = 0;
      }
    };
    add(guess);
    Reachability reach(landmark_);
    reach.remove(guess);
    Search search(instance_.network.node_count());
    for (const Demand& pair : instance_.pairs) {
      if (reach.connects(pair.source, pair.target))
        add(isolating_cut(instance_.network, pair, prices, search));
    }
    return is_cut;
  }

  const Instance& instance_;
  std::vector<double> costs_;
  Landmark landmark_;
};

}  // namespace

std::unique_ptr<Rounding> directed_rounding(const Instance& instance) {
  return std::make_unique<DirectedRounding>(instance);
}

}  // namespace blindcut::multicut
