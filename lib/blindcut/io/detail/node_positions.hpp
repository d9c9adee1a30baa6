#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/read_graph.hpp"

namespace blindcut {

class NodeTable;

/// Collects the nodes' coordinates. What is no number is passed over, since no cut depends on it.
class NodePositions {
 public:
  /// Takes the attribute if it has one of the usual names of a coordinate, or of a pair of them.
  void describe(Index node, std::string_view attribute, std::string_view value);
  void place(Index node, std::string_view x, std::string_view y);
  void add(Index node, bool is_x, double value) { coordinates_.push_back({node, is_x, value}); }

  /// Overwrites the position of each node that has both coordinates.
  void fill(GraphFile& file) const;

 private:
  struct Coordinate {
    Index node;
    bool is_x;
    double value;
  };

  void coordinate(Index node, bool is_x, std::string_view value);

  std::vector<Coordinate> coordinates_;
};

/// The coordinates in a node table, whose numbers may have decimal commas.
class TablePositions {
 public:
  explicit TablePositions(const NodeTable& table);

  [[nodiscard]] bool are_given() const { return pairs_ || (axes_[0] && axes_[1]); }
  void take_row();
  void finish(GraphFile& file);

 private:
  const NodeTable* table_;
  std::array<std::optional<std::size_t>, 2> axes_;
  std::optional<std::size_t> pairs_;
  std::array<NumberColumn, 2> numbers_;
  std::vector<Index> nodes_;
  std::size_t first_fault_ = 0;
  NodePositions positions_;
};

}  // namespace blindcut
