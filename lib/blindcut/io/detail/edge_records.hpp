#pragma once

#include <span>
#include <string>
#include <vector>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/result_file.hpp"

// The list of edges that multicut's plans and solutions both have.

namespace blindcut {

/// Names as JSON strings, each escaped once.
class QuotedNames {
 public:
  explicit QuotedNames(const Names& names) : names_(names), quoted_(names.size()) {}

  const std::string& operator()(Index index) {
    const std::string_view name = names_[index];
    if (quoted_[index].empty()) quoted_[index] = json_string(name);
    return quoted_[index];
  }

 private:
  const Names& names_;
  std::vector<std::string> quoted_;
};

void write_edges(ResultWriter& out, const Graph& graph, std::span<const EdgeId> edges,
                 QuotedNames& name);

/// The two named nodes of an edge or a pair, with the number under `amount`.
Edge read_ends(const Record& item, Names& names, double amount);

/// Refuses an edge that is listed twice.
Graph graph_of_records(const Record& head, Names names, std::span<const Edge> edges);

}  // namespace blindcut
