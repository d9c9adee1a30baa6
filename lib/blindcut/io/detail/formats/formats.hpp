#pragma once

#include "blindcut/graph/demands.hpp"
#include "blindcut/io/detail/graph_builder.hpp"
#include "blindcut/io/detail/text/text.hpp"

// One source file for each format. `is_x` looks at the start of the content only, and `read_x`
// tells the builder what the file says. The table in read_graph.cpp lists them in the order of
// detection.

namespace blindcut {

bool is_sndlib(const Text& text);
void read_sndlib(const Text& text, GraphBuilder& graph);

bool is_tntp(const Text& text);
void read_tntp(const Text& text, GraphBuilder& graph);
Demands read_tntp_trips(const Text& text, const Graph& graph);

/// CSV, TSV and edge lists: whatever no other format claims.
void read_edge_table(const Text& text, GraphBuilder& graph);

Demands read_pair_table(const Text& text, const Graph& graph);

}  // namespace blindcut
