#include "blindcut/io/detail/drawing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <ostream>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/json_stream.hpp"
#include "blindcut/io/detail/text/numbers.hpp"
#include "blindcut/io/output_file.hpp"

namespace blindcut {
namespace {

using Keys = std::span<const Drawing::Key>;

/// Whether every form takes this text as it is.
bool needs_no_escape(std::string_view text) {
  return text.size() < 1000 && std::ranges::all_of(
                                   text,
                                   [](char c) {
                                     return c >= ' ' && c <= '~' && c != '"' && c != '\\' &&
                                            c != '&' && c != '<' && c != '>';
                                   });
}

/// XML has no way to write most control characters, nor U+FFFE and U+FFFF.
std::string printable(std::string_view text) {
  std::string clean;
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ' && c != '\t' && c != '\n') {
      clean += "\ufffd";
    } else {
      clean += c;
    }
    if (clean.ends_with("\xef\xbf\xbe") || clean.ends_with("\xef\xbf\xbf")) clean.back() = '\xbd';
  }
  return clean;
}

std::string xml_text(std::string_view text) {
  if (needs_no_escape(text)) return std::string(text);
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\t' || c == '\n') {
      escaped.append("&#").append(std::to_string(c)).append(";");
    } else {
      escaped += c;
    }
  }
  return escaped;
}

/// In a string, Graphviz takes `\"` for a quote and keeps `\\` as it is, so it cannot read back
/// JSON's own `\"`.
std::string without_escaped_quotes(std::string_view json) {
  std::string text;
  while (!json.empty()) {
    const std::string_view next = json.substr(0, json.front() == '\\' ? 2 : 1);
    text += next == "\\\"" ? "\\u0022" : next;
    json.remove_prefix(next.size());
  }
  return text;
}

/// Graphviz reads escapes and HTML entities in a label, and only there.
std::string dot_string(std::string_view text, bool is_json = false, bool is_label = false) {
  // It also refuses a string that runs for 16 KiB in one piece.
  constexpr std::size_t longest_piece = 4000;
  std::string quoted = "\"";
  if (needs_no_escape(text)) return quoted.append(text) += '"';
  std::size_t piece = 0;
  for (const char c : is_json ? without_escaped_quotes(printable(text)) : printable(text)) {
    const bool starts_character = static_cast<unsigned char>(c) >> 6U != 2;
    if (++piece > longest_piece && starts_character && quoted.back() != '\\') {
      quoted += "\" + \"";
      piece = 0;
    }
    if (c == '"' || (c == '\\' && !is_json)) quoted += '\\';
    quoted += c;
    if (c == '&' && is_label) quoted += "amp;";
  }
  return quoted + '"';
}

/// Gathers small pieces for a stream.
class Pen {
 public:
  explicit Pen(std::ostream& stream) : stream_(&stream) {}

  template <class... Pieces>
  void operator()(const Pieces&... pieces) {
    (buffer_.append(std::string_view(pieces)), ...);
    if (buffer_.size() > 65536) flush();
  }

  void flush() {
    stream_->write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
    buffer_.clear();
  }

 private:
  std::ostream* stream_;
  fmt::memory_buffer buffer_;
};

void write_node_link(Pen& put, const Drawing& drawing) {
  const auto close = [&](Keys keys, Drawing::Values values, std::string_view comma) {
    for (std::size_t at = 0; at < keys.size(); ++at) {
      if (values[at].empty()) continue;
      put(std::exchange(comma, ","), "\"", keys[at].name, "\":");
      keys[at].kind == Drawing::Kind::text ? put(json_string(values[at])) : put(values[at]);
    }
    put("}");
  };
  put(R"({"directed": )", drawing.directed ? "true" : "false",
      R"(, "multigraph": false, "graph": {)");
  close(drawing.graph_keys, drawing.graph_values, "");
  std::string_view comma;
  put(",\n\"nodes\": [");
  drawing.nodes([&](std::string_view id, Drawing::Values values) {
    put(std::exchange(comma, ","), "\n {\"id\":", json_string(id));
    close(drawing.node_keys, values, ",");
  });
  comma = "";
  put("],\n\"edges\": [");
  drawing.edges([&](std::string_view source, std::string_view target, Drawing::Values values) {
    put(std::exchange(comma, ","), "\n {\"source\":", json_string(source),
        ",\"target\":", json_string(target));
    close(drawing.edge_keys, values, ",");
  });
  put("]}\n");
}

