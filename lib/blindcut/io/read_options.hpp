#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "blindcut/graph/cut_rules.hpp"

namespace blindcut {

enum class NodeNames { detect, id, label };
enum class Mirrored { detect, once, twice };
enum class Decimal { detect, point, comma };

/// Overrides for what a reader would detect; docs/formats.md has the rules. An empty string leaves
/// the matter to detection. A column is given by its heading, or by its number from 1.
struct ReadOptions {
  std::string format{};               ///< Of the instance file, such as "csv" or "tntp".
  std::string cost{};                 ///< The attribute or column with the costs, or "unit".
  std::string weight{};               ///< The column with the demands' weights, or "unit".
  std::array<std::string, 2> ends{};  ///< The columns with an edge's two nodes.
  NodeNames names = NodeNames::detect;
  Mirrored mirrored = Mirrored::detect;  ///< How a link that stands in both directions counts.
  Decimal decimal = Decimal::detect;     ///< The decimal mark, for numbers such as 1,234.

  std::optional<double> radius{};  ///< Of every station.
  bool probabilities = false;      ///< The weights are probabilities, so one above 1 is refused.

  /// Gets one line for each decision that touched the input.
  std::function<void(std::string_view)> on_note{};

  std::string sheet{};  ///< Of a workbook: its name, or its number from 1.

  std::string node_weight{};  ///< The nodes' attribute for `GraphFile::node_weights`.

  /// Links are one-way where the file says so, and in a table from the first end to the second.
  bool directed = false;
  Removable cut = Removable::edges;  ///< This and the next become the graph's `CutRules`.
  bool removable_ends = false;
  std::string node_table{};  ///< The path of a table whose columns are further node attributes.
  std::string node_cost{};   ///< The nodes' attribute with their costs, in place of "cost".
  std::string group{};       ///< The nodes' attribute that names their groups.

  /// The path of a table of clients with coordinates. A file of facilities then lists the sites.
  std::string clients{};
  std::optional<double> distance_price{};  ///< See `facility::Places`.
};

}  // namespace blindcut
