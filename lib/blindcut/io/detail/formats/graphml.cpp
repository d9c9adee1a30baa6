#include <map>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/xml.hpp"

// GraphML: `<key>` elements name the attributes and give their defaults; `<node>` and `<edge>`
// carry them as `<data>`. Graphs nested in nodes are flattened.

namespace blindcut {
namespace {

class GraphmlReader {
 public:
  GraphmlReader(const Text& text, GraphBuilder& graph) : text_(text), xml_(text), graph_(graph) {}

  void read() {
    pugi::xml_node top;
    for (const pugi::xml_node element : xml_.root()) {
      if (local_name(element) == "key") read_key(element);
      if (local_name(element) != "graph") continue;
      if (top)
        text_.fail(xml_.line(element), "a second graph starts here; keep one graph in a file");
      top = element;
    }
    read_nodes(top);
    for (const pugi::xml_node edge : edges_) read_edge(edge);
  }

 private:
  /// Names by key, or values by name. networkx makes several keys of one name, one for each type.
  using Dictionary = std::map<std::string_view, std::string_view>;

  static std::string_view name_of(const Dictionary& names, pugi::xml_node data) {
    const std::string_view key = data.attribute("key").value();
    const auto found = names.find(key);
    return found == names.end() ? key : found->second;
  }

  void read_key(pugi::xml_node key) {
    const char* id = key.attribute("id").value();
    const std::string_view name = key.attribute("attr.name").as_string(id);
    const std::string_view scope = key.attribute("for").as_string("all");
    if (scope == "node" || scope == "all") node_names_.emplace(id, name);
    if (scope != "edge" && scope != "all") return;
    edge_names_.emplace(id, name);
    if (const auto fallback = child_named(key, "default"))
      defaults_.emplace(name, fallback.text().get());
    text_.check_limit(xml_.line(key), defaults_.size(), 1000, "default values");
  }

  void read_nodes(pugi::xml_node graph) {
    for (const pugi::xml_node element : graph) {
      const std::string_view kind = local_name(element);
      if (kind == "hyperedge")
        text_.fail(xml_.line(element), "a hyperedge cannot be cut; replace it by edges");
      if (kind == "edge") edges_.push_back(element);
      if (kind != "node") continue;
      const Index node = graph_.declare(element.attribute("id").value(), xml_.line(element));
      for (const pugi::xml_node child : element) {
        if (local_name(child) == "graph") read_nodes(child);
        if (local_name(child) == "data") describe(node, child);
      }
    }
  }

  void describe(Index node, pugi::xml_node data) {
    graph_.describe(node, name_of(node_names_, data), data.text().get());
    // yEd keeps the label and the position inside a shape.
    const pugi::xml_node shape = data.first_child();
    const pugi::xml_node box = child_named(shape, "Geometry");
    graph_.label(node, child_named(shape, "NodeLabel").text().get());
    graph_.place(node, box.attribute("x").value(), box.attribute("y").value());
  }

  void read_edge(pugi::xml_node edge) {
    const std::size_t line = xml_.line(edge);
    const Index source = graph_.declared(edge.attribute("source").value(), line);
    graph_.link(source, graph_.declared(edge.attribute("target").value(), line), line);
    const bool usually = same_word(edge.parent().attribute("edgedefault").value(), "directed");
    if (edge.attribute("directed").as_bool(usually)) graph_.mark_directed();
    given_.clear();
    for (const pugi::xml_node data : edge) {
      if (local_name(data) != "data") continue;
      graph_.attribute(given_.emplace_back(name_of(edge_names_, data)), data.text().get());
    }
    for (const auto& [name, fallback] : defaults_) {
      if (std::ranges::count(given_, name) == 0) graph_.attribute(name, fallback);
    }
  }

  const Text& text_;
  Xml xml_;
  GraphBuilder& graph_;
  Dictionary node_names_;
  Dictionary edge_names_;
  Dictionary defaults_;
  std::vector<std::string_view> given_;
  std::vector<pugi::xml_node> edges_;
};

}  // namespace

bool is_graphml(const Text& text) { return xml_root_name(text) == "graphml"; }

void read_graphml(const Text& text, GraphBuilder& graph) { GraphmlReader(text, graph).read(); }

}  // namespace blindcut
