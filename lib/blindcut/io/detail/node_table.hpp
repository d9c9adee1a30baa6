#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/text/table.hpp"

namespace blindcut {

/// A table with one of the graph's nodes on each row, and its attributes in the other columns.
/// A node may stand on several rows, or on none.
class NodeTable {
 public:
  /// `wanted` are the columns that the caller will ask for. They help to find the header, and are
  /// not taken for the names, as which numbers could pass.
  NodeTable(const Text& text, const Graph& graph, std::span<const std::string_view> wanted);

  /// The column with this heading or number, unless it holds the nodes themselves.
  [[nodiscard]] std::optional<std::size_t> column(std::string_view name) const;

  /// The same for one that the user named with `option`, and that must be there.
  [[nodiscard]] std::size_t named_column(std::string_view name, std::string_view option,
                                         bool of_numbers) const;

  /// Goes to the next row. Refuses one whose node is not in the graph.
  bool next();

  /// For a graph that is only a part of the one that the table is for.
  void pass_over_other_nodes() { passes_over_others_ = true; }

  [[nodiscard]] NodeId node() const { return node_; }
  [[nodiscard]] const Table& row() const { return table_; }

 private:
  const Graph* graph_;
  Table table_;
  std::size_t names_ = 0;
  NodeId node_{};
  bool started_ = false;
  bool passes_over_others_ = false;
};

}  // namespace blindcut
