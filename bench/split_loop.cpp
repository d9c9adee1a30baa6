// What a user would write for one-way links, removable nodes or groups: split the nodes, give each
// group a source and a sink, and run LEMON's Preflow for each request, on one thread.
//
// usage: split_loop FOLDER [OPTION...], with the options as the program takes them
//
// Prints the time of the flows alone, and their mean value by the requests' weights.

#include <fmt/core.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <iostream>
#include <string>
#include <vector>

#include "blindcut/graph/detail/items.hpp"
#include "blindcut/graph/detail/split_network.hpp"
#include "blindcut/io/read_graph.hpp"

namespace {

using namespace blindcut;

ReadOptions reading(const std::vector<std::string>& words) {
  const auto has = [&](const char* word) { return std::ranges::count(words, word) > 0; };
  ReadOptions options{.directed = has("--directed"), .removable_ends = has("--removable-ends")};
  if (has("--cut")) options.cut = has("both") ? Removable::both : Removable::nodes;
  if (has("--node-table")) options.node_table = *(std::ranges::find(words, "--node-table") + 1);
  return options;
}

void measure(const std::vector<std::string>& words) {
  using Digraph = lemon::SmartDigraph;
  const std::filesystem::path folder = words.at(1);
  const Graph graph = read_graph(folder / "edges.csv", reading(words));
  const Demands demands = read_demands(folder / "demands.csv", graph);
  const std::vector<double> costs = removal_costs(graph, demands.pairs());
  double never = 1;
  for (const double cost : costs) never += cost == uncuttable ? 0 : cost;

  Digraph split;
  Digraph::ArcMap<double> capacity(split);
  const auto add = [&](Digraph::Node from, Digraph::Node to, double cost) {
    capacity[split.addArc(from, to)] = std::min(cost, never);
  };
  std::vector<Digraph::Node> sources;
  std::vector<Digraph::Node> sinks;
  for (Index node = 0; node < graph.node_count(); ++node) {
    const bool is_split = has_node_items(graph) && costs[node_item(graph, node)] != uncuttable;
    sources.push_back(split.addNode());
    sinks.push_back(is_split ? split.addNode() : sources.back());
    if (is_split) add(sources.back(), sinks.back(), costs[node_item(graph, node)]);
  }
  for (Index id = 0; id < graph.edge_count(); ++id) {
    const Edge& edge = graph.edges()[id];
    add(sinks[edge.source], sources[edge.target], costs[id]);
    if (!graph.is_one_way(EdgeId(id))) add(sinks[edge.target], sources[edge.source], costs[id]);
  }
  for (const Group& group : graph.rules().groups) {
    sources.push_back(split.addNode());
    sinks.push_back(split.addNode());
    for (const NodeId member : group.members) {
      add(sources.back(), sources[member], never);
      add(sinks[member], sinks.back(), never);
    }
  }

  lemon::Preflow<Digraph, Digraph::ArcMap<double>> flow(split, capacity, sources[0], sinks[1]);
  double total = 0;
  double weight = 0;
  const auto start = std::chrono::steady_clock::now();
  for (const Demand& pair : demands.pairs()) {
    flow.source(sources[pair.source]).target(sinks[pair.target]).runMinCut();
    total += pair.weight * flow.flowValue();
    weight += pair.weight;
  }
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  fmt::print("{{\"seconds\": {}, \"mean_cut\": {}}}\n", seconds.count(), total / weight);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    measure({argv, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
