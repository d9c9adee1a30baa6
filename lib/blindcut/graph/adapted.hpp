#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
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

  /// As `CutRules`, for the other library's nodes.
  struct Rules {
    struct Group {
      std::string name;
      std::vector<Node> members{};
    };

    Removable cut = Removable::edges;
    bool removable_ends = false;
    std::function<double(const Node&)> node_cost{};  ///< 1 each if it is empty.
    std::vector<Group> groups{};
  };

  /// One of the other library's nodes, or the name of a group.
  class End {
   public:
    End(Node node) : node_(std::move(node)) {}

    template <std::convertible_to<std::string_view> Name>
    End(const Name& group) : group_(std::string_view(group)) {}

   private:
    friend Adapted;

    std::optional<Node> node_;
    std::string group_;
  };

  struct GroupPair {
    End source;
    End target;
    double weight = 1;
  };

  /// `number` gives each node a different number below `node_count`, and `edges[i]` stands for
  /// `links[i]`, which is one-way if `directed`. Only `Rules::node_cost` and `nodes` need the list
  /// `all_nodes`. Linear expected time. Throws `ArgumentError` as `Graph` does, or if `links` and
  /// `edges` differ in length.
  Adapted(std::size_t node_count, std::function<Index(const Node&)> number,
          const std::vector<Link>& links, std::span<const Edge> edges,
          const std::vector<Node>& all_nodes = {}, bool directed = false)
      : graph_(directed ? Graph::directed(Names::numbered(node_count), edges)
                        : Graph(node_count, edges)),
        number_(std::move(number)),
        links_(graph_.edge_count()),
        nodes_(all_nodes.empty() ? 0 : node_count) {
    if (links.size() != edges.size()) throw ArgumentError("give one link for each edge");
    for (std::size_t at = 0; at < links.size(); ++at) {
      const auto merged = graph_.find_edge(edges[at].source, edges[at].target);
      if (merged) links_[*merged].push_back(links[at]);
    }
    for (const Node& own : all_nodes) nodes_[node(own)].emplace(own);
  }

  /// The same graph under other rules. Linear time. Throws `ArgumentError` as `Graph::with` does,
  /// for which the nodes are called "1", "2", ...
  [[nodiscard]] Adapted with(const Rules& rules) const& { return Adapted(*this).with(rules); }
  [[nodiscard]] Adapted with(const Rules& rules) && {
    CutRules own{rules.cut, rules.removable_ends};
    if (rules.node_cost) {
      if (nodes_.size() != graph_.node_count()) throw ArgumentError("the nodes were not listed");
      for (const std::optional<Node>& listed : nodes_)
        own.node_costs.push_back(listed ? rules.node_cost(*listed) : uncuttable);
    }
    for (const auto& [name, members] : rules.groups) {
      own.groups.push_back({name});
      for (const Node& member : members) own.groups.back().members.push_back(node(member));
    }
    graph_ = std::move(graph_).with(std::move(own));
    return std::move(*this);
  }

  [[nodiscard]] const Graph& graph() const { return graph_; }

  /// Constant time. Throws `ArgumentError` for a node that the graph does not have.
  [[nodiscard]] NodeId node(const Node& own) const {
    const Index number = number_(own);
    if (number >= graph_.node_count()) throw ArgumentError("the node is not in the graph");
    return NodeId(number);
  }

  /// Constant expected time. Throws `ArgumentError` for a name that no group has.
  [[nodiscard]] NodeId group(std::string_view name) const {
    const NodeId end = graph_.node(name);
    if (end < graph_.node_count()) throw ArgumentError("no group is called " + std::string(name));
    return end;
  }

  /// As the constructor of `Demands`, for the other library's nodes.
  [[nodiscard]] Demands demands(const std::vector<Pair>& pairs) const {
    std::vector<Demand> own;
    own.reserve(pairs.size());
    for (const Pair& pair : pairs)
      own.push_back({node(pair.source), node(pair.target), pair.weight});
    return {graph_, own};
  }

  /// The same for pairs that may name groups, as in `{{gateway, "servers"}}`.
  [[nodiscard]] Demands group_demands(const std::vector<GroupPair>& pairs) const {
    const auto id = [&](const End& end) {
      return end.node_ ? node(*end.node_) : group(end.group_);
    };
    std::vector<Demand> own;
    own.reserve(pairs.size());
    for (const GroupPair& pair : pairs)
      own.push_back({id(pair.source), id(pair.target), pair.weight});
    return {graph_, own};
  }

  /// Every link behind these edges: parallel ones, and opposite ones unless directions were kept.
  /// Linear in the result. Throws `ArgumentError` for an edge that is out of range.
  [[nodiscard]] std::vector<Link> links(std::span<const EdgeId> cut) const {
    std::vector<Link> found;
    for (const EdgeId edge : cut) {
      if (edge >= links_.size()) throw ArgumentError("the edge is not in the graph");
      found.insert(found.end(), links_[edge].begin(), links_[edge].end());
    }
    return found;
  }

  /// The other library's nodes for these, likewise.
  [[nodiscard]] std::vector<Node> nodes(std::span<const NodeId> cut) const {
    std::vector<Node> found;
    for (const NodeId id : cut) {
      const std::optional<Node> own = id < nodes_.size() ? nodes_[id] : std::nullopt;
      if (!own) throw ArgumentError("the node is not in the graph");
      found.push_back(*own);
    }
    return found;
  }

 private:
  Graph graph_;
  std::function<Index(const Node&)> number_;
  std::vector<std::vector<Link>> links_;
  std::vector<std::optional<Node>> nodes_;  // a filtered graph leaves gaps
};

}  // namespace blindcut
