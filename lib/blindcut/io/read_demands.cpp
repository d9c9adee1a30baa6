#include <algorithm>
#include <utility>
#include <vector>

#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/parse.hpp"

namespace blindcut {

namespace {

/// SNDlib publishes its series of traffic matrices as whole network files.
Demands read_sndlib_demands(const Text& text, const Graph& graph) {
  GraphBuilder builder(text);
  (is_sndlib(text) ? read_sndlib : read_sndlib_xml)(text, builder);
  return builder.finish_pairs(graph);
}

Demands read_any_demands(const Text& text, const Graph& graph) {
  if (is_tntp(text)) return read_tntp_trips(text, graph);
  if (is_sndlib(text) || is_sndlib_xml(text)) return read_sndlib_demands(text, graph);
  if (is_traffic_matrix(text, graph)) return read_traffic_matrix(text, graph);
  return read_pair_table(text, graph);
}

Demands pairs_of_listed(const Text& text, const Graph& graph, std::vector<NodeId> terminals) {
  Demands demands = terminal_pairs(text, graph, std::move(terminals));
  if (demands.size() == 0) {
    text.fail(text.last_line(), "the file names fewer than two nodes; write one on each line");
  }
  return demands;
}

}  // namespace

Demands parse_demands(const Text& text, const Graph& graph) {
  Demands demands = read_any_demands(text, graph);
  if (std::ranges::all_of(demands.pairs(), [](const Demand& pair) { return pair.weight == 0; })) {
    text.fail(text.last_line(),
              "the file has no pair of two nodes with a positive weight; add one");
  }
  return demands;
}

Demands parse_terminals(const Text& text, const Graph& graph) {
  return pairs_of_listed(text, graph, read_terminal_list(text, graph, false).ends);
}

TerminalsFile parse_terminals_file(const Text& text, Graph graph) {
  TerminalList list = read_terminal_list(text, graph, true);
  if (list.groups.empty()) {
    Demands demands = pairs_of_listed(text, graph, std::move(list.ends));
    return {std::move(graph), std::move(demands)};
  }
  CutRules rules = graph.rules();
  for (Group& group : list.groups) {
    const auto known = graph.end_names().find(group.name);
    if (known && graph.members(NodeId(*known)) != group.members) {
      text.fail(text.last_line(),
                "the graph has a group {} already, with other members; rename one of the two",
                cite(group.name));
    }
    list.ends.emplace_back(known ? *known : graph.node_count() + rules.groups.size());
    if (!known) rules.groups.push_back(std::move(group));
  }
  graph = std::move(graph).with(std::move(rules));
  Demands demands = terminal_pairs(text, graph, std::move(list.ends));
  return {std::move(graph), std::move(demands)};
}

Demands read_demands(const std::filesystem::path& path, const Graph& graph,
                     const ReadOptions& options) {
  return parse_demands(Text::load(path, options), graph);
}

Demands read_terminals(const std::filesystem::path& path, const Graph& graph,
                       const ReadOptions& options) {
  return parse_terminals(Text::load(path, options), graph);
}

TerminalsFile read_terminals_file(const std::filesystem::path& path, Graph graph,
                                  const ReadOptions& options) {
  return parse_terminals_file(Text::load(path, options), std::move(graph));
}

}  // namespace blindcut
