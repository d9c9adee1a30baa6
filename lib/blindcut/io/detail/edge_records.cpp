#include "blindcut/io/detail/edge_records.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"

namespace blindcut {

void write_edges(ResultWriter& out, const Graph& graph, std::span<const EdgeId> edges,
                 QuotedNames& name) {
  out.list("edges", edges.size(), [&](std::size_t at) {
    const Edge& edge = graph.edge(edges[at]);
    require(edge.cost != uncuttable, "edge {} may not be cut", Index{edges[at]});
    out.print(R"({{"source": {}, "target": {}, "cost": {}}})", name(edge.source), name(edge.target),
              edge.cost);
  });
}

Edge read_ends(const Record& item, Names& names, double amount) {
  const NodeId source(names.add(item.name("source")));
  const NodeId target(names.add(item.name("target")));
  if (source == target) item.damaged("both ends are " + cite(names[source]));
  return {source, target, amount};
}

Graph graph_of_records(const Record& head, Names names, std::span<const Edge> edges) {
  head.require_lists({"edges"});
  try {
    Graph graph(std::move(names), edges);
    if (graph.edge_count() < edges.size()) head.damaged("an edge is listed twice");
    return graph;
  } catch (const ArgumentError& error) {
    head.damaged(error.what());
  }
}

}  // namespace blindcut
