#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/core/position.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/graph/graph.hpp"
#include "blindcut/io/read_options.hpp"

// Every reader takes "-" for standard input, unpacks gzip, xz and bzip2, runs in linear time, and
// throws `InputError` for a file that it cannot open or understand.

namespace blindcut {

/// All that a graph file says.
struct GraphFile {
  Graph graph;
  std::optional<Demands> demands;                  ///< If the file has traffic or terminals.
  std::vector<std::optional<Position>> positions;  ///< By node; empty if the file has none.
  std::string format;
  std::string cost_source;               ///< The attribute that gave the costs, or "unit".
  std::vector<std::string> other_costs;  ///< Numeric attributes that could serve instead.

  /// By node, and 0 for one without the attribute `ReadOptions::node_weight`. Empty if none has it.
  std::vector<double> node_weights{};
};

/// The graph has the directions and the `CutRules` that the options ask for.
GraphFile read_graph_file(const std::filesystem::path& path, const ReadOptions& options = {});

/// The graph alone.
Graph read_graph(const std::filesystem::path& path, const ReadOptions& options = {});

/// Pairs of the graph's nodes or groups from a list, a log of requests, a traffic matrix or TNTP
/// trips. They are ordered if the graph is directed.
Demands read_demands(const std::filesystem::path& path, const Graph& graph,
                     const ReadOptions& options = {});

/// All pairs of the nodes or groups that the file lists. It makes no groups of its own.
Demands read_terminals(const std::filesystem::path& path, const Graph& graph,
                       const ReadOptions& options = {});

/// All that a file of terminals says.
struct TerminalsFile {
  Graph graph;      ///< The one that was given, with the file's groups after its own.
  Demands demands;  ///< All pairs of those groups and the terminals in none. Empty for one group.
};

/// As `read_terminals`, but a column `group`, or the one that `ReadOptions::group` names, puts the
/// terminals in groups. The file is read once, so it may be standard input.
TerminalsFile read_terminals_file(const std::filesystem::path& path, Graph graph,
                                  const ReadOptions& options = {});

/// What `ReadOptions::format` may be for a graph.
std::vector<std::string_view> graph_format_names();

/// Text with each byte that is not UTF-8 taken as Windows-1252. The readers do so, and a name from
/// elsewhere then matches the one that they read.
std::string mend_utf8(std::string_view bytes);

}  // namespace blindcut
