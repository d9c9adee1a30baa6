#include "blindcut/show/detail/page/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/graph/detail/network.hpp"
#include "blindcut/show/detail/page/tuning.hpp"

namespace blindcut::show {
namespace {

/// Nodes of a connected network, each as far as can be from those before it.
struct Pivots {
  Pivots(const Network& network, std::size_t count) : all_hops(network.node_count() * count) {
    std::vector<Index> gap(network.node_count(), no_index);
    std::vector<Index> nearest(network.node_count());
    for (Index pivot = 0; pivot < count; ++pivot) {
      nodes.push_back(static_cast<Index>(std::ranges::max_element(gap) - gap.begin()));
      const std::vector<Index> found = hops_from(network, nodes.back());
      weights.emplace_back(std::ranges::max(found) + 1);
      for (Index node = 0; node < found.size(); ++node) {
        all_hops[(node * count) + pivot] = found[node];
        if (found[node] < gap[node]) nearest[node] = pivot;
        gap[node] = std::min(gap[node], found[node]);
      }
    }
    for (Index node = 0; node < gap.size(); ++node) ++weights[nearest[node]][gap[node]];
    for (auto& weight : weights) {
      std::partial_sum(weight.begin(), weight.end(), weight.begin());
      for (std::size_t far = weight.size(); far-- > 0;)
        weight[far] = far < 2 ? 0 : weight[far / 2] / static_cast<float>(far * far);
    }
  }

  [[nodiscard]] std::span<const Index> hops(Index node) const {
    return std::span(all_hops).subspan(node * nodes.size(), nodes.size());
  }

  std::vector<Index> nodes;
  std::vector<Index> all_hops;

