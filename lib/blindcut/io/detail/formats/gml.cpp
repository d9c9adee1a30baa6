#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/io/detail/entities.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/scanner.hpp"

// GML: nested lists of `key value`, as in `graph [ node [ id 1 ] edge [ source 1 target 2 ] ]`.

namespace blindcut {
namespace {

using GmlFields = std::vector<std::pair<std::string_view, std::string_view>>;

std::string_view gml_word(Scanner& in) {
  in.skip_space();
  return in.take_while([](char c) { return !is_blank(c) && c != '[' && c != ']' && c != '"'; });
}

std::string_view gml_key(Scanner& in) {
  const std::string_view key = gml_word(in);
  if (key.empty()) in.expected("a key or ']'");
  return key;
}

std::string_view gml_value(Scanner& in) {
  if (!in.accept("\"")) {
    const std::string_view word = gml_word(in);
    if (word.empty()) in.expected("a value");
    return word;
  }
  const std::string_view value = in.take_while([](char c) { return c != '"'; });
  if (in.take(1).empty()) in.expected("a closing quote");
  return value;
}

/// Reads up to the end of a list. Of the lists inside it, only the position in `graphics` is kept.
void read_gml_list(Scanner& in, std::size_t depth, GmlFields& fields, bool keep) {
  in.check_nesting(depth);
  while (!in.accept("]")) {
    const std::string_view key = gml_key(in);
    if (in.accept("[")) {
      read_gml_list(in, depth + 1, fields, keep && is_one_of(key, {"graphics", "center"}));
      continue;
    }
    const std::string_view value = gml_value(in);
    if (keep && (depth == 1 || is_one_of(key, {"x", "y"}))) fields.emplace_back(key, value);
  }
}

/// Calls `visit(key, fields, line)` for each list in the graph, and returns whether that is
/// directed.
template <class Visit>
bool walk_gml(const Text& text, Visit visit) {
  Scanner in(text);
  GmlFields fields;
  bool directed = false;
  bool has_graph = false;
  for (in.skip_space(); !in.rest().empty() || !has_graph; in.skip_space()) {
    const std::string_view top = gml_word(in);
    if (top.empty()) in.expected("'graph ['");
    if (!in.accept("[")) {
      gml_value(in);
    } else if (!same_word(top, "graph")) {
      read_gml_list(in, 1, fields, false);
    } else {
      if (std::exchange(has_graph, true))
        text.fail(in.line(), "a second graph starts here; keep one graph in a file");
      while (!in.accept("]")) {
        const std::string_view key = gml_key(in);
        const std::size_t line = in.line();
        fields.clear();
        if (in.accept("[")) {
          read_gml_list(in, 1, fields, true);
          visit(key, fields, line);
        } else if (const std::string_view value = gml_value(in); same_word(key, "directed")) {
          directed = is_one_of(value, {"1", "true"});
        }
      }
    }
  }
  return directed;
}

/// Keys differ by letter case, so `ID` stands for `id` only where there is none.
std::optional<std::string> gml_field(const GmlFields& fields, std::string_view key) {
  auto found = std::ranges::find(fields, key, &GmlFields::value_type::first);
  if (found == fields.end())
    found = std::ranges::find_if(fields,
                                 [&](const auto& field) { return same_word(field.first, key); });
  if (found == fields.end()) return std::nullopt;
  return unescape_entities(found->second);
}

/// Ids are numbers, so `007`, `+7` and `7.0` find node 7 unless another is written just so.
class GmlNodes {
 public:
  GmlNodes(const Text& text, GraphBuilder& graph) : text_(text), graph_(graph) {}

  void declare(const GmlFields& fields, std::size_t line) {
    const std::optional<std::string> id = gml_field(fields, "id");
    const Index node = graph_.declare(id ? *id : fmt::format("unnamed {}", ++unnamed_), line);
    if (!id && unnamed_ == 1)
      text_.note("the node on line {} has no id, so no edge can reach it", line);
    if (id && plain(*id) != *id) respelled_.emplace(plain(*id), node);
    std::string_view last;
    for (const auto& [name, value] : fields) {
      if (!same_word(name, "label")) graph_.describe(node, name, entry(value), name == last);
      last = name;
    }
    if (const auto label = gml_field(fields, "label")) graph_.label(node, *label);
  }

  [[nodiscard]] Index end(const GmlFields& fields, std::string_view key, std::size_t line) const {
    const std::optional<std::string> id = gml_field(fields, key);
    if (!id) text_.fail(line, "'{}' is missing from this list; add it", key);
    if (const auto node = graph_.find_node(*id)) return *node;
    if (const auto node = graph_.find_node(plain(*id))) return *node;
    const auto found = respelled_.find(plain(*id));
    return found == respelled_.end() ? graph_.declared(*id, line) : found->second;
  }

 private:
  /// networkx writes a list by repeating the key, and marks a list of one.
  static std::string entry(std::string_view value) {
    return value == "_networkx_list_start" ? "" : unescape_entities(value);
  }

  static std::string plain(const std::string& id) {
    constexpr std::size_t exact_digits = 15;
    const auto number = id.size() <= exact_digits ? parse_real(id) : std::nullopt;
    return number ? fmt::format("{}", *number) : id;
  }

  const Text& text_;
  GraphBuilder& graph_;
  std::map<std::string, Index> respelled_;
  std::size_t unnamed_ = 0;
};

}  // namespace

bool is_gml(const Text& text) {
  Scanner in(text);
  for (int entry = 0; entry < 8; ++entry) {
    const std::string_view key = gml_word(in);
    if (in.accept("[")) return same_word(key, "graph");
    if (!in.accept("\"")) {
      gml_word(in);
    } else {
      in.take(in.rest().find('"') + 1);
    }
  }
  return false;
}

void read_gml(const Text& text, GraphBuilder& graph) {
  // Edges may come before their nodes, so the nodes get a pass of their own.
  GmlNodes nodes(text, graph);
  const bool directed =
      walk_gml(text, [&](std::string_view key, const GmlFields& fields, std::size_t line) {
        if (same_word(key, "node")) nodes.declare(fields, line);
      });
  if (directed) {
    graph.mark_directed();
  } else {
    graph.mark_undirected();
  }
  walk_gml(text, [&](std::string_view key, const GmlFields& fields, std::size_t line) {
    if (!same_word(key, "edge")) return;
    const Index source = nodes.end(fields, "source", line);
    graph.link(source, nodes.end(fields, "target", line), line);
    for (const auto& [name, value] : fields) {
      if (!is_one_of(name, {"source", "target"})) graph.attribute(name, unescape_entities(value));
    }
  });
}

}  // namespace blindcut
