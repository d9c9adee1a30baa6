#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Collects the groups in which files put a graph's nodes, in the order of their first appearance.
class GroupBuilder {
 public:
  explicit GroupBuilder(const Graph& graph) : graph_(&graph) {}

  /// Refuses a group that has the name of a node.
  void add(const Text& text, std::size_t line, NodeId member, std::string_view group);

  /// Notes names that look alike.
  std::vector<Group> finish();

 private:
  const Graph* graph_;
  const Text* last_text_ = nullptr;
  Names names_;
  std::vector<Group> groups_;
};

}  // namespace blindcut
