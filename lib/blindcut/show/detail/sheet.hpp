#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/show/tables.hpp"

namespace blindcut::show {

/// A table whose rows also know where they lie. It refers to its view.
struct Sheet {
  struct Row {
    std::vector<Cell> cells{};
    std::optional<Position> start{};  ///< Empty if the row cannot be placed.
    std::optional<Position> end{};    ///< Only a link has one.
  };
  using Visitor = std::function<void(const Row&)>;

  std::vector<Column> columns{};
  std::function<void(const Visitor&)> for_each_row{};
};

/// How the numbers in the user's own columns come. As written, they are texts.
enum class OwnNumbers : std::uint8_t { parsed, as_written };

/// As `table`.
Sheet sheet(const View& view, std::string_view name, OwnNumbers numbers = OwnNumbers::parsed);

Sheet edges_sheet(const Cuts& cuts, OwnNumbers numbers);
Sheet pairs_sheet(const Cuts& cuts, OwnNumbers numbers);
Sheet nodes_sheet(const Cuts& cuts);

/// For every link whether it is `cut`, and then the columns of `edges`. It has no rows for nodes.
Sheet network_sheet(const Cuts& cuts);

Sheet assignments_sheet(const Choices& choices);
Sheet choices_sheet(const Choices& choices);

inline std::optional<Position> position_in(const Positions& positions, Index at) {
  return positions.empty() ? std::nullopt : positions[at];
}

/// The columns `x` and `y`, and their cells. Both add nothing where there are no `positions`.
void add_position_columns(std::vector<Column>& columns, const Positions& positions);
void add_position(Sheet::Row& row, const Positions& positions, Index at);

/// A text as it is, and anything else as JSON writes it, but for "inf". Empty if it is missing.
std::string cell_text(const Cell& cell);

}  // namespace blindcut::show
