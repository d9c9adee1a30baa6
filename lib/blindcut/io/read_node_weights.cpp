#include <algorithm>
#include <array>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/io/detail/node_table.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

std::vector<double> parse_node_weights(const Text& text, const Graph& graph,
                                       std::string_view column) {
  NodeTable table(text, graph, std::array{column});
  const std::size_t chosen = table.named_column(column, "--node-weight", true);
  std::vector<std::pair<Index, std::size_t>> rows;
  NumberColumn cells;
  while (table.next()) {
    rows.emplace_back(table.node(), table.row().line());
    cells.add(table.row().required(chosen, "weight"), table.row().line());
  }
  const std::vector<double> amounts = cells.finish(text, "weight", NumberColumn::Range::amount);

  std::vector<double> weights(graph.node_count());
  std::vector<std::size_t> lines(graph.node_count());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto [node, line] = rows[row];
    if (lines[node] != 0 && weights[node] != amounts[row]) {
      text.fail(line, "the node {} weighs {} here and {} on line {}; give it one weight",
                cite(graph.name(NodeId(node))), amounts[row], weights[node], lines[node]);
    }
    weights[node] = amounts[row];
    lines[node] = line;
  }
  if (const auto first = std::ranges::find(lines, 0U); first != lines.end()) {
    text.note("took a weight of 0 for {} that it leaves out, such as {}",
              plural(static_cast<std::size_t>(std::ranges::count(lines, 0U)), "node"),
              cite(graph.name(NodeId(static_cast<Index>(first - lines.begin())))));
  }
  return weights;
}

std::vector<double> read_node_weights(const std::filesystem::path& table, const Graph& graph,
                                      std::string_view column, const ReadOptions& options) {
  return parse_node_weights(Text::load(table, options), graph, column);
}

}  // namespace blindcut
