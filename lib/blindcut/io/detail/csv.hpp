#pragma once

#include <string>
#include <string_view>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

/// Whether a spreadsheet would run it, as it would `=1+1`.
inline bool is_formula(std::string_view text) {
  return !text.empty() && has("=+-@\t\r", text.substr(0, 1)) &&
         !(parse_real(text) && is_digit(text.back()));
}

/// Users' text as a CSV cell, in quotes if need be. A formula gets an apostrophe in front.
inline std::string csv_cell(std::string_view text, bool always_quoted = false) {
  const bool formula = is_formula(text);
  if (!formula && !always_quoted && text.find_first_of(",;\"\n\r\t#") == std::string_view::npos)
    return std::string(text);
  std::string cell = formula ? "\"'" : "\"";
  for (const char c : text) cell.append(c == '"' ? 2 : 1, c);
  return cell + '"';
}

inline constexpr std::string_view edge_headings = "source,target,cost";

inline std::string csv_cells(const Graph& graph, const Edge& edge) {
  return fmt::format("{},{},{}", csv_cell(graph.name(edge.source)),
                     csv_cell(graph.name(edge.target)), edge.cost);
}

/// Whether `source` and `target` alone would leave some edge's direction untold.
inline bool has_two_way_marks(const Graph& graph) {
  for (Index edge = 0; graph.is_directed() && edge < graph.edge_count(); ++edge) {
    if (!graph.is_one_way(EdgeId(edge))) return true;
  }
  return false;
}

}  // namespace blindcut
