#include "blindcut/io/read_graph.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <vector>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/parse.hpp"

namespace blindcut {
namespace {

/// The formats that a syntax of their own gives away.
constexpr std::array marked_formats{
    GraphFormat{"sndlib", is_sndlib, read_sndlib},
    GraphFormat{"tntp", is_tntp, read_tntp},
    GraphFormat{"graphml", is_graphml, read_graphml},
    GraphFormat{"gexf", is_gexf, read_gexf},
    GraphFormat{"sndlib-xml", is_sndlib_xml, read_sndlib_xml},
    GraphFormat{"json", is_node_link, read_node_link},
    GraphFormat{"mtx", is_matrix_market, read_matrix_market},
    GraphFormat{"stp", is_stp, read_stp},
    GraphFormat{"pajek", is_pajek, read_pajek},
    GraphFormat{"lgf", is_lgf, read_lgf},
    GraphFormat{"dot", is_dot, read_dot},
    GraphFormat{"gml", is_gml, read_gml},
    GraphFormat{"dimacs", is_dimacs, read_dimacs},
    GraphFormat{"metis", is_metis, read_metis},
};

constexpr std::array<std::pair<std::string_view, std::string_view>, 10> format_aliases{
    {{"snap", "edgelist"},
     {"konect", "edgelist"},
     {"edge-list", "edgelist"},
     {"pace", "dimacs"},
     {"matrix-market", "mtx"},
     {"node-link", "json"},
     {"cytoscape", "json"},
     {"cyjs", "json"},
     {"steinlib", "stp"},
     {"gv", "dot"}}};

/// The first format that claims a file reads it.
std::vector<GraphFormat> graph_formats() {
  std::vector<GraphFormat> formats(marked_formats.begin(), marked_formats.end());
  std::ranges::copy(plain_formats(), std::back_inserter(formats));
  return formats;
}

GraphFile load_graph_file(const std::filesystem::path& path, const ReadOptions& options,
                          LinkTable* links) {
  const Text text = Text::load(path, options);
  if (options.node_table.empty()) return parse_graph(text, nullptr, links);
  const Text node_table = Text::load(options.node_table, options);
  return parse_graph(text, &node_table, links);
}

}  // namespace

std::vector<std::string_view> graph_format_names() {
  std::vector<std::string_view> names;
  for (const GraphFormat& format : graph_formats()) names.push_back(format.name);
  return names;
}

GraphFile parse_graph(const Text& text, const Text* node_table, LinkTable* links) {
  std::string wanted = lowered(text.options().format);
  for (const auto& [alias, name] : format_aliases) {
    if (wanted == alias) wanted = name;
  }
  const std::vector<GraphFormat> formats = graph_formats();
  const auto format = std::ranges::find_if(formats, [&](const GraphFormat& candidate) {
    return wanted.empty() ? candidate.claims(text) : candidate.name == wanted;
  });
  require(format != formats.end(), "unknown format {}; give one of {}", cite(wanted),
          fmt::join(graph_format_names(), ", "));
  GraphBuilder builder(text, links);
  format->read(text, builder);
  return builder.finish(format->name, node_table);
}

GraphFile read_graph_file(const std::filesystem::path& path, const ReadOptions& options) {
  return load_graph_file(path, options, nullptr);
}

GraphFile read_graph_file(const std::filesystem::path& path, const ReadOptions& options,
                          LinkTable& links) {
  return load_graph_file(path, options, &links);
}

Graph read_graph(const std::filesystem::path& path, const ReadOptions& options) {
  return read_graph_file(path, options).graph;
}

}  // namespace blindcut