/// A user's heading may hold what an id may not, and then the key's place stands for it.
std::string key_id(Keys keys, std::size_t at) {
  const auto is_plain = [](char c) { return is_letter(c) || c == '_'; };
  return std::ranges::all_of(keys[at].name, is_plain) ? std::string(keys[at].name)
                                                      : std::to_string(at);
}

void put_graphml(Pen& put, const Drawing& drawing) {
  put("<?xml version=\"1.0\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  for (const auto& [owner, keys] : {std::pair("graph", &drawing.graph_keys),
                                    {"node", &drawing.node_keys},
                                    {"edge", &drawing.edge_keys}}) {
    for (std::size_t at = 0; at < keys->size(); ++at) {
      const auto [name, kind] = (*keys)[at];
      constexpr std::array types{"string", "long", "double", "string", "boolean"};
      put(fmt::format(R"( <key id="{0}_{1}" for="{0}" attr.name="{2}" attr.type="{3}"/>)", owner,
                      key_id(*keys, at), xml_text(name), types.at(static_cast<std::size_t>(kind))),
          "\n");
    }
  }
  const auto data = [&](std::string_view owner, Keys keys, Drawing::Values values) {
    for (std::size_t at = 0; at < keys.size(); ++at) {
      if (!values[at].empty())
        put("<data key=\"", owner, "_", key_id(keys, at), "\">", xml_text(values[at]), "</data>");
    }
  };
  put(" <graph edgedefault=\"", drawing.directed ? "directed" : "undirected", "\">");
  data("graph", drawing.graph_keys, drawing.graph_values);
  drawing.nodes([&](std::string_view id, Drawing::Values values) {
    put("\n  <node id=\"", xml_text(id), "\">");
    data("node", drawing.node_keys, values);
    put("</node>");
  });
  drawing.edges([&](std::string_view source, std::string_view target, Drawing::Values values) {
    put("\n  <edge source=\"", xml_text(source), "\" target=\"", xml_text(target), "\">");
    data("edge", drawing.edge_keys, values);
    put("</edge>");
  });
  put("\n </graph>\n</graphml>\n");
}

void write_dot(Pen& put, const Drawing& drawing) {
  const auto close = [&](Keys keys, Drawing::Values values) {
    std::string_view comma;
    put(" [");
    for (std::size_t at = 0; at < keys.size(); ++at) {
      if (values[at].empty()) continue;
      const auto [name, kind] = keys[at];
      put(std::exchange(comma, ", "), name == "name" ? "label" : name, "=",
          dot_string(values[at], kind == Drawing::Kind::list, name == "name"));
      if (name == "capacity")
        put(fmt::format(", label=\"{:g}\"", parse_real(values[at]).value_or(0)));
    }
    put("];\n");
  };
  put(drawing.directed ? "di" : "", "graph {\n graph");
  close(drawing.graph_keys, drawing.graph_values);
  drawing.nodes([&](std::string_view id, Drawing::Values values) {
    put(" ", dot_string(id));
    close(drawing.node_keys, values);
  });
  drawing.edges([&](std::string_view source, std::string_view target, Drawing::Values values) {
    put(" ", dot_string(source), drawing.directed ? " -> " : " -- ", dot_string(target));
    close(drawing.edge_keys, values);
  });
  put("}\n");
}

}  // namespace

std::string real_text(double value) {
  std::string text = fmt::to_string(value);
  if (text.find_first_of(".en") == std::string::npos) text += ".0";
  return text;
}

void write_graphml(std::ostream& stream, const Drawing& drawing) {
  Pen put(stream);
  put_graphml(put, drawing);
  put.flush();
}

void save_drawing(const std::filesystem::path& path, std::string_view format,
                  const Drawing& drawing) {
  require(format == "json" || format == "dot" || format == "graphml",
          "a graph cannot be drawn as {}; give graphml, dot or json", cite(format));
  write_file(path, [&](std::ostream& stream) {
    Pen put(stream);
    (format == "json" ? write_node_link : format == "dot" ? write_dot : put_graphml)(put, drawing);
    put.flush();
  });
}

}  // namespace blindcut