  /// By pivot and distance: the nodes that it stands for there, over the distance squared.
  std::vector<std::vector<float>> weights;
};

void centre(std::vector<Position>& points) {
  Position sum;
  for (const Position& point : points) sum = {sum.x + point.x, sum.y + point.y};
  const auto count = static_cast<double>(points.size());
  for (Position& point : points) point = {point.x - (sum.x / count), point.y - (sum.y / count)};
}

/// Makes the x and the y of the points two orthogonal vectors of length 1.
void orthonormalize(std::vector<Position>& points) {
  const auto dot = [&](double Position::* a, double Position::* b) {
    double sum = 0;
    for (const Position& point : points) sum += point.*a * point.*b;
    return sum;
  };
  const auto normalize = [&](double Position::* axis) {
    const double length = std::sqrt(dot(axis, axis)) + 1e-30;
    for (Position& point : points) point.*axis /= length;
  };
  normalize(&Position::x);
  const double shared = dot(&Position::x, &Position::y);
  for (Position& point : points) point.y -= shared * point.x;
  normalize(&Position::y);
}

/// The two main axes of the doubly centred squared distances, by power iteration.
std::vector<Position> main_axes(const Pivots& pivots, Index node_count, Random& random) {
  constexpr int rounds = 8;
  std::vector<Position> places(node_count);
  std::vector<Position> axes(pivots.nodes.size());
  for (Position& axis : axes) axis = {random.uniform(), random.uniform()};
  const auto add = [](Position& sum, Position term, double hops) {
    sum = {sum.x + (hops * hops * term.x), sum.y + (hops * hops * term.y)};
  };
  for (int round = 0; round < rounds; ++round) {
    centre(axes);
    orthonormalize(axes);
    for (Index node = 0; node < node_count; ++node) {
      Position sum;
      for (Index at = 0; at < axes.size(); ++at) add(sum, axes[at], pivots.hops(node)[at]);
      places[node] = sum;
    }
    centre(places);
    std::ranges::fill(axes, Position{});
    for (Index node = 0; node < node_count; ++node) {
      for (Index at = 0; at < axes.size(); ++at) add(axes[at], places[node], pivots.hops(node)[at]);
    }
  }
  double drawn = 1e-30;
  double wanted = 0;
  const Position origin = places[pivots.nodes.front()];
  for (Index node = 0; node < node_count; ++node) {
    drawn += std::hypot(places[node].x - origin.x, places[node].y - origin.y);
    wanted += pivots.hops(node).front();
  }
  // The noise parts nodes that are equally far from every pivot.
  for (Position& place : places) {
    place = {(place.x * wanted / drawn) + random.between(-0.2, 0.2),
             (place.y * wanted / drawn) + random.between(-0.2, 0.2)};
  }
  return places;
}

/// Each node goes to the weighted mean of where its neighbours and the pivots want it.
void lower_stress(const Network& network, const Pivots& pivots, std::vector<Position>& places) {
  for (Index node = 0; node < places.size(); ++node) {
    Position sum;
    double total = 0;
    const auto vote = [&, at = places[node]](Position from, double length, double weight) {
      const double dx = at.x - from.x;
      const double dy = at.y - from.y;
      const double stretch = length / std::sqrt((dx * dx) + (dy * dy) + 1e-12);
      sum.x += weight * (from.x + (stretch * dx));
      sum.y += weight * (from.y + (stretch * dy));
      total += weight;
    };
    for (const Arc& arc : network.arcs(node)) vote(places[arc.head], 1, 1);
    const auto hops = pivots.hops(node);
    for (Index at = 0; at < hops.size(); ++at)
      vote(places[pivots.nodes[at]], hops[at], pivots.weights[at][hops[at]]);
    places[node] = {sum.x / total, sum.y / total};
  }
}

/// Leaves of one node that are no pivots would all stand in one place.
void fan_out_leaves(const Network& network, std::vector<Position>& places) {
  for (Index node = 0; node < places.size(); ++node) {
    std::vector<Index> leaves;
    for (const Arc& arc : network.arcs(node)) {
      if (network.arcs(arc.head).size() == 1) leaves.push_back(arc.head);
    }
    if (leaves.size() < 2) continue;
    const Position hub = places[node];
    const double step = std::min(0.6, 2 * std::numbers::pi / static_cast<double>(leaves.size()));
    double angle = std::atan2(places[leaves[0]].y - hub.y, places[leaves[0]].x - hub.x) -
                   (step * static_cast<double>(leaves.size() - 1) / 2);
    for (const Index leaf : leaves) {
      places[leaf] = {hub.x + (0.8 * std::cos(angle)), hub.y + (0.8 * std::sin(angle))};
      angle += step;
    }
  }
}

/// With its lowest x and y at 0. The effort goes by the size of the whole graph.
std::vector<Position> connected_layout(const Network& network, std::size_t graph_size) {
  const Index count = network.node_count();
  if (count == 1) return {Position{}};
  const std::size_t allowed =
      std::max(tuning::fewest_pivots, tuning::layout_distances / graph_size);
  const Pivots pivots(network, std::min<std::size_t>(count, allowed));
  Random random(1);
  std::vector<Position> places = main_axes(pivots, count, random);
  const std::size_t rounds = std::clamp(tuning::layout_steps / (graph_size * pivots.nodes.size()),
                                        tuning::fewest_rounds, tuning::most_rounds);
  for (std::size_t round = 0; round < rounds; ++round) lower_stress(network, pivots, places);
  if (allowed < count) fan_out_leaves(network, places);
  const Position low{std::ranges::min(places, {}, &Position::x).x,
                     std::ranges::min(places, {}, &Position::y).y};
  for (Position& place : places) place = {place.x - low.x, place.y - low.y};
  return places;
}

}  // namespace

std::vector<Position> stress_layout(const Graph& graph) {
  if (graph.node_count() == 0) return {};
  const std::vector<Index> component = components(graph.node_count(), graph.edges());
  const Lists members = positions_by_value(component, std::ranges::max(component) + 1);
  std::vector<NodeId> own_id(graph.node_count());
  for (Index part = 0; part < members.size(); ++part) {
    for (Index at = 0; at < members[part].size(); ++at) own_id[members[part][at]] = NodeId(at);
  }
  std::vector<std::vector<Edge>> edges(members.size());
  for (const Edge& edge : graph.edges())
    edges[component[edge.source]].push_back({own_id[edge.source], own_id[edge.target]});

  std::vector<Position> places(graph.node_count());
  std::vector<Position> boxes;
  double area = 0;
  for (Index part = 0; part < members.size(); ++part) {
    const std::vector<Position> own =
        connected_layout(Network(members[part].size(), std::move(edges[part])), places.size());
    for (Index at = 0; at < own.size(); ++at) places[members[part][at]] = own[at];
    boxes.push_back({std::ranges::max(own, {}, &Position::x).x + 1,
                     std::ranges::max(own, {}, &Position::y).y + 1});
    area += boxes.back().x * boxes.back().y;
  }

  // In rows, the tallest first.
  std::vector<Index> order = all_indices(members.size());
  sort_by(order, [&](Index part) { return -boxes[part].y; });
  Position corner;
  double next_row = 0;
  for (const Index part : order) {
    if (corner.x > 0 && corner.x + boxes[part].x > std::sqrt(1.5 * area)) corner = {0, next_row};
    for (const Index node : members[part])
      places[node] = {corner.x + places[node].x, -corner.y - places[node].y};
    corner.x += boxes[part].x;
    next_row = std::max(next_row, corner.y + boxes[part].y);
  }
  return places;
}

}  // namespace blindcut::show
