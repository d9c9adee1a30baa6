#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

/// Collects the pairs that a file gives, and notes what was dropped or merged.
class PairBuilder {
 public:
  /// In a list, a pair of weight 0 was asked for. In a traffic matrix it is an empty cell.
  enum class Zeros { keep, drop };

  PairBuilder(const Text& text, Zeros zeros) : text_(&text), zeros_(zeros) {}

  void add(Index source, Index target, std::string_view weight, std::size_t line);

  /// Takes the pairs so far from nodes with these `names` to the graph's ends of the same names.
  void move_to(const Graph& graph, const Names& names);

  [[nodiscard]] bool empty() const { return pairs_.empty() && dropped_zeros_ == 0; }

  /// The sum of all weights, including those of dropped pairs. Known after `finish`.
  [[nodiscard]] double total_weight() const { return total_weight_; }

  Demands finish(const Graph& graph, std::string_view cure = "");

 private:
  const Text* text_;
  Zeros zeros_;
  std::vector<Demand> pairs_;
  NumberColumn weights_;
  std::size_t dropped_zeros_ = 0;
  double total_weight_ = 0;
};

/// The node or group with this name, or an error that suggests a close one.
NodeId known_node(const Text& text, const Graph& graph, std::string_view name, std::size_t line);

std::size_t terminal_pair_count(const Graph& graph, std::size_t terminals);

/// All pairs of the terminals.
Demands terminal_pairs(const Text& text, const Graph& graph, std::vector<NodeId> terminals);

}  // namespace blindcut
