// The median time of an answer for an unlisted pair, and of LEMON's minimum cut for such a pair.
//
// usage: unlisted PLAN PAIRS

#include <fmt/core.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <blindcut/blindcut.hpp>
#include <chrono>
#include <iostream>
#include <vector>

namespace {

using namespace blindcut;

/// Over as many of the pairs as five seconds allow.
template <class Answer>
double median_seconds(std::span<const Demand> pairs, Answer answer) {
  std::vector<double> times;
  for (double total = 0; times.size() < pairs.size() && total < 5; total += times.back()) {
    const auto start = std::chrono::steady_clock::now();
    answer(pairs[times.size()]);
    times.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  std::ranges::sort(times);
  return times.at(times.size() / 2);
}

double lemon_median(const Graph& graph, std::span<const Demand> pairs) {
  using Lemon = lemon::SmartGraph;
  Lemon network;
  Lemon::EdgeMap<double> costs(network);
  const auto own = [](NodeId node) { return Lemon::nodeFromId(static_cast<int>(node)); };
  for (std::size_t node = 0; node < graph.node_count(); ++node) network.addNode();
  for (const Edge& edge : graph.edges())
    costs[network.addEdge(own(edge.source), own(edge.target))] = edge.cost;
  lemon::Preflow<Lemon, Lemon::EdgeMap<double>> flow(network, costs, own(pairs[0].source),
                                                     own(pairs[0].target));
  return median_seconds(pairs, [&](const Demand& pair) {
    flow.source(own(pair.source)).target(own(pair.target)).runMinCut();
  });
}

}  // namespace

int main(int argc, char** argv) try {
  const auto saved = multicut::load_plan(argc == 3 ? argv[1] : "");
  const Demands drawn = read_demands(argv[2], saved.graph);
  std::vector<Demand> pairs(drawn.pairs().begin(), drawn.pairs().end());
  std::erase_if(pairs, [&](const Demand& pair) {
    return saved.plan.demands().find(pair.source, pair.target).has_value();
  });
  std::size_t edges = 0;
  const double ours = median_seconds(pairs, [&](const Demand& pair) {
    edges += saved.plan.any_cut(pair.source, pair.target).edges.size();
  });
  fmt::print("{{\"median\": {}, \"lemon_median\": {}, \"edges\": {}}}\n", ours,
             lemon_median(saved.graph, pairs), edges);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
