#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "blindcut/io/read_graph.hpp"
#include "inputs.hpp"

// A graph and its pairs, as the command line gives them.

namespace blindcut::app {

/// Past about a thousand nodes they are a sample, unless the command needs them listed.
Demands all_pairs(const Arguments& arguments, const Graph& graph,
                  std::vector<double> node_weights = {});

/// For a sample, how many pairs it stands for.
std::uint64_t pair_count(const Demands& demands);

/// Tells that a command's figures are for a sample of all pairs, if they are.
void note_sample(const Demands& demands, Console& console);

/// Tells what `--method paper` means for a graph that has no trees.
void note_method(const Arguments& arguments, const Graph& graph, Console& console);

/// The ids that stand for the groups in a request.
std::vector<NodeId> group_ends(const Graph& graph);

/// Refuses options that contradict each other before it reads.
GraphFile read_network(const std::string& path, const ReadOptions& options);

/// The pairs that an option gives, else those in the graph file, else all pairs of its groups, if
/// any. The groups of `--terminals` are added to the graph.
std::optional<Demands> given_demands(const Arguments& arguments, GraphFile& file, Console& console);

struct MulticutInput {
  GraphFile file;
  Demands demands;

  /// "Read 12 nodes, 15 edges and 66 pairs."
  [[nodiscard]] std::string description() const;
};

/// Reads a graph and its pairs, which are all pairs if none are given.
MulticutInput read_multicut(const std::string& path, const Arguments& arguments, Console& console);

/// The same for a graph that is read already, and perhaps its pairs.
MulticutInput with_pairs(const std::string& path, GraphFile file, std::optional<Demands> demands,
                         const Arguments& arguments, Console& console);

}  // namespace blindcut::app
