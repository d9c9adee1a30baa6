#include "blindcut/io/detail/merge_links.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"

namespace blindcut {
namespace {

/// The links behind one edge, in each of its two directions.
struct Directions {
  std::array<double, 2> cost{};
  std::array<Index, 2> count{};

  [[nodiscard]] bool two_way() const { return count[0] > 0 && count[1] > 0; }
  [[nodiscard]] bool mirrored() const {
    const auto [low, high] = std::minmax(cost[0], cost[1]);
    return count[0] == count[1] && low >= high * (1 - 1e-13);
  }
};

std::vector<Directions> directions_of(const Graph& graph, std::span<const Edge> links) {
  std::vector<Directions> directions(graph.edge_count());
  for (const Edge& link : links) {
    Directions& of_edge = directions[graph.find_edge(link.source, link.target).value()];
    const std::size_t way = link.source < link.target ? 0 : 1;
    of_edge.cost[way] += link.cost;
    ++of_edge.count[way];
  }
  return directions;
}

Graph merge_directions(const Text& text, Graph graph, std::span<const Edge> links, bool directed) {
  const std::vector<Directions> directions = directions_of(graph, links);
  const auto count = [&](auto holds) {
    return static_cast<std::size_t>(std::ranges::count_if(directions, holds));
  };
  const std::size_t two_way = count(&Directions::two_way);
  const std::size_t mirrored = count(&Directions::mirrored);
  if (const std::size_t parallel = links.size() - graph.edge_count() - two_way; parallel > 0) {
    text.note("merged {}; their costs add", plural(parallel, "parallel link"));
  }
  if (two_way == 0) return graph;

  const Mirrored wanted = text.options().mirrored;
  const bool all_mirrored = mirrored == graph.edge_count();
  if (wanted == Mirrored::twice || (wanted == Mirrored::detect && (directed || !all_mirrored))) {
    text.note("added the costs of the two directions of {}{}", plural(two_way, "edge"),
              wanted == Mirrored::detect ? "; --mirrored once counts each once" : "");
    return graph;
  }
  if (wanted == Mirrored::detect) {
    text.note("every link stands in both directions, and counts once; --mirrored twice adds them");
  } else {
    text.note("counted the two directions of {} once{}", plural(two_way, "edge"),
              mirrored < two_way ? ", at the higher cost where they differ" : "");
  }
  std::vector<Edge> edges(graph.edges().begin(), graph.edges().end());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge].cost = std::ranges::max(directions[edge].cost);
  }
  return {graph.names(), edges};
}

/// What `make` returns, with its errors as the file's.
template <class Make>
Graph made_from(const Text& text, Make make) {
  try {
    return make();
  } catch (const ArgumentError& error) {
    text.fail(text.last_line(), "{}", error.what());
  }
}

void note_extreme_costs(const Text& text, const Graph& graph) {
  if (text.options().cut == Removable::nodes) return;
  const auto costing = [&](double cost) {
    return static_cast<std::size_t>(std::ranges::count(graph.edges(), cost, &Edge::cost));
  };
  if (const std::size_t free = costing(0); free > 0) {
    text.note("kept {} of cost 0; a cut lists those too", plural(free, "edge"));
  }
  if (const std::size_t fixed = costing(uncuttable); fixed > 0) {
    text.note("{} of infinite cost will never be cut", plural(fixed, "edge"));
  }
}

}  // namespace

Graph merge_links(const Text& text, Names nodes, std::span<const Edge> links, bool directed) {
  Graph graph = made_from(text, [&] {
    Graph merged(std::move(nodes), links);
    if (merged.edge_count() == links.size()) return merged;
    return merge_directions(text, std::move(merged), links, directed);
  });
  note_extreme_costs(text, graph);
  return graph;
}

Graph merge_directed_links(const Text& text, Names nodes, std::span<const Edge> links,
                           const std::vector<bool>& two_way, bool directed) {
  const auto undirected =
      static_cast<std::size_t>(std::count(two_way.begin(), two_way.end(), true));
  if (undirected > 0 && undirected == links.size()) {
    text.note("the file says that its links have no direction, so they all stay two-way");
    const Graph plain = merge_links(text, std::move(nodes), links, directed);
    return made_from(text, [&] {
      return Graph::directed(plain.names(), plain.edges(), std::vector(plain.edge_count(), true));
    });
  }
  Graph graph = made_from(text, [&] { return Graph::directed(std::move(nodes), links, two_way); });
  if (undirected > 0) text.note("kept {} two-way, as the file says", plural(undirected, "link"));
  if (const std::size_t parallel = links.size() - graph.edge_count(); parallel > 0)
    text.note("merged {}; their costs add", plural(parallel, "parallel link"));
  if (text.options().mirrored == Mirrored::once)
    text.note("--mirrored once has no effect, as opposite one-way links are cut apart");
  note_extreme_costs(text, graph);
  return graph;
}

}  // namespace blindcut
