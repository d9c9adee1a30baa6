#include "blindcut/io/detail/node_positions.hpp"

#include <algorithm>
#include <cmath>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/io/detail/node_table.hpp"

namespace blindcut {
namespace {

bool names_x(std::string_view name) { return is_one_of(name, {"x", "lon", "lng", "longitude"}); }
bool names_y(std::string_view name) { return is_one_of(name, {"y", "lat", "latitude"}); }
bool names_position(std::string_view name) {
  return is_one_of(name, {"pos", "position", "coords", "coordinates"});
}

}  // namespace

void NodePositions::describe(Index node, std::string_view attribute, std::string_view value) {
  if (names_x(attribute)) coordinate(node, true, value);
  if (names_y(attribute)) coordinate(node, false, value);
  if (!names_position(attribute)) return;
  const std::size_t start = std::min(value.find_first_not_of("([ "), value.size());
  const std::size_t comma = value.find(',');
  if (comma == std::string_view::npos || comma < start) return;
  const std::string_view y = value.substr(comma + 1);
  place(node, value.substr(start, comma - start), y.substr(0, y.find_first_of(",)]!")));
}

void NodePositions::place(Index node, std::string_view x, std::string_view y) {
  coordinate(node, true, x);
  coordinate(node, false, y);
}

void NodePositions::coordinate(Index node, bool is_x, std::string_view value) {
  const auto number = parse_real(trimmed(value));
  if (number && std::abs(*number) < limits::cost) add(node, is_x, *number);
}

void NodePositions::fill(GraphFile& file) const {
  if (coordinates_.empty()) return;
  const double none = std::nan("");
  std::vector<Position> partial(file.graph.node_count(), {none, none});
  for (const auto [node, is_x, value] : coordinates_)
    (is_x ? partial[node].x : partial[node].y) = value;
  file.positions.resize(partial.size());
  for (std::size_t node = 0; node < partial.size(); ++node) {
    if (!std::isnan(partial[node].x + partial[node].y)) file.positions[node] = partial[node];
  }
}

TablePositions::TablePositions(const NodeTable& table) : table_(&table) {
  for (std::size_t column = 0; column < table.row().width(); ++column) {
    const std::string key = heading_key(table.row().heading(column));
    if (names_x(key) || key == "long" || key == "xcoord") axes_[0] = column;
    if (names_y(key) || key == "ycoord") axes_[1] = column;
    if (names_position(key) && has(table.row().sample()[0][column], ",")) pairs_ = column;
  }
}

void TablePositions::take_row() {
  const Table& row = table_->row();
  if (!axes_[0] || !axes_[1]) {
    if (pairs_) positions_.describe(table_->node(), "pos", row[*pairs_]);
    return;
  }
  const std::string_view x = row[*axes_[0]];
  const std::string_view y = row[*axes_[1]];
  if (looks_numeric(x) && looks_numeric(y)) {
    nodes_.push_back(table_->node());
    numbers_[0].add(x, row.line());
    numbers_[1].add(y, row.line());
  } else if (first_fault_ == 0 && !x.empty() && !is_placeholder(x)) {
    first_fault_ = row.line();
  }
}

void TablePositions::finish(GraphFile& file) {
  const Text& text = table_->row().text();
  for (const bool is_x : {true, false}) {
    const std::vector<double> values = numbers_[is_x ? 0 : 1].finish(
        text, is_x ? "x coordinate" : "y coordinate", NumberColumn::Range::any);
    for (std::size_t at = 0; at < values.size(); ++at) positions_.add(nodes_[at], is_x, values[at]);
  }
  if (first_fault_ != 0)
    text.note("passed over coordinates that are no two numbers, as on line {}", first_fault_);
  positions_.fill(file);
}

}  // namespace blindcut
