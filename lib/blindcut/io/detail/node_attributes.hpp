#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/text/text.hpp"
#include "blindcut/io/read_graph.hpp"

namespace blindcut {

class NodeTable;

/// Collects the nodes' attributes from a graph file and a node table, and makes their costs,
/// weights and groups of them. Only the values that the options ask for are kept. Where both files
/// give a node a value, the table's counts.
class NodeAttributes {
 public:
  explicit NodeAttributes(const Text& graph_file);

  /// Whether the options ask for any. If not, a reader need not look for them.
  [[nodiscard]] bool are_wanted() const { return wanted_; }
  [[nodiscard]] bool is_wanted(std::string_view name) const;

  /// From the graph file. An empty value is none. A later one replaces an earlier one, unless it
  /// `continues_list`: then the node is in one more group.
  void add(Index node, std::string_view name, std::string_view value, std::size_t line,
           bool continues_list = false);

  /// Gives the file's graph its rules, and fills in the weights and the table's positions.
  void finish(GraphFile& file, const Text* node_table);

 private:
  enum Role : std::uint8_t { cost, weight, group };

  struct Value {
    Index node;
    std::size_t line;
    std::string text;
    bool continues_list = false;
  };

  struct Attribute {
    std::string_view option;
    std::string name{};     // empty if it is not wanted
    bool is_named = false;  // by the user
    std::vector<Value> of_file{};
    std::vector<Value> of_table{};
    std::optional<std::size_t> column{};
  };

  void read_table(const Text& text, GraphFile& file);
  void find_column(Role role, const NodeTable& table);
  void drop_replaced_values(Role role, std::size_t node_count);

  /// By node, and NaN for one that has none. Empty if none has one.
  [[nodiscard]] std::vector<double> amounts(Role role, const Graph& graph) const;
  [[nodiscard]] std::vector<double> filled_amounts(Role role, const Graph& graph) const;
  [[nodiscard]] std::vector<Group> groups(const Graph& graph) const;
  [[noreturn]] void refuse_missing(Role role) const;

  const Text* file_;
  const Text* table_ = nullptr;
  std::array<Attribute, 3> attributes_;
  bool wanted_ = false;
  Names seen_;  // the graph file's attributes, for advice
};

}  // namespace blindcut
