#include <string>
#include <string_view>

#include "blindcut/io/detail/formats/matrix_shape.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"

// A square table in which each entry other than 0 is a link and its cost.

namespace blindcut {

bool is_adjacency_matrix(const Text& text) { return find_matrix(text).has_value(); }

void read_adjacency_matrix(const Text& text, GraphBuilder& graph) {
  auto shape = find_matrix(text);
  if (!shape) shape = find_matrix(text, true);
  if (!shape) {
    text.fail(
        1, "the table is not square, so it is no adjacency matrix; give it a row for each column");
  }
  for (std::size_t node = 0; node < shape->size; ++node) {
    graph.node(shape->names.empty() ? std::to_string(node + 1) : shape->names[node], shape->line);
  }
  text.note("read as an adjacency matrix of {}{}, in which 0 is no link{}{}",
            plural(shape->size, "node"), shape->names.empty() ? ", numbered from 1" : "",
            text.options().directed ? " and links lead from row to column" : "",
            shape->has_totals ? "; passed over its totals" : "");
  for_each_entry(text, *shape, [&](const MatrixEntry& entry) {
    const std::string_view value = entry.value;
    if (value.find_first_not_of("0,") == std::string_view::npos || parse_real(value) == 0.0 ||
        same_word(value, "false"))
      return;
    graph.link(static_cast<Index>(entry.row), static_cast<Index>(entry.column), entry.line);
    graph.weight(same_word(value, "true") ? "1" : value);
  });
}

}  // namespace blindcut
