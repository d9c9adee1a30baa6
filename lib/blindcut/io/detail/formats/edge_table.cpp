#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "blindcut/io/detail/column_evidence.hpp"
#include "blindcut/io/detail/formats/attribute_dictionary.hpp"
#include "blindcut/io/detail/formats/edge_doubts.hpp"
#include "blindcut/io/detail/formats/edge_ends.hpp"
#include "blindcut/io/detail/formats/plain_formats.hpp"
#include "blindcut/io/detail/formats/table_directions.hpp"
#include "blindcut/io/detail/link_header.hpp"
#include "blindcut/io/detail/text/lines.hpp"
#include "blindcut/io/detail/weight_column.hpp"

// One link on each row: CSV, TSV, and the edge lists of SNAP, KONECT and networkx.

namespace blindcut {
namespace {

/// The counts that SNAP and KONECT put in their comments.
void check_commented_count(const Text& text, std::size_t links) {
  Lines lines(text);
  while (lines.next() && (lines.rest().starts_with('#') || lines.rest().starts_with('%'))) {
    const std::size_t label = lines.rest().find("Edges:");
    std::optional<std::size_t> stated;
    if (lines.rest().starts_with("# Nodes:") && label != std::string_view::npos) {
      stated = parse_whole(trimmed(lines.rest().substr(label + 6)));
    } else if (lines.number() == 2 && !konect_kind(text).empty() && lines.word() == "%") {
      stated = parse_whole(lines.word());
    }
    // SNAP counts an undirected edge once in some files that list it twice.
    if (stated && links < *stated) text.check_count(lines.number(), *stated, links, "edge");
  }
}

[[noreturn]] void refuse_empty(const Text& text) {
  text.fail(text.last_line(), "the file has no edges; write one on each line, as in 'a,b,2.5'");
}

using AttributeColumns = std::vector<std::pair<std::size_t, std::string>>;

/// The columns that may give the costs, each with the name under which it competes.
AttributeColumns attribute_columns(const Table& table, EndColumns ends, GraphBuilder& graph) {
  const Text& text = table.text();
  AttributeColumns attributes;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (column == ends[0] || column == ends[1]) continue;
    attributes.emplace_back(column, table.heading(column));
  }
  const std::string& cost = text.options().cost;
  const bool dictionaries = !attributes.empty() && has_dictionaries(table);
  const bool unnamed = has_no_headings(table);
  if (!dictionaries && !cost.empty() && cost != "unit" && !(unnamed && cost == "weight")) {
    const std::size_t column = named_number_column(table, cost, "--cost", ends);
    graph.costs().want(table.heading(column));
    return {{column, table.heading(column)}};
  }
  std::erase_if(attributes, [&](const auto& entry) { return table.is_index(entry.first); });
  if (!unnamed) return attributes;
  std::erase_if(attributes, [&](const auto& entry) { return holds_arrows(table, entry.first); });
  if (!attributes.empty() && attributes[0].first > ends[1]) {
    attributes[0].second = "weight";
    if (cost.empty() && holds_times(table, attributes[0].first)) {
      text.note("costs come from column {}, which looks like times; --cost unit ignores it",
                attributes[0].first + 1);
    }
  }
  return attributes;
}

/// The other columns, of which only a `LinkTable` has any use.
AttributeColumns remark_columns(const Table& table, EndColumns ends,
                                const AttributeColumns& attributes) {
  AttributeColumns remarks;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (column == ends[0] || column == ends[1] ||
        std::ranges::count(attributes, column, &AttributeColumns::value_type::first) > 0)
      continue;
    remarks.emplace_back(column, table.heading(column));
  }
  return remarks;
}

/// Rows that give a node and no link: one end and nothing else, or, as graph databases export
/// them, no end but an id.
class NodeRows {
 public:
  NodeRows(const Table& table, EndColumns ends) : table_(&table), ends_(ends) {
    const auto& headings = table.header().cells;
    const auto column_of = [&](std::string_view key) -> std::optional<std::size_t> {
      const auto found = std::ranges::find(headings, key, heading_key);
      if (found == headings.end()) return std::nullopt;
      return static_cast<std::size_t>(found - headings.begin());
    };
    for (const std::string_view key : {"id", "nodeid", "node", "name", "label"}) {
      const auto column = column_of(key);
      if (!id_ && column && names_nodes(*column)) id_ = column;
    }
    if (id_) name_ = column_of("name");
  }

