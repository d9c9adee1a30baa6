#include <algorithm>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/io/detail/formats/dot_words.hpp"
#include "blindcut/io/detail/formats/formats.hpp"

// Graphviz's DOT language, by recursive descent. Boost.Graph's reader is not used because its
// errors have no line, and it has no limit on nesting.

namespace blindcut {
namespace {

class DotReader {
 public:
  DotReader(const Text& text, GraphBuilder& graph) : text_(text), in_(text), graph_(graph) {}

  void read() {
    strict_ = accept_dot_keyword(in_, "strict");
    directed_ = accept_dot_keyword(in_, "digraph");
    if (!directed_ && !accept_dot_keyword(in_, "graph")) in_.expected("'graph' or 'digraph'");
    if (directed_) graph_.mark_directed();
    if (!in_.accept("{")) {
      read_dot_word(in_);
      if (!in_.accept("{")) in_.expected("'{'");
    }
    Subgraph whole;
    read_body(whole, nullptr);
    in_.accept(";");
    in_.skip_space();
    if (!in_.rest().empty())
      text_.fail(in_.line(), "there is more after the graph's last '}}'; keep one graph in a file");
    for (const auto& [ends, attributes, line] : held_edges_) add_link(ends, attributes, line);
  }

 private:
  /// Values are shared, as defaults are handed to every subgraph and edge.
  using Attributes = std::map<std::string, std::shared_ptr<const DotWord>>;
  using Ends = std::pair<Index, Index>;

  /// A subgraph's name counts within its parent, where it can be opened again.
  struct Subgraph {
    Attributes own_defaults;
    Attributes own_node_defaults;
    std::map<std::string, std::shared_ptr<Subgraph>> named;
    std::vector<Index> nodes;
    /// Stretches of `mentions_` that are not yet among `nodes`.
    std::vector<std::pair<std::size_t, std::size_t>> stretches;
  };

  /// A subgraph while it is open.
  struct Scope {
    Subgraph* subgraph;
    const Scope* outer;
    std::size_t depth;
    Attributes defaults;
    Attributes node_defaults;
  };

  /// One side of `--`: a subgraph, or a list of nodes with their ids.
  struct Operand {
    std::shared_ptr<Subgraph> subgraph{};
    std::vector<Index> nodes{};
    std::vector<std::string> ids{};

    [[nodiscard]] bool empty() const {
      return subgraph ? subgraph->nodes.empty() && subgraph->stretches.empty() : nodes.empty();
    }
  };

  struct HeldEdge {
    Ends ends;
    Attributes attributes;
    std::size_t line;
  };

  Attributes read_attributes() {
    Attributes attributes;
    while (in_.accept("[")) {
      while (!in_.accept("]")) {
        auto& value = attributes[read_dot_word(in_).text];
        value = std::make_shared<DotWord>(in_.accept("=") ? read_dot_word(in_) : DotWord{"true"});
        check_size(attributes);
        if (!in_.accept(",")) in_.accept(";");
      }
    }
    return attributes;
  }

  void check_size(const Attributes& attributes) const {
    text_.check_limit(in_.line(), attributes.size(), 1000, "attributes");
  }

  /// Reads up to the closing brace.
  void read_body(Subgraph& subgraph, const Scope* outer) {
    Scope scope{&subgraph, outer, outer ? outer->depth + 1 : 1, subgraph.own_defaults,
                subgraph.own_node_defaults};
    in_.check_nesting(scope.depth);
    if (outer) {
      scope.defaults.insert(outer->defaults.begin(), outer->defaults.end());
      scope.node_defaults.insert(outer->node_defaults.begin(), outer->node_defaults.end());
    }
    const std::size_t first = mentions_.size();
    while (!in_.accept("}")) {
      if (in_.accept(";")) continue;
      if (accept_dot_keyword(in_, "edge")) {
        for (const auto& [name, value] : read_attributes())
          scope.defaults[name] = subgraph.own_defaults[name] = value;
        check_size(scope.defaults);
      } else if (accept_dot_keyword(in_, "node")) {
        for (const auto& [name, value] : read_attributes()) {
          if (!graph_.node_attributes().is_wanted(name)) continue;
          // Each node gets a copy.
          text_.check_limit(in_.line(), value->text.size(), 400, "bytes in a node's default");
          scope.node_defaults[name] = subgraph.own_node_defaults[name] = value;
        }
        check_size(scope.node_defaults);
      } else if (accept_dot_keyword(in_, "graph")) {
        read_attributes();
      } else {
        read_statement(scope);
      }
    }
    if (first < mentions_.size()) subgraph.stretches.emplace_back(first, mentions_.size());
  }

  std::shared_ptr<Subgraph> read_named_subgraph(const Scope& scope) {
    const std::string name = read_dot_word(in_).text;
    if (in_.accept("{")) {
      auto& subgraph = scope.subgraph->named[name];
      if (!subgraph) subgraph = std::make_shared<Subgraph>();
      read_body(*subgraph, &scope);
      return subgraph;
    }
    // Old versions of Graphviz let the bare name stand for a subgraph.
    for (const Scope* around = &scope; around != nullptr; around = around->outer) {
      const auto found = around->subgraph->named.find(name);
      if (found != around->subgraph->named.end()) return found->second;
    }
    in_.expected("'{'");
  }

  /// A node takes the defaults that hold where it first appears.
  Index node(const std::string& id, const Scope& scope) {
    const bool takes_defaults = !scope.node_defaults.empty() && !graph_.has_node(id);
    const Index node = graph_.node(id, in_.line());
    if (!takes_defaults) return node;
    for (const auto& [name, value] : scope.node_defaults)
      graph_.node_attributes().add(node, name, value->text, in_.line());
    return node;
  }

