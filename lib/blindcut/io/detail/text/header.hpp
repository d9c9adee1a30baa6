#pragma once

#include <cstddef>
#include <span>

#include "blindcut/io/detail/text/table.hpp"

namespace blindcut {

/// How the first rows of a table divide into title, header and data.
struct Layout {
  std::size_t title_rows = 0;
  bool has_header = false;
};

/// A header holds no number, and shows itself by known headings or by numbers below it. A row whose
/// cells come again further down is data, whatever its words: nodes can be called "source".
Layout find_header(std::span<const Table::Row> rows, const Vocabulary& known);

/// How many of the row's cells are known headings.
std::size_t known_headings(const Table::Row& row, const Vocabulary& known);

/// Whether most of the column's filled cells are numbers.
bool mostly_numeric(std::span<const Table::Row> rows, std::size_t column);

}  // namespace blindcut
