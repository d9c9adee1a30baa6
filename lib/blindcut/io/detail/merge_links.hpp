#pragma once

#include <span>

#include "blindcut/graph/graph.hpp"
#include "blindcut/io/detail/text/text.hpp"

namespace blindcut {

/// Makes one edge of all links between two nodes. Their costs add, except that a file which is not
/// `directed` and lists every link in both directions at the same cost means each once.
Graph merge_links(const Text& text, Names nodes, std::span<const Edge> links, bool directed);

}  // namespace blindcut
