#include "blindcut/multicut/detail/exact/incumbent.hpp"

#include <algorithm>
#include <utility>

namespace blindcut::multicut {

Incumbent::Incumbent(const Instance& instance)
    : network_(&instance.network),
      proof_(instance.finite_costs()),
      by_cost_(all_indices(instance.finite_costs().size())),
      rounding_(network_->is_directed() ? directed_rounding(instance) : region_rounding(instance)) {
  sort_by(by_cost_, [&](Index edge) { return -network_->cost(edge); });
  offer_edges({});
}

void Incumbent::offer_edges(std::span<const Index> edges) {
  std::vector<double> lengths(network_->edge_count());
  for (const Index edge : edges) lengths[edge] = 1;
  offer(lengths);
}

void Incumbent::offer_regions(std::span<const Index> regions) {
  std::vector<double> lengths;
  lengths.reserve(network_->edge_count());
  for (const Edge& edge : network_->edges())
    lengths.push_back(regions[edge.source] == regions[edge.target] ? 0 : 1);
  offer(lengths);
}

std::optional<Rounding::Rounded> Incumbent::round(std::span<const double> lengths,
                                                  double to_beat) const {
  std::vector<Index> order = by_cost_;
  const auto cut = std::stable_partition(order.begin(), order.end(),
                                         [&](Index edge) { return lengths[edge] < 1e-6; });
  std::stable_sort(cut, order.end(), [&](Index a, Index b) { return lengths[a] < lengths[b]; });
  return rounding_->round(order, static_cast<std::size_t>(cut - order.begin()), to_beat);
}

std::vector<Index> Incumbent::regions_of(std::span<const double> lengths) const {
  return round(lengths, uncuttable)->regions;
}

void Incumbent::offer(std::span<const double> lengths) {
  auto rounded = round(lengths, best_.cost);
  if (!rounded) return;
  best_ = std::move(*rounded);
  std::sort(best_.edges.begin(), best_.edges.end());
}

std::vector<double> Incumbent::discounted_costs() const {
  std::vector<double> prices = network_->costs();
  for (const Index edge : edges()) prices[edge] *= 1e-6;
  return prices;
}

}  // namespace blindcut::multicut
