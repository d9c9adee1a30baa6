#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/json_stream.hpp"
#include "blindcut/io/detail/text/scanner.hpp"

// Node-link JSON, as networkx and D3 write it: `nodes`, and `links` or `edges`. Cytoscape's JSON
// keeps those lists, or one list of both, under `elements`, and each item's fields under `data`.

namespace blindcut {
namespace {

std::string as_text(const Json& value) {
  if (value.is_string()) return value.get<std::string>();
  if (value.is_number_integer())
    return value.is_number_unsigned() ? std::to_string(value.get<std::uint64_t>()) : value.dump();
  if (value.is_number()) return fmt::format("{}", value.get<double>());
  return value.is_null() ? "" : value.dump();
}

/// The fields of an item: those under `data` if this key is there and not in the item itself.
const Json& fields_with(const Json& item, const char* key) {
  const auto data = item.find("data");
  return data != item.end() && !item.contains(key) && data->contains(key) ? *data : item;
}

bool holds_fields(std::string_view key, const Json& value) {
  return value.is_object() && is_one_of(key, {"data", "attributes", "properties", "metadata"});
}

class NodeLinkReader {
 public:
  NodeLinkReader(const Text& text, GraphBuilder& graph) : text_(text), graph_(graph) {}

  /// Links are read as they come, up to the first that cannot be understood before the end.
  void read() {
    std::size_t links_read = 0;
    bool waiting = false;
    const Json head = walk([&](const Json& item, std::size_t line) { read_node(item, line); },
                           [&](const Json& item, std::size_t line) {
                             const bool is_plain = survey_link(item, line);
                             waiting = waiting || !is_plain;
                             if (waiting) return;
                             read_link(item, line);
                             ++links_read;
                           });
    check_head(head);
    read_direction(head);
    if (!waiting) return;
    choose_between_ids_and_places();
    std::size_t links_seen = 0;
    walk([](const Json&, std::size_t) {},
         [&](const Json& item, std::size_t line) {
           if (++links_seen > links_read) read_link(item, line);
         });
  }

 private:
  template <class OnNode, class OnLink>
  Json walk(OnNode on_node, OnLink on_link) {
    const auto on_item = [&](const std::string& key, const Json& item, std::size_t line) {
      if (key == "nodes") return on_node(item, line);
      if (key == "links" || key == "edges") return on_link(item, line);
      if (!key.empty() && (key != "elements" || !item.contains("data"))) return;
      mixed_list_ = true;
      const Json& fields = fields_with(item, "source");
      const bool has_ends = (fields.contains("source") && fields.contains("target")) ||
                            (fields.contains("from") && fields.contains("to"));
      if (item.contains("group") && item.contains("data") ? item["group"] == "edges" : has_ends)
        return on_link(item, line);
      if (!item.contains("data") || item.contains("elements")) {
        text_.fail(
            line,
            R"(this item is neither a link with "source" and "target" nor a node with "data"; )"
            R"(write one object with the lists "nodes" and "links")");
      }
      on_node(item, line);
    };
    return stream_wrapped_json(text_, on_item, "elements");
  }

  void check_head(const Json& head) const {
    if (head.contains("format") && as_text(head["format"]).starts_with("blindcut-")) {
      text_.fail(1, "this is a result of Blindcut, not a graph; give the graph file here");
    }
    const auto has_list = [](const Json& object, const char* key) {
      return object.contains(key) && object[key].is_array();
    };
    const bool wrapped = head.contains("elements") && has_list(head["elements"], "nodes");
    const int lists = int{has_list(head, "links")} + int{has_list(head, "edges")} +
                      int{wrapped || mixed_list_ ||
                          (head.contains("elements") && has_list(head["elements"], "edges"))};
    if (lists == 1) return;
    text_.fail(
        1,
        R"(a graph in JSON has one list called "links" or "edges", or Cytoscape's "elements"; convert the file to that form)");
  }

  void read_direction(const Json& head) {
    const Json directed = head.contains("directed") ? head["directed"] : Json();
    if (directed == true) {
      graph_.mark_directed();
    } else if (directed == false) {
      graph_.mark_undirected();
    } else if (text_.options().directed) {
      text_.note(
          R"(it does not say "directed": true or false, so links lead from source to target)");
    }
  }

  /// Lists and inner objects, for the attributes that the options ask for.
  void read_nested_fields(Index node, const Json& fields, std::size_t line) {
    const auto add = [&](const std::string& key, const Json& value) {
      NodeAttributes& attributes = graph_.node_attributes();
      attributes.add(node, key, value.is_array() ? "" : as_text(value), line);
      if (!value.is_array()) return;
      for (const Json& entry : value) attributes.add(node, key, as_text(entry), line, true);
    };
    for (const auto& [key, value] : fields.items()) {
      if (value.is_array()) add(key, value);
      if (!holds_fields(key, value)) continue;
      for (const auto& [inner_key, inner] : value.items()) {
        if (!fields.contains(inner_key)) add(inner_key, inner);
      }
    }
  }

