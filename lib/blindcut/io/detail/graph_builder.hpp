#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/io/detail/edge_costs.hpp"
#include "blindcut/io/detail/link_keeper.hpp"
#include "blindcut/io/detail/node_attributes.hpp"
#include "blindcut/io/detail/node_positions.hpp"
#include "blindcut/io/detail/pair_builder.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/read_graph.hpp"

namespace blindcut {

/// Every format's reader tells this what its file says. The rules for what that means (costs,
/// directions, parallel links, names) are applied here alone, each with its note.
class GraphBuilder {
 public:
  /// With `links`, it also keeps every link as the file has it.
  explicit GraphBuilder(const Text& text, LinkTable* links = nullptr);

  /// The node with this id, made if it is new.
  Index node(std::string_view id, std::size_t line);

  /// For formats that list their nodes: refuses an id that is listed twice, or one that is not.
  Index declare(std::string_view id, std::size_t line);
  [[nodiscard]] Index declared(std::string_view id, std::size_t line) const;

  [[nodiscard]] std::optional<Index> find_node(std::string_view id) const { return ids_.find(id); }
  [[nodiscard]] bool has_node(std::string_view id) const { return ids_.find(id).has_value(); }

  /// For formats whose nodes are 1 to n. They are made only once the whole file has been accepted.
  void number_nodes(std::size_t count, std::size_t line);
  [[nodiscard]] Index numbered(std::string_view number, std::size_t line) const;

  void label(Index node, std::string_view label);

  /// Takes a label or a coordinate from a node's attribute, by the attribute's usual names, and
  /// passes it on to `node_attributes`.
  void describe(Index node, std::string_view attribute, std::string_view value,
                bool continues_list = false);
  void place(Index node, std::string_view x, std::string_view y) { positions_.place(node, x, y); }

  /// Where directions count, it leads from `source` to `target` unless it is marked otherwise.
  void link(Index source, Index target, std::size_t line);

  /// The file says that the last link has a direction, or that it has none.
  void direct_link(bool one_way);

  /// The file says that its links, or some of them, are directed, so opposite ones are not mirrors.
  void mark_directed() { directed_ = has_directions_ = true; }

  /// The same from a comment or a column, which has no bearing on mirrors.
  void hint_directed() { has_directions_ = true; }

  /// The file says that none of its links has a direction.
  void mark_undirected() { undirected_ = true; }

  /// An attribute of the last link.
  void attribute(std::string_view name, std::string_view value);

  /// One that cannot give the costs, such as its id. It matters only if `keeps_links`.
  void remark(std::string_view name, std::string_view value);
  [[nodiscard]] bool keeps_links() const { return keeper_.has_value(); }

  /// The format's own weight of the last link.
  void weight(std::string_view value);

  /// The same for every link of a format in which a weight that is left out is 1.
  void weight_or_one(std::string_view value);

  EdgeCosts& costs() { return costs_; }
  NodeAttributes& node_attributes() { return node_attributes_; }
  PairBuilder& pairs() { return pairs_; }
  void terminal(Index node) { terminals_.emplace_back(node); }

  /// A terminal of a flow problem. Where directions count, the pairs lead from sources to sinks.
  void flow_terminal(Index node, bool is_source);

  /// Self-loops included.
  [[nodiscard]] std::size_t link_count() const { return links_.size() + loops_; }

  GraphFile finish(std::string_view format, const Text* node_table = nullptr);

  /// In place of `finish`: only the file's pairs, on another graph with the same names.
  Demands finish_pairs(const Graph& graph);

 private:
  Names node_names();
  Graph merged_graph(Names names);
  [[nodiscard]] std::optional<Demands> given_demands(const Graph& graph);

  const Text* text_;
  Names ids_;
  std::optional<std::size_t> numbered_;
  std::vector<std::pair<Index, std::string>> labels_;
  std::vector<std::pair<Index, std::string>> names_;
  NodePositions positions_;
  NodeAttributes node_attributes_;
  std::size_t node_line_ = 1;  // where a node was last named
  std::vector<Edge> links_;
  std::vector<Index> lines_;
  std::vector<bool> two_way_;  // by link, up to the last that is
  std::size_t loops_ = 0;
  std::size_t weighed_ = 0;
  std::size_t weights_left_out_ = 0;
  bool last_was_loop_ = false;
  bool directed_ = false;
  bool has_directions_ = false;
  bool undirected_ = false;
  EdgeCosts costs_;
  std::optional<LinkKeeper> keeper_;
  PairBuilder pairs_;
  std::vector<NodeId> terminals_;
  std::vector<NodeId> sources_;
};

}  // namespace blindcut
