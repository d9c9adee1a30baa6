#pragma once

#include <optional>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "blindcut/graph/graph.hpp"
#include "blindcut/universal/forecast.hpp"
#include "console.hpp"
#include "text.hpp"

// Bits that the summaries of several commands share.

namespace blindcut::app {

inline std::string requests_phrase(const Arrivals& arrivals) {
  const auto k = arrivals.k();
  return k ? plural(*k, "random request") : "independent requests";
}

/// What keeps a graph that is not plain from having trees, as in "one-way links or groups".
inline std::string features_phrase(const Graph& graph) {
  std::vector<std::string_view> features;
  if (graph.is_directed()) features.emplace_back("one-way links");
  if (graph.rules().cut != Removable::edges) features.emplace_back("removable nodes");
  if (!graph.rules().groups.empty()) features.emplace_back("groups");
  return fmt::to_string(fmt::join(features, " or "));
}

inline std::string_view pair_noun(const Graph& graph) {
  return graph.is_directed() ? "ordered pair" : "pair";
}

/// "all 3 cuts", or "the one cut".
inline std::string all_phrase(std::size_t count, std::string_view noun) {
  return count == 1 ? fmt::format("the one {}", noun) : "all " + plural(count, noun);
}

/// "2 edges", "1 node" or "2 edges and 1 node", by what the graph lets be removed.
inline std::string removed_phrase(const Graph& graph, std::size_t edges, std::size_t nodes) {
  if (graph.rules().cut == Removable::edges) return plural(edges, "edge");
  if (graph.rules().cut == Removable::nodes) return plural(nodes, "node");
  return plural(edges, "edge") + " and " + plural(nodes, "node");
}

inline std::string output_name(const Arguments& arguments) {
  return arguments.output == "-" ? "standard output" : arguments.output;
}

template <class Value>
Summary or_null(const std::optional<Value>& value) {
  return value ? Summary(*value) : Summary();
}

}  // namespace blindcut::app
