#include <string>
#include <utility>

#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/xml.hpp"

// SNDlib's XML format: the same content as the native one.

namespace blindcut {
namespace {

std::string xml_value(pugi::xml_node parent, const char* path) {
  return std::string(trimmed(text_of(parent.first_element_by_path(path))));
}

}  // namespace

bool is_sndlib_xml(const Text& text) { return xml_root_name(text) == "network"; }

void read_sndlib_xml(const Text& text, GraphBuilder& graph) {
  Xml xml(text);
  const pugi::xml_node structure = xml.root().child("networkStructure");
  if (!structure)
    text.fail(xml.line(xml.root()),
              "<networkStructure> is missing, so this is no SNDlib network; convert it to GraphML");
  graph.costs().prefer("unit");
  graph.mark_undirected();
  for (const pugi::xml_node node : structure.child("nodes").children("node")) {
    graph.place(graph.declare(node.attribute("id").value(), xml.line(node)),
                xml_value(node, "coordinates/x"), xml_value(node, "coordinates/y"));
  }
  const auto end = [&](pugi::xml_node element, const char* which) {
    return graph.declared(xml_value(element, which), xml.line(element));
  };
  for (const pugi::xml_node link : structure.child("links").children("link")) {
    const Index source = end(link, "source");
    graph.link(source, end(link, "target"), xml.line(link));
    graph.remark("id", link.attribute("id").value());
    // What the native format gives as 0 is left out here.
    for (const auto& [name, path] : {std::pair("capacity", "preInstalledModule/capacity"),
                                     {"routing_cost", "routingCost"},
                                     {"setup_cost", "setupCost"}}) {
      graph.attribute(name, xml_value(link, path).empty() ? "0" : xml_value(link, path));
    }
    graph.attribute("module_cost", xml_value(link, "additionalModules/addModule/cost"));
  }
  for (const pugi::xml_node demand : xml.root().child("demands").children("demand")) {
    const Index source = end(demand, "source");
    graph.pairs().add(source, end(demand, "target"), xml_value(demand, "demandValue"),
                      xml.line(demand));
  }
}

}  // namespace blindcut
