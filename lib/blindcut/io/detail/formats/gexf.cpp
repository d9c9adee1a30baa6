#include <algorithm>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/xml.hpp"
#include "blindcut/io/detail/xml_attributes.hpp"

// GEXF, Gephi's format: `<attributes>` declares what nodes and edges carry as `<attvalue>`. An
// edge's `weight` is 1 unless it says otherwise. Nodes nested in nodes are flattened.

namespace blindcut {
namespace {

class GexfReader {
 public:
  GexfReader(const Text& text, GraphBuilder& graph) : text_(text), xml_(text), graph_(graph) {}

  void read() {
    const pugi::xml_node top = xml_.only_graph();
    usual_type_ = top.attribute("defaultedgetype").value();
    for (const pugi::xml_node list : top) {
      if (local_name(list) == "attributes") read_declarations(list);
    }
    read_nodes(top);
    for (const pugi::xml_node edge : edges_) read_edge(edge);
    if (same_word(top.attribute("mode").value(), "dynamic"))
      text_.note("the graph changes over time; took every node and edge that it ever has");
  }

 private:
  void read_declarations(pugi::xml_node list) {
    XmlAttributes& attributes =
        same_word(list.attribute("class").value(), "edge") ? of_edges_ : of_nodes_;
    for (const pugi::xml_node entry : list) {
      if (local_name(entry) != "attribute") continue;
      const char* id = entry.attribute("id").value();
      attributes.declare(text_, xml_.line(entry), id, entry.attribute("title").as_string(id),
                         entry.attribute("type").value(), text_of_child(entry, "default"));
      if (&attributes == &of_nodes_ && starts_with_word(entry.attribute("type").value(), "list"))
        lists_.insert(entry.attribute("title").as_string(id));
    }
  }

  static std::vector<XmlAttributes::Value> values_of(pugi::xml_node element,
                                                     const XmlAttributes& attributes) {
    std::vector<XmlAttributes::Value> values;
    for (const pugi::xml_node entry : child_named(element, "attvalues")) {
      if (local_name(entry) != "attvalue") continue;
      // Version 1.0 has `id` for `for`.
      const char* id = entry.attribute("for").as_string(entry.attribute("id").value());
      values.push_back(attributes.value(id, entry.attribute("value").value()));
    }
    return values;
  }

  void read_nodes(pugi::xml_node parent) {
    for (const pugi::xml_node list : parent) {
      if (local_name(list) != "nodes" && local_name(list) != "edges") continue;
      for (const pugi::xml_node element : list) {
        if (local_name(element) == "edge") edges_.push_back(element);
        if (local_name(element) == "node") read_node(element);
      }
    }
  }

  /// A list is `a|b`, or since version 1.3 `[a, b]`.
  void set_attribute(Index node, std::string_view name, std::string_view value, std::size_t line) {
    const bool is_list = lists_.contains(name);
    graph_.node_attributes().add(node, name, is_list ? "" : value, line);
    if (!is_list) return;
    if (value.starts_with('[') && value.ends_with(']')) value = value.substr(1, value.size() - 2);
    while (!(value = trimmed(value)).empty()) {
      const bool quoted = value.starts_with('"') || value.starts_with('\'');
      const std::size_t close = quoted ? value.find(value.front(), 1) : 0;
      const std::size_t end = std::min(value.find_first_of("|,;", close), value.size());
      const std::string_view entry = quoted ? value.substr(1, close - 1) : value.substr(0, end);
      graph_.node_attributes().add(node, name, entry, line, true);
      value.remove_prefix(std::min(end + 1, value.size()));
    }
  }

  void read_node(pugi::xml_node element) {
    const Index node = graph_.declare(element.attribute("id").value(), xml_.line(element));
    const pugi::xml_node position = child_named(element, "position");
    graph_.place(node, position.attribute("x").value(), position.attribute("y").value());
    std::vector<XmlAttributes::Value> values = values_of(element, of_nodes_);
    for (const auto& [name, value] : values) graph_.describe(node, name, value);
    if (graph_.node_attributes().are_wanted()) {
      of_nodes_.add_defaults(values);
      for (const auto& [name, value] : values) set_attribute(node, name, value, xml_.line(element));
    }
    graph_.label(node, element.attribute("label").value());
    read_nodes(element);
  }

  void read_edge(pugi::xml_node edge) {
    const std::size_t line = xml_.line(edge);
    const Index first = graph_.declared(edge.attribute("source").value(), line);
    const Index second = graph_.declared(edge.attribute("target").value(), line);
    std::vector<XmlAttributes::Value> values = values_of(edge, of_edges_);
    of_edges_.add_defaults(values);
    const std::string_view type = edge.attribute("type").as_string(usual_type_);
    // Among directed edges, a mutual one stands for both directions.
    const bool both_ways = same_word(type, "mutual") && same_word(usual_type_, "directed");
    const bool one_way = both_ways || same_word(type, "directed");
    const auto link = [&](Index source, Index target) {
      graph_.link(source, target, line);
      graph_.direct_link(one_way);
      std::string_view weight = trimmed(edge.attribute("weight").value());
      const bool has_own = !weight.empty();
      for (const auto& [name, value] : values) {
        if (!same_word(name, "weight")) {
          if (name != "networkx_key") graph_.attribute(name, value);
        } else if (!has_own) {
          if (!weight.empty() && weight != value)
            text_.fail(line, "the edge has several weights; keep one, or save one moment in time");
          weight = value;
        }
      }
      graph_.weight_or_one(weight);
      if (const auto id = edge.attribute("id")) graph_.remark("edge_id", id.value());
      if (const auto label = edge.attribute("label")) graph_.remark("label", label.value());
    };
    link(first, second);
    if (both_ways) link(second, first);
    if (one_way) graph_.mark_directed();
  }

  const Text& text_;
  Xml xml_;
  GraphBuilder& graph_;
  const char* usual_type_ = "";
  XmlAttributes of_nodes_;
  XmlAttributes of_edges_;
  std::set<std::string_view> lists_;  // among the nodes' attributes
  std::vector<pugi::xml_node> edges_;
};

}  // namespace

bool is_gexf(const Text& text) { return xml_root_name(text) == "gexf"; }

void read_gexf(const Text& text, GraphBuilder& graph) { GexfReader(text, graph).read(); }

}  // namespace blindcut
