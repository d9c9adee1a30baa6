#include <map>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/scanner.hpp"

// Graphviz's DOT language, by recursive descent. Boost.Graph's reader is not used because its
// errors have no line, and it has no limit on nesting.

namespace blindcut {
namespace {

bool is_dot_letter(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '.' ||
         static_cast<unsigned char>(c) >= 0x80;
}

/// Takes this keyword if it is next.
bool accept_keyword(Scanner& in, std::string_view keyword) {
  in.skip_space();
  const std::string_view rest = in.rest();
  if (!starts_with_word(rest, keyword) ||
      (rest.size() > keyword.size() && is_dot_letter(rest[keyword.size()])))
    return false;
  in.take(keyword.size());
  return true;
}

/// A name, a number, quoted strings joined by `+`, or `<markup>`.
std::string dot_id(Scanner& in) {
  std::string id;
  if (in.accept("<")) {
    for (int depth = 1; (depth += (in.peek() == '<' ? 1 : 0) - (in.peek() == '>' ? 1 : 0)) > 0;) {
      if (in.rest().empty()) in.expected("a closing '>'");
      id += in.take(1);
    }
    in.take(1);
    return id;
  }
  if (in.peek() != '"') {
    if (in.peek() == '-' && !in.rest().starts_with("--")) id = in.take(1);
    id += in.take_while(is_dot_letter);
    const bool in_exponent = id.size() > 1 && to_lower(id.back()) == 'e' && parse_real(id + '0');
    if (in_exponent && (in.peek() == '+' || in.peek() == '-') && is_digit(in.rest()[1])) {
      id += in.take(1);
      id += in.take_while(is_digit);
    }
    if (id.empty()) in.expected("a name");
    return id;
  }
  do {
    if (!in.accept("\"")) in.expected("a quoted string");
    while (in.peek() != '"') {
      if (in.rest().empty()) in.expected("a closing quote");
      const std::string_view next = in.take(in.peek() == '\\' ? 2 : 1);
      if (next != "\\\n") id += next == "\\\"" ? next.substr(1) : next;
    }
    in.take(1);
  } while (in.accept("+"));
  return id;
}

class DotReader {
 public:
  DotReader(const Text& text, GraphBuilder& graph) : text_(text), in_(text), graph_(graph) {}

  void read() {
    strict_ = accept_keyword(in_, "strict");
    directed_ = accept_keyword(in_, "digraph");
    if (!directed_ && !accept_keyword(in_, "graph")) in_.expected("'graph' or 'digraph'");
    if (directed_) graph_.mark_directed();
    if (!in_.accept("{")) {
      dot_id(in_);
      if (!in_.accept("{")) in_.expected("'{'");
    }
    read_body({}, 1);
    in_.accept(";");
    in_.skip_space();
    if (!in_.rest().empty())
      text_.fail(in_.line(), "there is more after the graph's last '}}'; keep one graph in a file");
    for (const auto& [ends, attributes, line] : strict_edges_) add_link(ends, attributes, line);
  }

 private:
  using Attributes = std::map<std::string, std::string>;
  using Nodes = std::vector<Index>;
  using Ends = std::pair<Index, Index>;
  struct StrictEdge {
    Ends ends;
    Attributes attributes;
    std::size_t line;
  };

  void read_attributes(Attributes& attributes) {
    while (in_.accept("[")) {
      while (!in_.accept("]")) {
        std::string& value = attributes[dot_id(in_)];
        value = in_.accept("=") ? dot_id(in_) : "true";
        text_.check_limit(in_.line(), attributes.size(), 1000, "attributes");
        if (!in_.accept(",")) in_.accept(";");
      }
    }
  }

  /// Reads up to the closing brace, and returns the nodes that were mentioned.
  Nodes read_body(Attributes edge_defaults, std::size_t depth) {
    in_.check_nesting(depth);
    Nodes mentioned;
    while (!in_.accept("}")) {
      if (in_.accept(";")) continue;
      if (accept_keyword(in_, "edge")) {
        read_attributes(edge_defaults);
      } else if (Attributes ignored; accept_keyword(in_, "node") || accept_keyword(in_, "graph")) {
        read_attributes(ignored);
      } else {
        const std::vector<Nodes> chain = read_statement(edge_defaults, depth);
        for (std::size_t at = 0; at < chain.size() && depth > 1; ++at) {
          mentioned.insert(mentioned.end(), chain[at].begin(), chain[at].end());
        }
      }
    }
    sort_unique(mentioned);
    return mentioned;
  }

