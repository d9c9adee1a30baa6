#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <iterator>

#include "../lists.hpp"
#include "../phrases.hpp"
#include "layout.hpp"
#include "pictures.hpp"

namespace blindcut::app {
namespace {

constexpr std::size_t most_edges = 20'000;
constexpr std::size_t most_laid_out = 2000;
constexpr std::size_t most_pairs = 3000;

std::vector<double> rounded_up(std::span<const double> exact) {
  std::vector<double> chances(exact.begin(), exact.end());
  for (double& chance : chances) chance = std::ceil(1e4 * chance) / 1e4;
  return chances;
}

/// The edges and nodes that add most to a plan's expected cost.
Summary costliest(const Graph& graph, const multicut::Plan& plan) {
  std::vector<double> chances = rounded_up(plan.edge_chances());
  std::ranges::copy(rounded_up(plan.node_chances()), std::back_inserter(chances));
  const auto is_edge = [&](Index at) { return at < graph.edge_count(); };
  const auto node = [&](Index at) { return NodeId(static_cast<Index>(at - graph.edge_count())); };
  const auto cost = [&](Index at) {
    return is_edge(at) ? graph.edges()[at].cost : graph.node_cost(node(at));
  };
  const auto name = [&](Index at) {
    if (!is_edge(at)) return std::string(graph.name(node(at)));
    return fmt::format("{} {} {}", graph.name(graph.edges()[at].source),
                       graph.is_one_way(EdgeId(at)) ? "→" : "–",
                       graph.name(graph.edges()[at].target));
  };
  std::vector<Index> used = first_indices(chances.size());
  std::erase_if(used, [&](Index at) { return chances[at] == 0; });
  const auto edges = static_cast<std::size_t>(std::ranges::count_if(used, is_edge));
  std::ranges::stable_sort(used, {}, [&](Index at) { return -chances[at] * cost(at); });
  Summary list = Summary::array();
  for (const Index at : std::span(used).first(std::min<std::size_t>(used.size(), 12)))
    list.push_back({name(at), cost(at), chances[at]});
  return {{"used", removed_phrase(graph, edges, used.size() - edges)}, {"costliest", list}};
}

/// Empty if the network can be drawn.
std::string why_not_drawn(const Graph& graph, bool placed) {
  if (!graph.is_plain()) return "The drawing cannot show " + features_phrase(graph);
  if (graph.edge_count() <= most_edges &&
      graph.node_count() <= (placed ? most_edges : most_laid_out))
    return "";
  return "The network is too large to draw: " +
         (graph.edge_count() > most_edges || placed
              ? fmt::format("past {} nodes or edges a drawing is a blur, and slow", most_edges)
              : fmt::format("the file has no coordinates, and a layout is made for up to {} nodes",
                            most_laid_out));
}

/// The likeliest pairs, as far as their cuts keep the page small.
std::vector<Index> offered_pairs(const Demands& demands, std::span<const multicut::Plan> plans) {
  std::vector<Index> pairs = first_indices(demands.size());
  std::ranges::stable_sort(pairs, {}, [&](Index pair) { return -demands.pairs()[pair].weight; });
  std::size_t count = 0;
  for (std::size_t size = 0; count < std::min(pairs.size(), most_pairs) && size < 1'000'000;
       ++count) {
    for (const multicut::Plan& plan : plans)
      size += plan.cuts()[plan.mapping()[pairs[count]]].size();
  }
  pairs.resize(count);
  return pairs;
}

}  // namespace

Summary network_picture(const MulticutInput& input, std::span<const multicut::Plan> plans) {
  const Graph& graph = input.file.graph;
  const auto& given = input.file.positions;
  const bool placed = !given.empty() && std::ranges::all_of(given, [](const auto& position) {
    return position.has_value();
  }) && std::ranges::count(given, given.front()) < std::ssize(given);
  Summary drawn = Summary::array();
  if (const std::string why = why_not_drawn(graph, placed); !why.empty()) {
    for (const multicut::Plan& plan : plans) drawn.push_back(costliest(graph, plan));
    return {{"kind", "summary"}, {"why", why}, {"plans", drawn}};
  }

  const std::vector<Position> laid_out = placed ? std::vector<Position>() : stress_layout(graph);
  Summary nodes = Summary::array();
  for (Index node = 0; node < graph.node_count(); ++node) {
    const Position at = placed ? *given[node] : laid_out[node];
    nodes.push_back({graph.name(NodeId(node)), at.x, at.y});
  }
  Summary edges = Summary::array();
  for (const Edge& edge : graph.edges())
    edges.push_back({Index{edge.source}, Index{edge.target}, edge.cost});
  const std::vector<Index> offered = offered_pairs(input.demands, plans);
  Summary pairs = Summary::array();
  for (const Index pair : offered)
    pairs.push_back(
        {Index{input.demands.pairs()[pair].source}, Index{input.demands.pairs()[pair].target}});
  for (const multicut::Plan& plan : plans) {
    Summary cuts = Summary::array();
    for (const Index pair : offered) {
      const auto& cut = plan.cuts()[plan.mapping()[pair]];
      cuts.push_back(std::vector<Index>(cut.begin(), cut.end()));
    }
    drawn.push_back({{"chances", rounded_up(plan.edge_chances())}, {"cuts", cuts}});
  }
  return {{"kind", "network"}, {"placed", placed}, {"nodes", nodes},
          {"edges", edges},    {"pairs", pairs},   {"pair_count", input.demands.size()},
          {"plans", drawn}};
}

}  // namespace blindcut::app
