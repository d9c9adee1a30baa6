#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/xml.hpp"
#include "blindcut/io/detail/xml_attributes.hpp"

// GraphML: `<key>` elements name the attributes and give their defaults; `<node>` and `<edge>`
// carry them as `<data>`. Graphs nested in nodes or edges are flattened.

namespace blindcut {
namespace {

class GraphmlReader {
 public:
  GraphmlReader(const Text& text, GraphBuilder& graph) : text_(text), xml_(text), graph_(graph) {}

  void read() {
    for (const pugi::xml_node element : xml_.root()) {
      if (local_name(element) == "key") read_key(element);
    }
    read_nodes(xml_.only_graph());
    for (const pugi::xml_node edge : edges_) read_edge(edge);
    if (!stray_.empty())
      text_.note("passed over {} in an <edge> tag; GraphML gives values as <data>", cite(stray_));
  }

 private:
  void read_key(pugi::xml_node key) {
    const char* id = key.attribute("id").value();
    const std::string_view scope = key.attribute("for").as_string("all");
    const auto declare = [&](XmlAttributes& attributes) {
      attributes.declare(text_, xml_.line(key), id, key.attribute("attr.name").as_string(id),
                         key.attribute("attr.type").value(), text_of_child(key, "default"));
    };
    if (scope == "node" || scope == "all") declare(of_nodes_);
    if (scope == "edge" || scope == "all") declare(of_edges_);
  }

  void read_nodes(pugi::xml_node graph) {
    for (const pugi::xml_node element : graph) {
      const std::string_view kind = local_name(element);
      if (kind == "hyperedge")
        text_.fail(xml_.line(element), "a hyperedge cannot be cut; replace it by edges");
      if (kind == "locator")
        text_.fail(xml_.line(element), "this graph is kept in another file; put its content here");
      if (kind != "node" && kind != "edge") continue;
      std::optional<Index> node;
      if (kind == "node") {
        node = graph_.declare(element.attribute("id").value(), xml_.line(element));
        values_.clear();
        of_nodes_.add_defaults(values_);
        for (const auto& [name, value] : values_)
          graph_.node_attributes().add(*node, name, value, xml_.line(element));
      } else {
        edges_.push_back(element);
      }
      for (const pugi::xml_node child : element) {
        if (local_name(child) == "graph") read_nodes(child);
        if (node && local_name(child) == "data") describe(*node, child);
      }
    }
  }

  void describe(Index node, pugi::xml_node data) {
    const auto [name, value] = of_nodes_.value(data.attribute("key").value(), text_of(data));
    graph_.describe(node, name, value);
    // yEd keeps the label and the position inside a shape.
    const pugi::xml_node shape =
        data.find_child([](pugi::xml_node child) { return child.type() == pugi::node_element; });
    const pugi::xml_node box = child_named(shape, "Geometry");
    graph_.label(node, text_of(child_named(shape, "NodeLabel")));
    graph_.place(node, box.attribute("x").value(), box.attribute("y").value());
  }

  void read_edge(pugi::xml_node edge) {
    const std::size_t line = xml_.line(edge);
    const Index source = graph_.declared(edge.attribute("source").value(), line);
    graph_.link(source, graph_.declared(edge.attribute("target").value(), line), line);
    const bool usually = same_word(edge.parent().attribute("edgedefault").value(), "directed");
    const bool one_way = edge.attribute("directed").as_bool(usually);
    graph_.direct_link(one_way);
    if (one_way) graph_.mark_directed();
    for (const pugi::xml_attribute own : edge.attributes()) {
      if (is_one_of(own.name(), {"cost", "weight", "capacity"})) stray_ = own.name();
    }
    values_.clear();
    for (const pugi::xml_node data : edge) {
      if (local_name(data) == "data")
        values_.push_back(of_edges_.value(data.attribute("key").value(), text_of(data)));
    }
    of_edges_.add_defaults(values_);
    for (const auto& [name, value] : values_) graph_.attribute(name, value);
    if (const auto id = edge.attribute("id")) graph_.remark("edge_id", id.value());
  }

  const Text& text_;
  Xml xml_;
  GraphBuilder& graph_;
  XmlAttributes of_nodes_;
  XmlAttributes of_edges_;
  std::vector<XmlAttributes::Value> values_;
  std::vector<pugi::xml_node> edges_;
  std::string_view stray_;
};

}  // namespace

bool is_graphml(const Text& text) { return xml_root_name(text) == "graphml"; }

void read_graphml(const Text& text, GraphBuilder& graph) { GraphmlReader(text, graph).read(); }

}  // namespace blindcut