  /// A subgraph's nodes, or a list of nodes, or none for `name = value`.
  Nodes read_operand(const Attributes& edge_defaults, std::size_t depth, bool& is_subgraph) {
    const bool keyword = accept_keyword(in_, "subgraph");
    is_subgraph = keyword;
    if (in_.accept("{")) {
      is_subgraph = true;
      return read_body(edge_defaults, depth + 1);
    }
    Nodes nodes;
    do {
      const std::string id = dot_id(in_);
      if (keyword) {
        if (in_.accept("{")) {
          const Nodes more = read_body(edge_defaults, depth + 1);
          subgraphs_[id].insert(subgraphs_[id].end(), more.begin(), more.end());
          sort_unique(subgraphs_[id]);
        }
        return subgraphs_[id];
      }
      if (in_.accept("=")) {
        dot_id(in_);
        return nodes;
      }
      nodes.push_back(graph_.node(id, in_.line()));
      while (in_.accept(":")) dot_id(in_);
    } while (in_.accept(","));
    return nodes;
  }

  std::vector<Nodes> read_statement(const Attributes& edge_defaults, std::size_t depth) {
    const std::size_t line = in_.line();
    std::vector<Nodes> chain;
    bool is_subgraph = false;
    do {
      chain.push_back(read_operand(edge_defaults, depth, is_subgraph));
    } while (in_.accept(directed_ ? "->" : "--"));
    if (in_.accept("->") || in_.accept("--")) {
      text_.fail(in_.line(),
                 "this is the wrong kind of edge; a graph has '--', and a digraph '->'");
    }
    Attributes own;
    read_attributes(own);
    if (chain.size() == 1 && !is_subgraph) {
      for (const auto& [key, value] : own) {
        for (const Index node : chain[0]) graph_.describe(node, key, value == "\\N" ? "" : value);
      }
    }
    for (std::size_t step = 1; step < chain.size(); ++step) {
      if (const std::size_t count = chain[step - 1].size() * chain[step].size(); count > 1) {
        text_.check_limit(line, multiplied_ += count, limits::edges / 10, "links between groups");
      }
      for (const Index source : chain[step - 1]) {
        for (const Index target : chain[step])
          read_edge({source, target}, own, edge_defaults, line);
      }
    }
    return chain;
  }

  /// In a strict graph, an edge that is stated again only gets more attributes.
  void read_edge(Ends ends, Attributes attributes, const Attributes& defaults, std::size_t line) {
    if (!strict_) {
      attributes.insert(defaults.begin(), defaults.end());
      add_link(ends, attributes, line);
      return;
    }
    const Ends key = directed_ ? ends : Ends(std::minmax(ends.first, ends.second));
    const auto [entry, is_new] = strict_places_.try_emplace(key, strict_edges_.size());
    if (is_new) strict_edges_.push_back({ends, defaults, line});
    for (const auto& [name, value] : attributes)
      strict_edges_[entry->second].attributes[name] = value;
  }

  void add_link(Ends ends, const Attributes& attributes, std::size_t line) {
    graph_.link(ends.first, ends.second, line);
    for (const auto& [name, value] : attributes) graph_.attribute(name, value);
  }

  const Text& text_;
  Scanner in_;
  GraphBuilder& graph_;
  bool strict_ = false;
  bool directed_ = false;
  std::size_t multiplied_ = 0;
  std::map<std::string, Nodes> subgraphs_;
  std::map<Ends, std::size_t> strict_places_;
  std::vector<StrictEdge> strict_edges_;
};

}  // namespace

bool is_dot(const Text& text) {
  Scanner in(text);
  accept_keyword(in, "strict");
  if (!accept_keyword(in, "graph") && !accept_keyword(in, "digraph")) return false;
  if (in.accept("\"") || in.accept("<")) return has(in.rest().substr(0, 1000), "{");
  in.take_while(is_dot_letter);
  return in.accept("{");
}

void read_dot(const Text& text, GraphBuilder& graph) { DotReader(text, graph).read(); }

}  // namespace blindcut