  void read_node(const Json& item, std::size_t line) {
    const Json& fields = item.contains("name") ? item : fields_with(item, "id");
    const Json* id = fields.is_object() ? nullptr : &fields;
    for (const char* key : {"name", "id"}) {
      if (fields.contains(key)) id = &fields[key];
    }
    // Names without ids may repeat, as links then count places.
    const bool anonymous = id == nullptr || (fields.is_object() && !fields.contains("id") &&
                                             graph_.has_node(as_text(*id)));
    const std::string place = std::to_string(nodes_++);
    const std::string name = anonymous ? place : as_text(*id);
    const Index node = graph_.declare(name, line);
    numeric_ids_ = numeric_ids_ || (!anonymous && id->is_number());
    has_ids_ = has_ids_ || fields.contains("id");
    ids_are_places_ = ids_are_places_ && name == place;
    if (!fields.is_object()) return;
    for (const auto& [key, value] : fields.items()) {
      if (&value != id) graph_.describe(node, key, as_text(value));
    }
    if (graph_.node_attributes().are_wanted()) read_nested_fields(node, fields, line);
    if (const auto at = item.find("position"); at != item.end() && at->is_object())
      graph_.place(node, as_text(at->value("x", Json())), as_text(at->value("y", Json())));
  }

  struct End {
    std::string id;
    std::optional<std::uint64_t> place;  // if it could be one
  };

  [[nodiscard]] std::array<End, 2> ends_of(const Json& item, std::size_t line) const {
    const Json& fields = fields_with(item, "source");
    const auto end = [&](const char* key, const char* synonym) {
      const auto found = fields.contains(key) ? fields.find(key) : fields.find(synonym);
      if (found == fields.end()) text_.fail(line, "the link has no \"{}\"; add it", key);
      // D3 puts the node itself in the place of its id.
      if (found->contains("id")) return End{as_text((*found)["id"]), {}};
      const Json& value = found->contains("index") ? (*found)["index"] : *found;
      if (&fields != &item || !value.is_number_unsigned()) return End{as_text(value), {}};
      return End{as_text(value), value.get<std::uint64_t>()};
    };
    return {end("source", "from"), end("target", "to")};
  }

  /// Keeps the ends that could be places, and returns whether the link can be read at once.
  bool survey_link(const Json& item, std::size_t line) {
    bool is_plain = true;
    for (const End& end : ends_of(item, line)) {
      if (end.place) numbers_.push_back(*end.place);
      is_plain = is_plain && graph_.has_node(end.id) && (!end.place || ids_are_places_);
    }
    return is_plain;
  }

  /// A number in a link is a node's id or its place in the list, and the same in the whole file.
  void choose_between_ids_and_places() {
    sort_unique(numbers_);
    if (numbers_.empty() || numbers_.back() >= nodes_ || ids_are_places_) return;
    const auto by_id = [&](std::uint64_t number) {
      return graph_.find_node(std::to_string(number));
    };
    const bool all_are_ids =
        std::ranges::all_of(numbers_, [&](auto number) { return by_id(number).has_value(); });
    if (std::ranges::all_of(numbers_, [&](auto number) { return by_id(number) == number; })) return;
    const bool named_by_id = has_ids_ || numeric_ids_;
    by_place_ = !all_are_ids || !named_by_id;
    if (by_place_ && (named_by_id || all_are_ids)) {
      text_.note(
          "read the links' numbers as places in the list of nodes, from 0{}",
          all_are_ids ? "; put them in quotes if they are names" : ", as some are no node's id");
    } else if (!by_place_ && !numeric_ids_) {
      text_.note(
          "read the links' numbers as ids, though they could be places in the list of nodes");
    }
  }

  void read_link(const Json& item, std::size_t line) {
    const auto node = [&](const End& end) {
      if (nodes_ == 0) return graph_.node(end.id, line);
      return by_place_ && end.place ? static_cast<Index>(*end.place)
                                    : graph_.declared(end.id, line);
    };
    const auto [first, second] = ends_of(item, line);
    const Index source = node(first);
    graph_.link(source, node(second), line);
    const Json& fields = fields_with(item, "source");
    for (const auto& [key, value] : fields.items()) {
      if (holds_fields(key, value)) {
        for (const auto& [inner_key, inner] : value.items()) {
          if (!fields.contains(inner_key)) graph_.attribute(inner_key, as_text(inner));
        }
      } else if (!is_one_of(key, {"source", "target", "from", "to", "suid"})) {
        graph_.attribute(key, as_text(value));
      }
    }
  }

  const Text& text_;
  GraphBuilder& graph_;
  std::size_t nodes_ = 0;
  std::vector<std::uint64_t> numbers_;
  bool has_ids_ = false;
  bool numeric_ids_ = false;
  bool ids_are_places_ = true;
  bool by_place_ = false;
  bool mixed_list_ = false;
};

}  // namespace

bool is_node_link(const Text& text) {
  Scanner in(text);
  in.skip_space();
  const std::string_view json = trimmed(in.rest());
  const std::string_view inside = trimmed(json.substr(std::min<std::size_t>(1, json.size())));
  return (json.starts_with('{') && (inside.starts_with('"') || inside == "}")) ||
         (json.starts_with('[') && (inside.starts_with('{') || inside.starts_with('['))) ||
         (text.extension() == "json" && (json.starts_with('{') || json.starts_with('[')));
}

void read_node_link(const Text& text, GraphBuilder& graph) { NodeLinkReader(text, graph).read(); }

}  // namespace blindcut
