#pragma once

#include <span>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"

// Files of plain rows, which no syntax gives away.

namespace blindcut {

/// In the order of detection. The last one claims every file.
std::span<const GraphFormat> plain_formats();

/// Refuses, by its name, a well-known format that no reader takes.
void refuse_foreign_format(const Text& text);

bool is_sif(const Text& text);
void read_sif(const Text& text, GraphBuilder& graph);

bool is_adjacency_matrix(const Text& text);
void read_adjacency_matrix(const Text& text, GraphBuilder& graph);

bool is_adjacency_list(const Text& text);
void read_adjacency_list(const Text& text, GraphBuilder& graph);

/// CSV, TSV and edge lists: whatever no other format claims.
void read_edge_table(const Text& text, GraphBuilder& graph);

bool is_traffic_matrix(const Text& text, const Graph& graph);
Demands read_traffic_matrix(const Text& text, const Graph& graph);

struct TerminalList {
  std::vector<NodeId> ends;  ///< Those that the file puts in no group.
  std::vector<Group> groups{};
};

TerminalList read_terminal_list(const Text& text, const Graph& graph, bool with_groups);

Demands read_pair_table(const Text& text, const Graph& graph);

}  // namespace blindcut
