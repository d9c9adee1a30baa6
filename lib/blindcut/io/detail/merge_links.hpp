#pragma once

#include <span>
#include <vector>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Makes one edge of all links between two nodes. Their costs add, except that a file which is not
/// `directed` and lists every link in both directions at the same cost means each once.
Graph merge_links(const Text& text, Names nodes, std::span<const Edge> links, bool directed);

/// The same for a directed graph, in which only links that lead the same way are merged. If all are
/// `two_way`, the edges are those of `merge_links`.
Graph merge_directed_links(const Text& text, Names nodes, std::span<const Edge> links,
                           const std::vector<bool>& two_way, bool directed);

}  // namespace blindcut
