#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "blindcut/io/read_graph.hpp"

namespace blindcut {

/// A graph's links as their owner has them, before parallel and mirrored ones became one edge.
struct LinkTable {
  struct Row {
    std::string name;  ///< Its id or name, else its line.
    NodeId source;
    NodeId target;
    double cost = 1;
    EdgeId edge;  ///< The edge that it is part of.
  };

  struct Column {
    std::string name;
    std::vector<std::string> cells{};  ///< By row, as they were written; empty for a missing one.
  };

  std::vector<Row> rows{};        ///< In the file's order, without self-loops.
  std::vector<Column> columns{};  ///< The links' other attributes.
};

/// As `read_graph_file` without `links`, which takes memory for every cell of the file.
GraphFile read_graph_file(const std::filesystem::path& path, const ReadOptions& options,
                          LinkTable& links);

}  // namespace blindcut
