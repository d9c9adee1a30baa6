#pragma once

#include <cstddef>
#include <ostream>

#include "blindcut/show/tables.hpp"

// A result for programs that draw. Time, memory and errors are as for the tables.

namespace blindcut::show {

/// By RFC 7946, with a feature for each row of the table. Unless one is named, a sibling's map has
/// all its tables. Returns the number of features. Throws `ArgumentError`, before it writes
/// anything, if there are no coordinates or they cannot be degrees.
std::size_t write_geojson(std::ostream& stream, const View& view, const TableOptions& options = {});

/// Every node and link, with the result as attributes. For a sibling, each element joined to its
/// choice.
void write_graphml(std::ostream& stream, const View& view);

}  // namespace blindcut::show
