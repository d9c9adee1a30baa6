#include "blindcut/io/detail/saved_rules.hpp"

#include <utility>

#include "blindcut/core/error.hpp"
#include "blindcut/io/detail/enum_names.hpp"

namespace blindcut {

void write_rules(ResultWriter& out, const Graph& graph, const std::vector<bool>& wanted) {
  if (graph.is_plain()) return;
  const CutRules& rules = graph.rules();
  out.field("directed", graph.is_directed());
  out.field("cut", json_string(word_for(rules.cut)));
  out.field("removable_ends", rules.removable_ends);
  out.field("groups", '{');
  std::string_view comma;
  for (std::size_t at = 0; at < rules.groups.size(); ++at) {
    if (!wanted.empty() && !wanted[at]) continue;
    out.print("{}\n {}: [", std::exchange(comma, ","), json_string(rules.groups[at].name));
    std::string_view between;
    for (const NodeId member : rules.groups[at].members)
      out.print("{}{}", std::exchange(between, ", "), json_string(graph.name(member)));
    out.print("]");
  }
  out.print("}}");
}

SavedRules SavedRules::of(const Record& head) {
  using Kind = JsonValue::Kind;
  if (head.index("version") == 1) return {};
  const auto cut = enum_for<Removable>(head.name("cut"));
  if (!cut) head.damaged("\"cut\" is not edges, nodes or both");
  SavedRules rules{head.flag("directed"), *cut, head.flag("removable_ends")};
  const JsonValue& groups = head["groups"].json();
  if (groups.kind != Kind::object) head.damaged("\"groups\" is not an object");
  for (const JsonValue* group = groups.first(); group != groups.next(); group = group->next()) {
    const auto require_names = [&](bool holds) {
      if (!holds)
        head.damaged(fmt::format("the group {} is not a list of names", cite(group->key)));
    };
    require_names(group->kind == Kind::list);
    rules.groups.push_back({group->key, {}});
    for (const JsonValue* item = group->first(); item != group->next(); item = item->next()) {
      require_names(item->kind == Kind::string);
      rules.groups.back().members.push_back(item->string);
    }
  }
  return rules;
}

Graph SavedRules::graph(Names names, std::span<const Edge> edges, const std::vector<bool>& two_way,
                        std::vector<double> node_costs) const {
  CutRules rules{cut, removable_ends, std::move(node_costs)};
  for (const auto& [name, members] : groups) {
    rules.groups.push_back({std::string(name)});
    for (const std::string_view member : members) {
      const Index node = names.find(member).value_or(no_index);
      if (node == no_index) {
        throw ArgumentError(
            fmt::format("the member {} of the group {} is no node", cite(member), cite(name)));
      }
      rules.groups.back().members.emplace_back(node);
    }
  }
  return (directed ? Graph::directed(std::move(names), edges, two_way)
                   : Graph(std::move(names), edges))
      .with(std::move(rules));
}

}  // namespace blindcut
