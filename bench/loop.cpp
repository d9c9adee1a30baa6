// What a user would write instead of Blindcut: one minimum cut for each pair, on one thread.
//
// usage: loop lemon|boost|igraph EDGES DEMANDS K SECONDS
//
// Pairs are taken in a shuffled order. If SECONDS pass first, it reports how many it did.

#include <fmt/core.h>
#include <igraph.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/iterator_range.hpp>
#include <chrono>
#include <functional>
#include <iostream>
#include <memory>
#include <string>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/io/read_graph.hpp"
#include "blindcut/universal/forecast.hpp"

namespace {

using namespace blindcut;

/// Marks the nodes on the source's side of a minimum cut.
using Cutter = std::function<void(const Demand&, std::vector<char>&)>;
using Loop = std::function<void(const Cutter&)>;

void with_lemon(const Graph& graph, const Loop& loop) {
  using Lemon = lemon::SmartGraph;
  const auto node = [](Index id) { return Lemon::nodeFromId(static_cast<int>(id)); };
  Lemon copy;
  for (std::size_t count = 0; count < graph.node_count(); ++count) copy.addNode();
  Lemon::EdgeMap<double> capacity(copy);
  for (const Edge& edge : graph.edges()) {
    capacity[copy.addEdge(node(edge.source), node(edge.target))] = edge.cost;
  }
  lemon::Preflow<Lemon, Lemon::EdgeMap<double>> flow(copy, capacity, node(0), node(1));
  loop([&](const Demand& pair, std::vector<char>& side) {
    flow.source(node(pair.source)).target(node(pair.target)).runMinCut();
    for (Index id = 0; id < side.size(); ++id) side[id] = flow.minCut(node(id)) ? 1 : 0;
  });
}

void with_boost(const Graph& graph, const Loop& loop) {
  struct Link {
    double capacity = 0;
    std::size_t dart = 0;
  };
  using Boost = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Link>;
  std::vector<std::pair<std::size_t, std::size_t>> ends;
  std::vector<Link> links;
  for (const Edge& edge : graph.edges()) {
    ends.insert(ends.end(), {{edge.source, edge.target}, {edge.target, edge.source}});
    links.insert(links.end(), {{edge.cost, links.size()}, {edge.cost, links.size() + 1}});
  }
  Boost copy(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), links.begin(),
             graph.node_count());
  std::vector<Boost::edge_descriptor> by_dart(links.size());
  std::vector<Boost::edge_descriptor> reverse;
  for (const auto arc : boost::make_iterator_range(edges(copy))) by_dart[copy[arc].dart] = arc;
  for (const auto arc : boost::make_iterator_range(edges(copy)))
    reverse.push_back(by_dart[copy[arc].dart ^ 1U]);
  std::vector<double> residual(links.size());
  std::vector<boost::default_color_type> colour(graph.node_count());
  const auto by_arc = [&](auto& values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, copy));
  };
  loop([&](const Demand& pair, std::vector<char>& side) {
    boost::boykov_kolmogorov_max_flow(copy, get(&Link::capacity, copy), by_arc(residual),
                                      by_arc(reverse), colour.data(),
                                      get(boost::vertex_index, copy), pair.source, pair.target);
    for (Index id = 0; id < side.size(); ++id) side[id] = colour[id] == boost::black_color ? 1 : 0;
  });
}

void with_igraph(const Graph& graph, const Loop& loop) {
  igraph_vector_int_t nodes;
  igraph_vector_t capacity;
  igraph_vector_int_init(&nodes, 0);
  igraph_vector_init(&capacity, 0);
  for (const Edge& edge : graph.edges()) {
    igraph_vector_int_push_back(&nodes, edge.source);
    igraph_vector_int_push_back(&nodes, edge.target);
    igraph_vector_push_back(&capacity, edge.cost);
  }
  igraph_t copy;
  igraph_create(&copy, &nodes, static_cast<igraph_integer_t>(graph.node_count()), false);
  loop([&](const Demand& pair, std::vector<char>& side) {
    igraph_real_t value = 0;
    igraph_st_mincut(&copy, &value, nullptr, &nodes, nullptr, pair.source, pair.target, &capacity);
    std::ranges::fill(side, 0);
    for (igraph_integer_t at = 0; at < igraph_vector_int_size(&nodes); ++at) {
      side[static_cast<std::size_t>(VECTOR(nodes)[at])] = 1;
    }
  });
  igraph_destroy(&copy);
  igraph_vector_destroy(&capacity);
  igraph_vector_int_destroy(&nodes);
}

void measure(const std::vector<std::string>& words) {
  const Graph graph = read_graph(words.at(2));
  const Demands demands = read_demands(words.at(3), graph);
  const Forecast forecast(demands.weights(), Arrivals::draws(std::stoull(words.at(4))));
  const double limit = std::stod(words.at(5));
  const auto with =
      words[1] == "lemon" ? with_lemon : (words[1] == "boost" ? with_boost : with_igraph);
  with(graph, [&](const Cutter& cut) {
    std::vector<char> side(graph.node_count());
    std::vector<double> load(graph.edge_count());
    std::chrono::duration<double> cutting{};
    std::size_t done = 0;
    for (const Index pair : Random(1).permutation(demands.size())) {
      if (cutting.count() > limit) break;
      const auto start = std::chrono::steady_clock::now();
      cut(demands.pairs()[pair], side);
      cutting += std::chrono::steady_clock::now() - start;
      ++done;
      for (std::size_t id = 0; id < load.size(); ++id) {
        const Edge& edge = graph.edges()[id];
        if (side[edge.source] != side[edge.target]) load[id] += forecast.masses()[pair];
      }
    }
    double cost = 0;
    for (std::size_t id = 0; id < load.size(); ++id) {
      cost += graph.edges()[id].cost * forecast.arrivals().chance(load[id]);
    }
    fmt::print(R"({{"pairs": {}, "done": {}, "cutting_seconds": {}, "expected_cost": {}}})"
               "\n",
               demands.size(), done, cutting.count(), cost);
  });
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
