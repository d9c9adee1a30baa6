#include "support/oracles.hpp"

#include <algorithm>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <cmath>
#include <functional>
#include <numeric>

namespace blindcut::test {

double boost_min_cut(const Graph& graph, Index source, Index target) {
  using Traits = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>;
  struct FlowArc {
    double capacity = 0;
    double residual = 0;
    Traits::edge_descriptor reverse{};
  };
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, FlowArc>
      flow(graph.node_count());
  for (const Edge& edge : graph.edges()) {
    const auto there = boost::add_edge(edge.source, edge.target, flow).first;
    const auto back = boost::add_edge(edge.target, edge.source, flow).first;
    flow[there] = {edge.cost, 0, back};
    flow[back] = {edge.cost, 0, there};
  }
  return boost::boykov_kolmogorov_max_flow(
      flow, get(&FlowArc::capacity, flow), get(&FlowArc::residual, flow),
      get(&FlowArc::reverse, flow), get(boost::vertex_index, flow), source, target);
}

bool separates(const Graph& graph, std::span<const EdgeId> cut, const Demand& pair) {
  std::vector<bool> removed(graph.edge_count());
  for (const EdgeId edge : cut) removed[edge] = true;
  std::vector<bool> reached(graph.node_count());
  reached[pair.source] = true;
  for (bool grew = true; grew;) {
    grew = false;
    for (std::size_t id = 0; id < graph.edge_count(); ++id) {
      const Edge& edge = graph.edges()[id];
      if (removed[id] || reached[edge.source] == reached[edge.target]) continue;
      reached[edge.source] = reached[edge.target] = grew = true;
    }
  }
  return !reached[pair.target];
}

double cut_cost(const Graph& graph, std::span<const EdgeId> cut) {
  double cost = 0;
  for (const EdgeId edge : cut) cost += graph.edge(edge).cost;
  return cost;
}

double multicut_by_enumeration(const Graph& graph, std::span<const Demand> pairs) {
  double best = INFINITY;
  std::vector<Index> part(graph.node_count());
  const std::function<void(Index, Index, double)> place = [&](Index node, Index parts,
                                                              double cost) {
    if (cost >= best) return;
    if (node == part.size()) {
      best = cost;
      return;
    }
    const auto placed_now = [node](const auto& ends) {
      return std::max(ends.source, ends.target) == node;
    };
    for (part[node] = 0; part[node] <= parts; ++part[node]) {
      double more = cost;
      for (const Demand& pair : pairs) {
        if (placed_now(pair) && part[pair.source] == part[pair.target]) more = INFINITY;
      }
      for (const Edge& edge : graph.edges()) {
        if (placed_now(edge) && part[edge.source] != part[edge.target]) more += edge.cost;
      }
      place(node + 1, std::max(parts, part[node] + 1), more);
    }
  };
  place(0, 0, 0);
  return best;
}

double best_plan_by_enumeration(const Graph& graph, const Demands& demands, std::uint64_t k) {
  const std::vector<double> weights = demands.weights();
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  double best = INFINITY;
  const std::function<void(std::size_t, const std::vector<double>&)> extend =
      [&](std::size_t at, const std::vector<double>& load) {
        double cost = 0;
        for (std::size_t edge = 0; edge < load.size(); ++edge) {
          cost += graph.edges()[edge].cost * (1 - std::pow(std::max(0.0, 1 - load[edge]), k));
        }
        if (cost >= best) return;
        if (at == demands.size()) {
          best = cost;
          return;
        }
        for (unsigned side = 0; side < 1U << graph.node_count(); ++side) {
          const auto holds = [side](Index node) { return ((side >> node) & 1U) != 0; };
          if (!holds(demands.pairs()[at].source) || holds(demands.pairs()[at].target)) continue;
          std::vector<double> more = load;
          for (std::size_t edge = 0; edge < load.size(); ++edge) {
            const Edge& ends = graph.edges()[edge];
            if (holds(ends.source) != holds(ends.target)) more[edge] += weights[at] / total;
          }
          extend(at + 1, more);
        }
      };
  extend(0, std::vector<double>(graph.edge_count()));
  return best;
}

}  // namespace blindcut::test
