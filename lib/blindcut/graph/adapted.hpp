#pragma once

#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/core/error.hpp"
#include "blindcut/graph/demands.hpp"

namespace blindcut {

/// A `Graph` that was made from another library's, with the way back to that library's own `Node`
/// and `Link` handles. `from_boost` and `from_lemon` make one. It serves for as long as the other
/// graph lives unchanged.
template <class Node, class Link>
class Adapted {
 public:
  struct Pair {
    Node source;
    Node target;
    double weight = 1;
  };

  /// `number` gives each node a different number below `node_count`, and `edges[i]` stands for
  /// `links[i]`. Linear expected time. Throws `ArgumentError` as `Graph` does, or if the two lists
  /// differ in length.
  Adapted(std::size_t node_count, std::function<Index(const Node&)> number,
          const std::vector<Link>& links, std::span<const Edge> edges)
      : graph_(node_count, edges), number_(std::move(number)), links_(graph_.edge_count()) {
    if (links.size() != edges.size()) throw ArgumentError("give one link for each edge");
    for (std::size_t at = 0; at < links.size(); ++at) {
      const auto merged = graph_.find_edge(edges[at].source, edges[at].target);
      if (merged) links_[*merged].push_back(links[at]);
    }
  }

  [[nodiscard]] const Graph& graph() const { return graph_; }

  /// Constant time. Throws `ArgumentError` for a node that the graph does not have.
  [[nodiscard]] NodeId node(const Node& own) const {
    const Index number = number_(own);
    if (number >= graph_.node_count()) throw ArgumentError("the node is not in the graph");
    return NodeId(number);
  }

  /// As the constructor of `Demands`, for the other library's nodes.
  [[nodiscard]] Demands demands(const std::vector<Pair>& pairs) const {
    std::vector<Demand> own;
    own.reserve(pairs.size());
    for (const Pair& pair : pairs)
      own.push_back({node(pair.source), node(pair.target), pair.weight});
    return {graph_, own};
  }

  /// Every link behind these edges: parallel ones, and both directions in a directed graph. Linear
  /// in the result. Throws `ArgumentError` for an edge that is out of range.
  [[nodiscard]] std::vector<Link> links(std::span<const EdgeId> cut) const {
    std::vector<Link> found;
    for (const EdgeId edge : cut) {
      if (edge >= links_.size()) throw ArgumentError("the edge is not in the graph");
      found.insert(found.end(), links_[edge].begin(), links_[edge].end());
    }
    return found;
  }

 private:
  Graph graph_;
  std::function<Index(const Node&)> number_;
  std::vector<std::vector<Link>> links_;
};

}  // namespace blindcut
