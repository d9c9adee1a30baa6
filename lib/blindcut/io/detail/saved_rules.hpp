#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/result_file.hpp"

// The keys of version 2 that say what kind of graph a multicut result is for.

namespace blindcut {

inline int version_for(const Graph& graph) { return graph.is_plain() ? 1 : 2; }

/// Writes nothing for a plain graph. `wanted` is by group, and empty for all of them.
void write_rules(ResultWriter& out, const Graph& graph, const std::vector<bool>& wanted = {});

/// What those keys hold. Its names are valid as long as the text and its `JsonHead`.
struct SavedRules {
  struct NamedGroup {
    std::string_view name;
    std::vector<std::string_view> members;
  };

  /// Those of a plain graph for version 1. Throws `InputError`.
  static SavedRules of(const Record& head);

  [[nodiscard]] bool is_plain() const {
    return !directed && cut == Removable::edges && groups.empty();
  }

  /// A graph under these rules; `two_way` and `node_costs` may be empty. Throws `ArgumentError`.
  [[nodiscard]] Graph graph(Names names, std::span<const Edge> edges,
                            const std::vector<bool>& two_way, std::vector<double> node_costs) const;

  bool directed = false;
  Removable cut = Removable::edges;
  bool removable_ends = false;
  std::vector<NamedGroup> groups{};
};

}  // namespace blindcut
