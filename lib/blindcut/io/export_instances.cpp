#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/csv.hpp"
#include "blindcut/io/detail/drawing.hpp"
#include "blindcut/io/detail/siblings/formats.hpp"
#include "blindcut/io/export.hpp"
#include "blindcut/io/output_file.hpp"

namespace blindcut {

void save_graph(const std::filesystem::path& path, std::string_view format, const Graph& graph,
                std::span<const Position> positions) {
  require(positions.empty() || positions.size() == graph.node_count(),
          "there are {} positions for {} nodes", positions.size(), graph.node_count());
  require(!has_two_way_marks(graph), "a directed graph with two-way edges cannot be saved");
  if (format == "csv") {
    write_file(path, [&](std::ostream& stream) {
      stream << edge_headings << '\n';
      for (const Edge& edge : graph.edges()) stream << csv_cells(graph, edge) << '\n';
    });
    return;
  }
  require(std::ranges::count(graph.edges(), uncuttable, &Edge::cost) == 0,
          "a graph with uncuttable edges can be saved only as csv");
  Drawing drawing;
  drawing.directed = graph.is_directed();
  if (!positions.empty())
    drawing.node_keys = {{"x", Drawing::Kind::real}, {"y", Drawing::Kind::real}};
  drawing.edge_keys = {{"cost", Drawing::Kind::real}};
  drawing.nodes = [&](const Drawing::NodeWriter& put) {
    for (Index node = 0; node < graph.node_count(); ++node) {
      const Position at = positions.empty() ? Position() : positions[node];
      put(graph.name(NodeId(node)), std::array{real_text(at.x), real_text(at.y)});
    }
  };
  drawing.edges = [&](const Drawing::EdgeWriter& put) {
    for (const Edge& edge : graph.edges())
      put(graph.name(edge.source), graph.name(edge.target), std::array{real_text(edge.cost)});
  };
  save_drawing(path, format, drawing);
}

void save_sets(const std::filesystem::path& path, std::string_view format,
               const setcover::SetSystem& system) {
  require(format == "scp" || format == "csv", "sets cannot be saved as {}; give scp or csv",
          cite(format));
  write_file(path, [&](std::ostream& stream) {
    if (format == "scp") {
      write_or_library_sets(stream, system.costs(), system.element_count(), [&](Index element) {
        return std::vector(system.sets_with(element).begin(), system.sets_with(element).end());
      });
      return;
    }
    stream << "set,cost,element\n";
    for (Index set = 0; set < system.choice_count(); ++set) {
      for (const Index element : system.elements(set))
        stream << fmt::format("{},{},{}\n", set + 1, system.costs()[set], element + 1);
    }
  });
}

}  // namespace blindcut
