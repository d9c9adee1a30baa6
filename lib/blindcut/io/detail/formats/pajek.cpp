#include <optional>
#include <string>
#include <vector>

#include "blindcut/io/detail/entities.hpp"
#include "blindcut/io/detail/formats/formats.hpp"
#include "blindcut/io/detail/text/lines.hpp"

// Pajek: `*Vertices n` with optional labels and coordinates, then `*Edges` or `*Arcs`, their `list`
// forms (a node and its neighbours), or a `*Matrix`. With `*Vertices n k` the network has two
// modes, and a matrix has the first k nodes as its rows and the others as its columns.

namespace blindcut {
namespace {

class PajekReader {
 public:
  PajekReader(const Text& text, GraphBuilder& graph) : lines_(text, "%#"), graph_(graph) {}

  void read() {
    while (lines_.next()) {
      if (!lines_.rest().starts_with('*')) {
        read_entry();
        continue;
      }
      end_section();
      section_ = heading_key(lines_.word());
      section_line_ = lines_.number();
      if (section_ == "vertices" && !skipping_) {
        nodes_ = lines_.whole_number("the node count");
        graph_.number_nodes(nodes_, section_line_);
        first_mode_ = parse_whole(lines_.word()).value_or(0);
        if (first_mode_ >= nodes_) first_mode_ = 0;
      } else if (section_ == "vertices") {
        if (parse_whole(lines_.word()) != nodes_) values_name_.clear();
      } else if (is_one_of(section_, {"partition", "vector", "permutation", "cluster"})) {
        skipping_ = true;
        start_values();
      } else if (is_one_of(section_,
                           {"edges", "arcs", "edgeslist", "arcslist", "matrix", "network"})) {
        skipping_ = false;
        values_name_.clear();
        has_links_ = has_links_ || section_ != "network";
        if (section_ == "edges" || section_ == "arcs") stated_ = parse_whole(lines_.word());
      } else if (section_ != "description" && !skipping_) {
        lines_.fail("the section {} is unknown; use *Vertices, *Edges, *Arcs or *Matrix",
                    cite(section_));
      }
    }
    end_section();
    if (!has_links_)
      lines_.fail("there is no *Edges or *Arcs section; the file may be cut short: get it again");
  }

 private:
  Index node() { return graph_.numbered(lines_.word("a node"), lines_.number()); }

  void link(Index source, Index target, std::string_view weight) {
    graph_.link(source, target, lines_.number());
    graph_.weight_or_one(weight);
    if (section_.starts_with("arcs")) {
      graph_.mark_directed();
    } else if (section_ != "matrix" || first_mode_ > 0) {
      graph_.direct_link(false);
    }
  }

  /// A partition or vector has a value for each node, and is an attribute by its name.
  void start_values() {
    std::string_view name = lines_.rest();
    if (name.size() > 1 && name.starts_with('"')) name = name.substr(1, name.size() - 2);
    if (name.ends_with(".clu") || name.ends_with(".vec")) name.remove_suffix(4);
    values_name_ = name.empty() ? section_ : name;
    if (section_ != "partition" && section_ != "vector") values_name_.clear();
  }

  void read_values() {
    for (; !values_name_.empty() && !lines_.at_end() && entries_ < nodes_; ++entries_) {
      graph_.node_attributes().add(static_cast<Index>(entries_), values_name_, lines_.word(),
                                   lines_.number());
    }
  }

  /// After its coordinates and its shape, a node may have names that are each followed by a value.
  void read_parameters(Index node) {
    std::vector<std::string_view> words;
    while (!lines_.at_end()) words.push_back(lines_.word());
    for (std::size_t at = words.size(); at >= 2; at -= 2) {
      graph_.node_attributes().add(node, words[at - 2], unescape_entities(words[at - 1]),
                                   lines_.number());
    }
  }

  void read_entry() {
    if (skipping_) {
      read_values();
      return;
    }
    if (section_ == "matrix") {
      read_matrix_row();
      return;
    }
    if (!is_one_of(section_, {"vertices", "edges", "arcs", "edgeslist", "arcslist"})) {
      lines_.fail("the line is in no section; put *Vertices or *Edges above it");
    }
    ++entries_;
    const Index first = node();
    if (section_ == "vertices") {
      graph_.label(first, unescape_entities(lines_.word()));
      const std::string_view x = lines_.word();
      graph_.place(first, x, lines_.word());
      if (graph_.node_attributes().are_wanted()) read_parameters(first);
    } else if (section_.ends_with("list")) {
      while (!lines_.at_end()) link(first, node(), "");
    } else {
      const Index second = node();
      // Drawing attributes such as `c Blue` may stand where the weight would.
      const std::string_view next = lines_.word();
      const bool is_attribute =
          !next.empty() && is_letter(next.front()) && !parse_real(next) && !lines_.at_end();
      link(first, second, is_attribute ? "" : next);
    }
  }

  void read_matrix_row() {
    const std::size_t columns = nodes_ - first_mode_;
    for (; !lines_.at_end(); ++entries_) {
      const std::string_view value = lines_.word();
      if (entries_ >= matrix_size() || parse_real(value) == 0.0) continue;
      link(static_cast<Index>(entries_ / columns),
           static_cast<Index>(first_mode_ + (entries_ % columns)), value);
    }
  }

  [[nodiscard]] std::size_t matrix_size() const {
    return (first_mode_ > 0 ? first_mode_ : nodes_) * (nodes_ - first_mode_);
  }

  void end_section() {
    if (section_ == "matrix") stated_ = matrix_size();
    if (stated_) lines_.text().check_count(section_line_, *stated_, entries_, "entry");
    stated_.reset();
    entries_ = 0;
  }

  Lines lines_;
  GraphBuilder& graph_;
  std::string section_;
  std::string values_name_;
  std::size_t section_line_ = 0;
  std::size_t nodes_ = 0;
  std::size_t first_mode_ = 0;
  std::size_t entries_ = 0;
  std::optional<std::size_t> stated_;
  bool skipping_ = false;
  bool has_links_ = false;
};

}  // namespace

bool is_pajek(const Text& text) {
  Lines lines(text, "%#");
  return lines.next() && is_one_of(lines.word(), {"*vertices", "*network"});
}

void read_pajek(const Text& text, GraphBuilder& graph) { PajekReader(text, graph).read(); }

}  // namespace blindcut
