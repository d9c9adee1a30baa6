#pragma once

#include <filesystem>
#include <span>
#include <string_view>

#include "blindcut/core/position.hpp"
#include "blindcut/graph/demands.hpp"
#include "blindcut/setcover/set_system.hpp"
#include "blindcut/trees/decomposition.hpp"

// Instances and trees, in formats that other programs read. Each function writes and throws as
// `write_file` does, in time that is near-linear in the file. It throws `ArgumentError` for another
// format than it lists, and for arguments that do not belong to one graph.

namespace blindcut {

/// As "graphml", "dot", networkx's node-link "json", or "csv". The last has only the edges, and is
/// the only one that takes uncuttable edges. `positions` is empty, or has one for each node.
/// A directed graph may have only one-way edges. The `CutRules` are not saved.
void save_graph(const std::filesystem::path& path, std::string_view format, const Graph& graph,
                std::span<const Position> positions = {});

/// As OR-Library's "scp", or "csv" with a row for each element of each set. Both number from 1.
void save_sets(const std::filesystem::path& path, std::string_view format,
               const setcover::SetSystem& system);

/// All trees as one forest with a node for each cluster, as "graphml", "dot" or "json".
/// docs/results.md lists the attributes.
void save_trees(const std::filesystem::path& path, std::string_view format, const Graph& graph,
                const Decomposition& decomposition);

/// The set cover instance that multicut reduces to, as "scp": the pairs are the elements, and the
/// clusters of all trees are the sets, numbered as by `save_trees`. It holds one pair's sets at a
/// time. Throws `ArgumentError` for a pair that uncuttable edges join.
void save_reduced_sets(const std::filesystem::path& path, const Graph& graph,
                       const Demands& demands, const Decomposition& decomposition);

}  // namespace blindcut
