#pragma once

#include <cstddef>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/io/detail/json_stream.hpp"

namespace blindcut {

/// A graph with attributes, on its way to another program. An attribute is a string or a number; a
/// list stays a list in JSON, and elsewhere becomes its JSON text.
struct Drawing {
  Json attributes = Json::object();
  std::vector<Json> nodes;  ///< Each has an "id". Its "name", if any, is its label in DOT.
  std::vector<Json> edges;  ///< Each has a "source" and a "target".
};

/// `form` is "graphml", "dot", or "json" for networkx's node-link form.
void write_drawing(std::ostream& stream, const Drawing& drawing, std::string_view form);

}  // namespace blindcut
