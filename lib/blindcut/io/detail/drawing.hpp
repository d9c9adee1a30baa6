#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <ostream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace blindcut {

/// A graph with attributes, on its way to another program. Its nodes and edges are made one by one
/// as they are written, so it takes no memory for them.
struct Drawing {
  /// A list stays a list in JSON, and elsewhere becomes its JSON text.
  enum class Kind { text, whole, real, list, flag };

  struct Key {
    std::string_view
        name;  ///< A node's "name" is its label in DOT, and so is an edge's "capacity".
    Kind kind;
  };

  /// One for each key: a text, or the JSON of a number, a list or a flag. An empty one is left out.
  using Values = std::span<const std::string>;
  using NodeWriter = std::function<void(std::string_view id, Values)>;
  using EdgeWriter = std::function<void(std::string_view source, std::string_view target, Values)>;

  bool directed = false;
  std::vector<Key> graph_keys;
  std::vector<Key> node_keys;
  std::vector<Key> edge_keys;
  std::vector<std::string> graph_values;
  std::function<void(const NodeWriter&)> nodes;
  std::function<void(const EdgeWriter&)> edges;
};

/// With a decimal point, by which other programs tell it from a whole number.
std::string real_text(double value);

void write_graphml(std::ostream& stream, const Drawing& drawing);

/// `format` is "graphml", "dot", or "json" for networkx's node-link form; else `ArgumentError`.
void save_drawing(const std::filesystem::path& path, std::string_view format,
                  const Drawing& drawing);

}  // namespace blindcut
