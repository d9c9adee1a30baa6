#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "blindcut/io/detail/formats/matrix_shape.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/text/rows.hpp"

// A square table of weights, with the nodes' names along its top and its left side, along one of
// them, or, for numbered nodes, along neither.

namespace blindcut {
namespace {

/// Moves to the next row that has this many cells and is not a comment.
bool next_matrix_row(Rows& rows, std::size_t least_cells) {
  while (rows.next()) {
    if (rows.size() >= least_cells && !rows.is_comment()) return true;
  }
  return false;
}

/// The names along the top start after the corner, which blanks alone cannot show.
std::size_t first_name_column(const Rows& top, const Graph& graph) {
  return graph.end_names().find(top[0]) ? 0 : 1;
}

/// The top row is mostly nodes, and the rows below start with those same nodes and go on in
/// numbers.
bool has_nodes_on_borders(const Text& text, const Graph& graph) {
  Rows rows(text, detect_separator(text));
  if (!next_matrix_row(rows, 2)) return false;
  const std::size_t first = first_name_column(rows, graph);
  const std::size_t size = rows.size() - first;
  Names top;
  for (std::size_t column = first; column < rows.size(); ++column) {
    if (graph.end_names().find(rows[column])) top.add(rows[column]);
  }
  if (size < 2 || 2 * top.size() <= size) return false;
  // With numbered nodes a short list looks much the same, unless the corner or the widths tell.
  const bool marked = first == 1 && !looks_numeric(rows[0]);
  const bool bare_corner = rows[0].empty();
  std::size_t widest = 0;
  std::size_t listed = 0;
  Names side;
  for (; listed <= size + 1 && next_matrix_row(rows, 1); ++listed) {
    if (top.find(rows[0])) side.add(rows[0]);
    widest = std::max(widest, rows.size());
    if (!is_no_entry(rows[1]) && !looks_numeric(rows[1])) return false;
  }
  if (listed == 0) return bare_corner && size > 2;
  const bool side_matches = 2 * side.size() > listed;
  if (size > 3) return side_matches && (marked || widest == size + 1);
  if (listed > size + 1) return false;
  return marked ? side_matches : side.size() == size && first == 0 && widest == size + 1;
}

/// A matrix that lacks a border. Where both readings fit, the number of nodes decides.
std::optional<MatrixShape> open_matrix(const Text& text, const Graph& graph) {
  auto shape = find_matrix(text);
  if (!shape || (shape->has_top && shape->has_side)) return std::nullopt;
  if (shape->size != graph.node_count() && has_nodes_on_borders(text, graph)) return std::nullopt;
  return shape;
}

Demands read_open_matrix(const Text& text, const Graph& graph, MatrixShape shape) {
  if (shape.names.empty()) {
    const std::size_t first = graph.end_names().find("0") ? 0 : 1;
    for (std::size_t at = 0; at < shape.size; ++at)
      shape.names.push_back(std::to_string(first + at));
    const auto is_node = [&](const std::string& name) {
      return graph.end_names().find(name).has_value();
    };
    if (shape.size != graph.node_count() || !std::ranges::all_of(shape.names, is_node)) {
      text.fail(shape.line,
                "this is a matrix of {} rows that does not say which nodes they are; write the "
                "nodes' names along its top and its left side",
                shape.size);
    }
    text.note("read as a traffic matrix without names, whose rows are the nodes {} to {}", first,
              shape.names.back());
  } else {
    text.note("read as a traffic matrix of {}", plural(shape.size, "node"));
  }
  std::vector<NodeId> nodes;
  nodes.reserve(shape.size);
  for (const std::string& name : shape.names)
    nodes.push_back(known_node(text, graph, name, shape.line));
  PairBuilder pairs(text, PairBuilder::Zeros::drop);
  for_each_entry(text, shape, [&](const MatrixEntry& entry) {
    pairs.add(nodes[entry.row], nodes[entry.column], entry.value, entry.line);
  });
  return pairs.finish(graph);
}

}  // namespace

bool is_traffic_matrix(const Text& text, const Graph& graph) {
  return has_nodes_on_borders(text, graph) || open_matrix(text, graph);
}

Demands read_traffic_matrix(const Text& text, const Graph& graph) {
  if (const auto shape = open_matrix(text, graph)) return read_open_matrix(text, graph, *shape);
  Rows rows(text, detect_separator(text));
  next_matrix_row(rows, 2);
  const auto is_total = [&](std::string_view name) {
    return is_one_of(name, {"total", "sum", "all"}) && !graph.end_names().find(name);
  };
  const std::size_t top_line = rows.line();
  const std::size_t first = first_name_column(rows, graph);
  const std::size_t width = rows.size() - first + 1;
  std::vector<NodeId> top;
  for (std::size_t column = first; column < rows.size(); ++column) {
    if (column + 1 == rows.size() && is_total(rows[column])) break;
    top.push_back(known_node(text, graph, rows[column], top_line));
  }
  text.note("read as a traffic matrix of {}", plural(top.size(), "node"));

  PairBuilder pairs(text, PairBuilder::Zeros::drop);
  std::size_t found = 0;
  while (next_matrix_row(rows, 1)) {
    if (is_total(rows[0])) continue;
    const NodeId source = known_node(text, graph, rows[0], rows.line());
    const bool misaligned = rows.separator() == Rows::blanks && rows.size() < width;
    if (rows.size() > width || misaligned) {
      text.fail(rows.line(), "the row has {} for {}; give one for each",
                plural(rows.size() - 1, "weight"), plural(width - 1, "column"));
    }
    for (std::size_t column = 0; column < top.size(); ++column) {
      const std::string_view weight = rows[column + 1];
      if (!is_no_entry(weight)) pairs.add(source, top[column], weight, rows.line());
    }
    ++found;
  }
  text.check_count(top_line, top.size(), found, "row");
  return pairs.finish(graph);
}

}  // namespace blindcut
