#include "blindcut/io/detail/node_attributes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <utility>

#include "blindcut/io/detail/group_builder.hpp"
#include "blindcut/io/detail/node_positions.hpp"
#include "blindcut/io/detail/node_table.hpp"
#include "blindcut/io/detail/text/numbers.hpp"

namespace blindcut {

NodeAttributes::NodeAttributes(const Text& graph_file) : file_(&graph_file) {
  const ReadOptions& options = graph_file.options();
  attributes_[cost] = {"--node-cost"};
  if (options.cut != Removable::edges) {
    const bool named = !options.node_cost.empty();
    if (options.node_cost != "unit")
      attributes_[cost] = {"--node-cost", named ? options.node_cost : "cost", named};
  }
  attributes_[weight] = {"--node-weight", options.node_weight, !options.node_weight.empty()};
  attributes_[group] = {"--group", options.group, !options.group.empty()};
  wanted_ = std::ranges::any_of(attributes_, [](const auto& one) { return !one.name.empty(); });
}

bool NodeAttributes::is_wanted(std::string_view name) const {
  return std::ranges::any_of(attributes_, [&](const Attribute& attribute) {
    return !attribute.name.empty() && same_word(name, attribute.name);
  });
}

void NodeAttributes::add(Index node, std::string_view name, std::string_view value,
                         std::size_t line, bool continues_list) {
  if (!wanted_) return;
  constexpr std::size_t most_seen = 1000;
  value = trimmed(value);
  if (!value.empty() && seen_.size() < most_seen) seen_.add(name);
  for (const Role role : {cost, weight, group}) {
    Attribute& attribute = attributes_[role];
    if (attribute.name.empty() || !same_word(name, attribute.name)) continue;
    if (continues_list && role != group)
      file_->fail(line, "the node has a list of values for {}; give it one number", cite(name));
    attribute.of_file.push_back({node, line, std::string(value), continues_list});
  }
}

void NodeAttributes::find_column(Role role, const NodeTable& table) {
  Attribute& attribute = attributes_[role];
  if (attribute.name.empty()) return;
  const bool must_have = attribute.is_named && attribute.of_file.empty();
  attribute.column = must_have ? table.named_column(attribute.name, attribute.option, role != group)
                               : table.column(attribute.name);
}

void NodeAttributes::read_table(const Text& text, GraphFile& file) {
  table_ = &text;
  if (!attributes_[group].is_named) attributes_[group].name = "group";
  std::vector<std::string_view> headings{"cost"};
  for (const Attribute& attribute : attributes_) {
    if (!attribute.name.empty()) headings.emplace_back(attribute.name);
  }
  NodeTable table(text, file.graph, headings);
  for (const Role role : {cost, weight, group}) find_column(role, table);
  TablePositions positions(table);
  while (table.next()) {
    positions.take_row();
    for (Attribute& attribute : attributes_) {
      if (!attribute.column) continue;
      attribute.of_table.push_back(
          {table.node(), table.row().line(), std::string(table.row()[*attribute.column])});
    }
  }
  positions.finish(file);

  const bool is_used = std::ranges::any_of(
      attributes_, [](const Attribute& attribute) { return attribute.column.has_value(); });
  const auto costs = table.column("cost");
  if (costs && text.options().cut == Removable::edges &&
      std::ranges::count(attributes_, costs, &Attribute::column) == 0) {
    text.note("passed over the nodes' costs, as only edges are cut; --cut nodes or both uses them");
  } else if (!is_used && !positions.are_given()) {
    text.note(
        "none of its columns is used; head them 'cost', 'group', 'x' and 'y', or name one with "
        "--node-cost, --group or --node-weight");
  }
}

void NodeAttributes::drop_replaced_values(Role role, std::size_t node_count) {
  Attribute& attribute = attributes_[role];
  if (attribute.of_file.empty() && attribute.of_table.empty()) return;
  const auto is_missing = [&](const Value& value) {
    return value.text.empty() ||
           (role != group && (is_placeholder(value.text) || same_word(value.text, "nan")));
  };
  std::vector<bool> settled(node_count);
  for (const Value& value : attribute.of_table) {
    if (!is_missing(value)) settled[value.node] = true;
  }
  std::vector<Value> kept;
  for (Value& value : std::views::reverse(attribute.of_file)) {
    if (settled[value.node]) continue;
    settled[value.node] = !value.continues_list;
    if (!is_missing(value)) kept.push_back(std::move(value));
  }
  std::ranges::reverse(kept);
  attribute.of_file = std::move(kept);
  std::erase_if(attribute.of_table, is_missing);
}

std::vector<double> NodeAttributes::amounts(Role role, const Graph& graph) const {
  const Attribute& attribute = attributes_[role];
  if (attribute.of_file.empty() && attribute.of_table.empty()) return {};
  const std::string_view what = role == cost ? "cost" : "weight";
  std::vector<double> by_node(graph.node_count(), std::nan(""));
  std::vector<std::size_t> lines(graph.node_count());
  const auto take = [&](const Text& text, const std::vector<Value>& values) {
    NumberColumn column;
    for (const Value& value : values) column.add(value.text, value.line);
    const std::vector<double> numbers =
        column.finish(text, fmt::format("node {}", what),
                      role == cost ? NumberColumn::Range::cost : NumberColumn::Range::amount);
    for (std::size_t at = 0; at < values.size(); ++at) {
      const Index node = values[at].node;
      if (lines[node] != 0 && by_node[node] != numbers[at]) {
        text.fail(values[at].line, "the node {} has the {} {} here and {} on line {}; give it one",
                  cite(graph.names()[node]), what, numbers[at], by_node[node], lines[node]);
      }
      by_node[node] = numbers[at];
      lines[node] = values[at].line;
    }
  };
  take(*file_, attribute.of_file);
  if (table_ != nullptr) take(*table_, attribute.of_table);
  return by_node;
}

std::vector<double> NodeAttributes::filled_amounts(Role role, const Graph& graph) const {
  const Attribute& attribute = attributes_[role];
  const Text& text = attribute.column ? *table_ : *file_;
  std::vector<double> by_node = amounts(role, graph);
  const auto lacks = [](double amount) { return std::isnan(amount); };
  const auto first = std::ranges::find_if(by_node, lacks);
  if (first == by_node.end()) return by_node;
  text.note("took a {} for {} without {}, such as {}", role == cost ? "cost of 1" : "weight of 0",
            plural(static_cast<std::size_t>(std::ranges::count_if(by_node, lacks)), "node"),
            cite(attribute.name), cite(graph.names()[static_cast<Index>(first - by_node.begin())]));
  std::ranges::replace_if(by_node, lacks, role == cost ? 1.0 : 0.0);
  return by_node;
}

std::vector<Group> NodeAttributes::groups(const Graph& graph) const {
  GroupBuilder groups(graph);
  for (const Value& value : attributes_[group].of_file)
    groups.add(*file_, value.line, NodeId(value.node), value.text);
  for (const Value& value : attributes_[group].of_table)
    groups.add(*table_, value.line, NodeId(value.node), value.text);
  return groups.finish();
}

void NodeAttributes::refuse_missing(Role role) const {
  const Attribute& attribute = attributes_[role];
  if (attribute.column)
    table_->fail(1, "the column {} has no values; fill it in", cite(attribute.name));
  std::string cure = "give --node-table FILE with such a column";
  std::vector<std::string> others;
  for (Index seen = 0; seen < seen_.size() && others.size() < 12; ++seen) {
    if (!same_word(seen_[seen], attribute.name)) others.push_back(cite(seen_[seen]));
  }
  const auto close = close_name(attribute.name, seen_);
  if (close && !same_word(seen_[*close], attribute.name)) {
    cure = fmt::format("did you mean {} {}?", attribute.option, cite(seen_[*close]));
  } else if (!others.empty()) {
    cure += fmt::format(". The nodes have {}", fmt::join(others, ", "));
  }
  file_->fail(1, "no node has the attribute {}; {}", cite(attribute.name), cure);
}

void NodeAttributes::finish(GraphFile& file, const Text* node_table) {
  if (node_table != nullptr) read_table(*node_table, file);
  for (const Role role : {cost, weight, group}) {
    drop_replaced_values(role, file.graph.node_count());
    const Attribute& attribute = attributes_[role];
    const bool may_lack = !attribute.is_named || (role == weight && node_table == nullptr);
    if (!may_lack && attribute.of_file.empty() && attribute.of_table.empty()) refuse_missing(role);
  }
  const ReadOptions& options = file_->options();
  CutRules rules{options.cut, options.removable_ends, filled_amounts(cost, file.graph),
                 groups(file.graph)};
  if (rules.node_costs.empty() && !attributes_[cost].name.empty() && table_ != nullptr)
    table_->note(
        "every node costs 1; a column 'cost', or one that --node-cost names, gives others");
  if (const auto kept = std::ranges::count(rules.node_costs, uncuttable); kept > 0) {
    (attributes_[cost].column ? table_ : file_)
        ->note("{} of infinite cost will never be removed",
               plural(static_cast<std::size_t>(kept), "node"));
  }
  file.node_weights = filled_amounts(weight, file.graph);
  file.graph = std::move(file.graph).with(std::move(rules));
}

}  // namespace blindcut
