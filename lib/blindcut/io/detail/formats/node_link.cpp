#include <string>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/json_stream.hpp"

// Node-link JSON, as networkx and D3 write it: `nodes`, and `links` or `edges`. A link names its
// nodes by their ids, or by their places in the list if no id is a number.

namespace blindcut {
namespace {

std::string as_text(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  if (value.is_number_integer())
    return value.is_number_unsigned() ? std::to_string(value.get<std::uint64_t>()) : value.dump();
  if (value.is_number()) return fmt::format("{}", value.get<double>());
  return value.is_null() ? "" : value.dump();
}

class NodeLinkReader {
 public:
  NodeLinkReader(const Text& text, GraphBuilder& graph) : text_(text), graph_(graph) {}

  void read() {
    bool links_came_first = false;
    const Json head =
        stream_json(text_, [&](const std::string& key, const Json& item, std::size_t line) {
          if (key == "nodes") read_node(item, line);
          if (!lists_links(key)) return;
          links_came_first = links_came_first || nodes_ == 0;
          if (!links_came_first) read_link(item, line);
        });
    if (head.contains("format") && as_text(head["format"]).starts_with("blindcut-")) {
      text_.fail(1, "this is a result of Blindcut, not a graph; give the graph file here");
    }
    if (head.value("links", Json()).is_array() == head.value("edges", Json()).is_array()) {
      text_.fail(
          1,
          R"(node-link JSON has one list called "links" or "edges"; convert the file to that form)");
    }
    if (head.value("directed", Json()) == true) graph_.mark_directed();
    if (!links_came_first) return;
    stream_json(text_, [&](const std::string& key, const Json& item, std::size_t line) {
      if (lists_links(key)) read_link(item, line);
    });
  }

 private:
  static bool lists_links(const std::string& key) { return key == "links" || key == "edges"; }

  void read_node(const Json& item, std::size_t line) {
    const Json* id = item.is_object() ? nullptr : &item;
    for (const char* key : {"name", "id"}) {
      if (item.contains(key)) id = &item[key];
    }
    // Names without ids may repeat, as links then count places.
    const bool anonymous = id == nullptr || (item.is_object() && !item.contains("id") &&
                                             graph_.has_node(as_text(*id)));
    const Index node = graph_.declare(anonymous ? std::to_string(nodes_) : as_text(*id), line);
    numeric_ids_ = numeric_ids_ || (!anonymous && id->is_number());
    has_ids_ = has_ids_ || item.contains("id");
    ++nodes_;
    if (!item.is_object()) return;
    for (const auto& [key, value] : item.items()) {
      if (&value != id) graph_.describe(node, key, as_text(value));
    }
  }

  Index end(const Json& link, const char* key, const char* synonym, std::size_t line) {
    const auto found = link.contains(key) ? link.find(key) : link.find(synonym);
    if (found == link.end()) text_.fail(line, "the link has no \"{}\"; add it", key);
    const Json& value = found->contains("id") ? (*found)["id"] : *found;
    const std::string id = as_text(value);
    if (nodes_ == 0) return graph_.node(id, line);
    const bool is_place = value.is_number_unsigned() && value < nodes_ && !numeric_ids_ &&
                          (!has_ids_ || !graph_.has_node(id));
    return is_place ? value.get<Index>() : graph_.declared(id, line);
  }

  void read_link(const Json& item, std::size_t line) {
    const Index source = end(item, "source", "from", line);
    graph_.link(source, end(item, "target", "to", line), line);
    for (const auto& [key, value] : item.items()) {
      if (!is_one_of(key, {"source", "target", "from", "to"}))
        graph_.attribute(key, as_text(value));
    }
  }

  const Text& text_;
  GraphBuilder& graph_;
  std::size_t nodes_ = 0;
  bool has_ids_ = false;
  bool numeric_ids_ = false;
};

}  // namespace

bool is_node_link(const Text& text) {
  const std::string_view json = trimmed(text.content());
  const std::string_view inside = trimmed(json.substr(std::min<std::size_t>(1, json.size())));
  return (json.starts_with('{') && (inside.starts_with('"') || inside == "}")) ||
         (json.starts_with('[') && (inside.starts_with('{') || inside.starts_with('['))) ||
         (text.extension() == "json" && (json.starts_with('{') || json.starts_with('[')));
}

void read_node_link(const Text& text, GraphBuilder& graph) { NodeLinkReader(text, graph).read(); }

}  // namespace blindcut
