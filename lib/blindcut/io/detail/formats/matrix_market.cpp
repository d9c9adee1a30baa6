#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// Matrix Market: a square matrix whose entry (i, j) is a link. In `coordinate` form every listed
// entry is one; in `array` form, which lists all values column by column, every nonzero is.

namespace blindcut {
namespace {

void read_dense_entries(Lines& lines, std::size_t size, std::string_view symmetry,
                        GraphBuilder& graph) {
  const std::size_t header_line = lines.number();
  const bool whole = same_word(symmetry, "general");
  const Index skipped = same_word(symmetry, "skew-symmetric") ? 1 : 0;
  Index row = skipped;
  Index column = 0;
  std::size_t found = 0;
  while (lines.next()) {
    for (; !lines.at_end(); ++found) {
      const std::string_view value = lines.word();
      if (column < size && row < size && parse_real(value) != 0.0) {
        graph.link(row, column, lines.number());
        graph.weight(value);
      }
      if (++row < size) continue;
      ++column;
      row = whole ? 0 : column + skipped;
    }
  }
  const std::size_t triangle = (size * (size + 1) / 2) - (skipped * size);
  lines.text().check_count(header_line, whole ? size * size : triangle, found, "entry");
}

}  // namespace

bool is_matrix_market(const Text& text) {
  Lines lines(text);
  return lines.next() && lines.rest().starts_with('%') &&
         heading_key(lines.rest()).starts_with("matrixmarket");
}

void read_matrix_market(const Text& text, GraphBuilder& graph) {
  Lines banner(text);
  banner.next();
  while (!banner.at_end() && !same_word(banner.word(), "matrix")) {
  }
  const std::string_view layout = banner.word();
  const std::string_view field = banner.word();
  const std::string_view symmetry = banner.word();
  if (is_one_of(symmetry, {"symmetric", "skew-symmetric", "hermitian"})) {
    graph.mark_undirected();
  } else if (text.options().directed) {
    text.note("links lead from an entry's row to its column");
  }
  if (!is_one_of(layout, {"coordinate", "array"})) {
    banner.fail(
        "the banner is not understood; write '%%MatrixMarket matrix coordinate real symmetric' or "
        "the like");
  }
  const bool complex = same_word(field, "complex");
  if (complex && (text.options().cost != "unit" || same_word(layout, "array"))) {
    banner.fail(
        "complex numbers are no costs; give --cost unit, and the matrix in coordinate form");
  }

  Lines lines(text, "%");
  lines.next();
  const std::size_t header_line = lines.number();
  const std::size_t rows = lines.whole_number("the row count");
  const std::size_t columns = lines.whole_number("the column count");
  if (rows != columns)
    lines.fail("the matrix is {} by {}, and a graph's is square; check the file", rows, columns);
  graph.number_nodes(rows, header_line);
  if (same_word(layout, "array")) {
    read_dense_entries(lines, rows, symmetry, graph);
    return;
  }
  const std::size_t stated = lines.whole_number("the entry count");
  text.check_limit(header_line, stated, limits::edges, "entries");
  while (lines.next()) {
    const Index row = graph.numbered(lines.word(), lines.number());
    graph.link(row, graph.numbered(lines.word("the column"), lines.number()), lines.number());
    if (!same_word(field, "pattern")) graph.weight(lines.word("the value"));
    if (!complex) lines.expect_end();
  }
  text.check_count(header_line, stated, graph.link_count(), "entry");
}

}  // namespace blindcut
