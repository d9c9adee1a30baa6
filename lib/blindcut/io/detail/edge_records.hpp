#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/detail/huge_pages.hpp"
#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/saved_rules.hpp"

// The lists of edges and nodes that multicut's plans and solutions both have.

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

/// `edges`, and `nodes` unless the graph is plain.
void write_items(ResultWriter& out, const Graph& graph, std::span<const EdgeId> edges,
                 std::span<const NodeId> nodes, QuotedNames& name);

/// Edges or pairs as their records have them. The names are looked up later, all at once.
struct NamedPairs {
  void read(const Record& item, double amount);

  /// As edges or demands, where `nodes` starts with the number of each of `ends`.
  template <class Item>
  [[nodiscard]] std::vector<Item> numbered(std::span<const Index> nodes) const {
    std::vector<Item> items;
    reserve_huge(items, amounts.size());
    for (std::size_t at = 0; at < amounts.size(); ++at)
      items.push_back({NodeId(nodes[2 * at]), NodeId(nodes[(2 * at) + 1]), amounts[at]});
    return items;
  }

  std::vector<std::string_view> ends;  ///< Each one's source, then its target.
  std::vector<double> amounts;
};

/// Gathers those lists, in whatever order they come.
struct ItemRecords {
  /// False for another key.
  bool read(std::string_view key, const Record& item);

  /// Throws `InputError` unless the lists are there, and the rules allow them.
  void check(const Record& head, const SavedRules& rules) const;

  /// The part of the network that they, the groups and `ends` mention, with the edges in their
  /// order. `numbers` gets the id of each of `ends`. Throws `ArgumentError`.
  [[nodiscard]] Graph mentioned_part(const SavedRules& rules,
                                     std::span<const std::string_view> ends,
                                     std::vector<Index>& numbers) const;

  /// The id of each in `graph`. Throws `ArgumentError` for one that is not as there, or repeated.
  [[nodiscard]] std::vector<EdgeId> edge_ids(const Graph& graph) const;
  [[nodiscard]] std::vector<NodeId> node_ids(const Graph& graph) const;

  NamedPairs edges;
  std::vector<bool> two_way;
  std::vector<std::string_view> nodes;
  std::vector<double> node_costs;
};

}  // namespace blindcut