  /// `name = value` gives an empty one.
  Operand read_operand(const Scope& scope) {
    Operand operand;
    const bool keyword = accept_dot_keyword(in_, "subgraph");
    if (in_.accept("{")) {
      operand.subgraph = std::make_shared<Subgraph>();
      read_body(*operand.subgraph, &scope);
      return operand;
    }
    if (keyword) return {read_named_subgraph(scope)};
    do {
      std::string id = read_dot_word(in_).text;
      if (in_.accept("=")) {
        read_dot_word(in_);
        break;
      }
      operand.nodes.push_back(node(id, scope));
      operand.ids.push_back(std::move(id));
      if (scope.outer) mentions_.push_back(operand.nodes.back());
      while (in_.accept(":")) read_dot_word(in_);
    } while (in_.accept(","));
    return operand;
  }

  const std::vector<Index>& nodes_of(const Operand& operand) const {
    if (!operand.subgraph) return operand.nodes;
    std::vector<Index>& nodes = operand.subgraph->nodes;
    if (operand.subgraph->stretches.empty()) return nodes;
    for (const auto& [first, last] : std::exchange(operand.subgraph->stretches, {})) {
      const auto stretch = std::span(mentions_).subspan(first, last - first);
      nodes.insert(nodes.end(), stretch.begin(), stretch.end());
    }
    sort_unique(nodes);
    return nodes;
  }

  void read_statement(const Scope& scope) {
    const std::size_t line = in_.line();
    std::vector<Operand> chain;
    do {
      chain.push_back(read_operand(scope));
    } while (in_.accept(directed_ ? "->" : "--"));
    if (in_.accept("->") || in_.accept("--")) {
      text_.fail(in_.line(),
                 "this is the wrong kind of edge; a graph has '--', and a digraph '->'");
    }
    const Attributes own = read_attributes();
    if (chain.size() == 1) describe(chain[0], own);
    for (std::size_t step = 1; step < chain.size(); ++step) {
      if (chain[step - 1].empty() || chain[step].empty()) continue;
      const std::vector<Index>& sources = nodes_of(chain[step - 1]);
      const std::vector<Index>& targets = nodes_of(chain[step]);
      if (const std::size_t count = sources.size() * targets.size(); count > 1) {
        text_.check_limit(line, multiplied_ += count, limits::edges / 10, "links between groups");
      }
      for (const Index source : sources) {
        for (const Index target : targets) read_edge({source, target}, own, scope.defaults, line);
      }
    }
  }

  void describe(const Operand& listed, const Attributes& attributes) {
    for (std::size_t at = 0; at < listed.nodes.size(); ++at) {
      for (const auto& [name, value] : attributes) {
        graph_.describe(listed.nodes[at], name,
                        name == "label" ? dot_label_text(*value, listed.ids[at]) : value->text);
      }
    }
  }

  /// An edge that is stated again only gets more attributes: in a strict graph any edge, and
  /// elsewhere one with the same `key`. From the first such edge on, all are held to keep their
  /// order.
  void read_edge(Ends ends, const Attributes& own, const Attributes& defaults, std::size_t line) {
    const auto key = own.find("key");
    if (strict_ || key != own.end()) {
      const Ends pair = directed_ ? ends : Ends(std::minmax(ends.first, ends.second));
      const auto [place, is_new] =
          places_.try_emplace({pair, strict_ ? "" : key->second->text}, held_edges_.size());
      if (!is_new) {
        Attributes& known = held_edges_[place->second].attributes;
        // A strict graph has no room for a second edge under another key.
        const auto known_key = known.find("key");
        if (key != own.end() &&
            (known_key == known.end() || known_key->second->text != key->second->text))
          return;
        for (const auto& [name, value] : own) known[name] = value;
        return;
      }
    }
    Attributes attributes = defaults;
    attributes.erase("key");
    for (const auto& [name, value] : own) attributes[name] = value;
    if (places_.empty()) {
      add_link(ends, attributes, line);
    } else {
      held_edges_.push_back({ends, std::move(attributes), line});
    }
  }

  void add_link(Ends ends, const Attributes& attributes, std::size_t line) {
    const auto dir = attributes.find("dir");
    const std::string_view arrow =
        dir == attributes.end() ? "" : std::string_view(dir->second->text);
    if (arrow == "back" && text_.options().directed) {
      std::swap(ends.first, ends.second);
      if (!std::exchange(turned_, true))
        text_.note("an edge with dir=back, as on line {}, leads the way that its arrow points",
                   line);
    }
    graph_.link(ends.first, ends.second, line);
    graph_.direct_link(arrow == "forward" || arrow == "back" ||
                       (directed_ && arrow != "both" && arrow != "none"));
    for (const auto& [name, value] : attributes) graph_.attribute(name, value->text);
  }

  const Text& text_;
  Scanner in_;
  GraphBuilder& graph_;
  bool strict_ = false;
  bool directed_ = false;
  bool turned_ = false;
  std::size_t multiplied_ = 0;
  std::vector<Index> mentions_;  // of nodes inside subgraphs
  std::map<std::pair<Ends, std::string>, std::size_t> places_;
  std::vector<HeldEdge> held_edges_;
};

}  // namespace

bool is_dot(const Text& text) {
  Scanner in(text);
  accept_dot_keyword(in, "strict");
  if (!accept_dot_keyword(in, "graph") && !accept_dot_keyword(in, "digraph")) return false;
  if (in.accept("\"") || in.accept("<")) return has(in.rest().substr(0, 1000), "{");
  in.accept("-");
  in.take_while(is_dot_letter);
  return in.accept("{");
}

void read_dot(const Text& text, GraphBuilder& graph) { DotReader(text, graph).read(); }

}  // namespace blindcut
