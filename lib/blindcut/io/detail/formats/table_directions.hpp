#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "blindcut/io/detail/end_headings.hpp"
#include "blindcut/io/detail/graph_builder.hpp"

namespace blindcut {

/// The word after the `%` that starts a KONECT file: sym, asym or bip. Empty for other files.
std::string_view konect_kind(const Text& text);

/// What a table of links says about their directions: in the opening comment of KONECT or SNAP, or
/// row by row in Gephi's column `Type` or in one headed `directed`.
class TableDirections {
 public:
  TableDirections(const Table& table, EndColumns ends, GraphBuilder& graph);

  /// For the link of the present row.
  void take_row() const {
    if (column_) read_cell();
  }

 private:
  void read_cell() const;

  const Table* table_;
  GraphBuilder* graph_;
  std::optional<std::size_t> column_;
};

}  // namespace blindcut