  /// Whether the present row, which lacks an end, is one. The graph then has its node.
  bool take(GraphBuilder& graph) {
    const Table& table = *table_;
    const std::string_view end = table[ends_[0]].empty() ? table[ends_[1]] : table[ends_[0]];
    if (end.empty()) {
      if (!id_ || table[*id_].empty()) return false;
      const Index node = graph.node(table[*id_], table.line());
      if (name_ && name_ != id_) graph.label(node, table[*name_]);
      for (std::size_t column = 0; column < table.width() && graph.node_attributes().are_wanted();
           ++column)
        graph.node_attributes().add(node, table.heading(column), table[column], table.line());
    } else {
      std::size_t filled = 0;
      for (std::size_t column = 0; column < table.width(); ++column) {
        if (!table[column].empty() && !table.is_index(column)) ++filled;
      }
      if (!table.has_header() || filled > 1 || same_word(end, "total")) return false;
      graph.node(end, table.line());
    }
    if (count_++ == 0) first_line_ = table.line();
    return true;
  }

  void note() const {
    if (count_ == 0) return;
    table_->text().note("read {} without a link, from line {}, as nodes", plural(count_, "row"),
                        first_line_);
  }

 private:
  /// A column that links fill too may hold the links' own ids. Then the rows must say "node", or
  /// have names, not mere numbers, that links use.
  [[nodiscard]] bool names_nodes(std::size_t column) const {
    bool links_fill = false;
    bool says_node = false;
    for (const Table::Row& row : table_->sample()) {
      const bool is_link = !row[ends_[0]].empty() || !row[ends_[1]].empty();
      links_fill = links_fill || (is_link && !row[column].empty());
      says_node = says_node || (!is_link && std::ranges::any_of(row.cells, [](const auto& cell) {
                    return is_one_of(cell, {"node", "vertex"});
                  }));
    }
    return !links_fill || says_node ||
           (!table_->is_numeric(column) && shared_names(*table_, {column, ends_[0]}) > 0);
  }

  const Table* table_;
  EndColumns ends_;
  std::optional<std::size_t> id_;
  std::optional<std::size_t> name_;
  std::size_t count_ = 0;
  std::size_t first_line_ = 0;
};

}  // namespace

void read_edge_table(const Text& text, GraphBuilder& graph) {
  Table table(text, with_end_headings({"cost", "weight", "capacity"}, text.options()));
  if (table.width() == 0) refuse_empty(text);
  const std::string_view konect = konect_kind(text);
  settle_link_header(table);
  if (konect.empty()) check_opening_rows(table);
  const EndColumns ends = edge_end_columns(table, !konect.empty());
  if (ends[0] == ends[1]) text.fail(table.first_line(), "--ends names one column twice; name two");
  const AttributeColumns attributes = attribute_columns(table, ends, graph);
  const AttributeColumns remarks =
      graph.keeps_links() ? remark_columns(table, ends, attributes) : AttributeColumns();
  const bool dictionaries = has_dictionaries(table);

  // The two sides of a bipartite KONECT graph are both numbered from 1.
  const std::string_view left = konect == "bip" ? "L" : "";
  const std::string_view right = konect == "bip" ? "R" : "";
  if (!left.empty())
    text.note("the graph is bipartite, so its nodes are called L1, L2, ... and R1, R2, ...");
  const auto end = [&](std::size_t column, std::string_view side) {
    const std::string_view name =
        table[column].empty() ? table.required(column, "node") : table[column];
    return side.empty() ? graph.node(name, table.line())
                        : graph.node(std::string(side).append(name), table.line());
  };
  NodeRows node_rows(table, ends);
  const TableDirections directions(table, ends, graph);
  LinkTally tally;
  while (table.next()) {
    if ((table[ends[0]].empty() || table[ends[1]].empty()) && node_rows.take(graph)) continue;
    const Index source = end(ends[0], left);
    const Index target = end(ends[1], right);
    graph.link(source, target, table.line());
    directions.take_row();
    tally.add(source, target);
    for (const auto& [column, name] : remarks) graph.remark(name, table[column]);
    for (const auto& [column, name] : attributes) {
      if (dictionaries && table[column].starts_with('{')) {
        read_dictionary(table, table[column], graph);
      } else {
        graph.attribute(name, table[column]);
      }
    }
  }
  if (graph.link_count() == 0) refuse_empty(text);
  check_commented_count(text, graph.link_count());
  node_rows.note();
  if (konect.empty()) note_doubts(table, ends, tally);
}

}  // namespace blindcut
