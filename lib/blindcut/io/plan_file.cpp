#include "blindcut/io/plan_file.hpp"

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "blindcut/core/detail/names_access.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/demands_access.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/io/detail/edge_records.hpp"
#include "blindcut/io/detail/enum_names.hpp"
#include "blindcut/io/detail/fingerprint.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/plan_network.hpp"
#include "blindcut/io/output_file.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/replan/old_plan.hpp"

namespace blindcut::multicut {
namespace {

/// The edges or the nodes that some cut removes, and the cuts as places in that list.
template <class Item>
class UsedItems {
 public:
  UsedItems(std::span<const std::vector<Item>> cuts, std::size_t count)
      : cuts_(cuts), places_(count, no_index) {
    for (const auto& cut : cuts) {
      for (const Item item : cut) places_[item] = 0;
    }
    for (Index item = 0; item < count; ++item) {
      if (places_[item] == no_index) continue;
      places_[item] = count_of(items_);
      items_.emplace_back(item);
    }
  }

  [[nodiscard]] std::span<const Item> items() const { return items_; }

  void write_cuts(ResultWriter& out, std::string_view key) const {
    out.list(key, cuts_.size(), [&](std::size_t at) {
      std::vector<Index> cut;
      for (const Item item : cuts_[at]) cut.push_back(places_[item]);
      out.print("[{}]", fmt::join(cut, ", "));
    });
  }

 private:
  std::span<const std::vector<Item>> cuts_;
  std::vector<Index> places_;
  std::vector<Item> items_;
};

/// A listed-only plan gives away no group that its pairs do not name.
std::vector<bool> groups_to_save(const Graph& graph, const Plan& plan) {
  std::vector<bool> wanted(graph.rules().groups.size(), !plan.is_listed_only());
  for (const Demand& pair : plan.demands().pairs()) {
    for (const NodeId end : {pair.source, pair.target}) {
      require_index(end, graph.end_names().size(), "node");
      if (end >= graph.node_count()) wanted[end - graph.node_count()] = true;
    }
  }
  return wanted;
}

void write_plan(std::ostream& stream, const Graph& graph, const Plan& plan,
                std::optional<Recipe> recipe) {
  require(plan.edge_chances().size() == graph.edge_count() &&
              plan.node_chances().size() == item_count(graph) - graph.edge_count(),
          "the plan is for another graph");
  const UsedItems<EdgeId> edges(plan.cuts(), graph.edge_count());
  const UsedItems<NodeId> nodes(plan.node_cuts(), plan.node_chances().size());

  ResultWriter out(stream, "plan", "multicut", version_for(graph));
  out.arrivals(plan.forecast().arrivals());
  out.field("expected_cost", plan.expected_cost());
  if (const auto separate = plan.findings().min_cuts_cost) out.field("min_cuts_cost", *separate);
  // A plain graph has taken nothing from the nodes' attributes.
  if (recipe && graph.is_plain())
    recipe->reading.node_table = recipe->reading.node_cost = recipe->reading.group = "";
  if (recipe) out.recipe(*recipe);
  out.field("fingerprint", json_string(fingerprint(graph)));
  write_rules(out, graph, groups_to_save(graph, plan));
  QuotedNames name(graph.end_names());
  write_items(out, graph, edges.items(), nodes.items(), name);
  edges.write_cuts(out, "cuts");
  if (!graph.is_plain()) nodes.write_cuts(out, "node_cuts");
  out.list("demands", plan.demands().size(), [&](std::size_t at) {
    const Demand& pair = plan.demands().pairs()[at];
    out.print(R"({{"source": {}, "target": {}, "probability": {}, "cut": {}}})", name(pair.source),
              name(pair.target), plan.forecast().probabilities()[at], plan.mapping()[at]);
  });
  if (!plan.is_listed_only()) write_network(out, graph, plan);
  out.finish();
}

/// Gathers a plan's lists, in whatever order they come.
struct PlanLists {
  [[gnu::flatten]] void read(std::string_view key, const Record& item) {
    if (items.read(key, item)) return;
    if (key == "cuts") {
      cuts.push_back(item.indices<EdgeId>());
    } else if (key == "demands") {
      pairs.read(item, item.probability());
      mapping.push_back(item.index("cut"));
    } else if (key == "node_cuts") {
      node_cuts.push_back(item.indices<NodeId>());
    } else {
      network.read(key, item);
    }
  }

  ItemRecords items;
  std::vector<std::vector<EdgeId>> cuts;
  std::vector<std::vector<NodeId>> node_cuts;
  NamedPairs pairs;
  Mapping mapping;
  NetworkLists network;
};

/// Turns cuts from places in `ids` into those ids.
template <class Item>
void renumber_cuts(std::vector<std::vector<Item>>& cuts, const std::vector<Item>& ids,
                   std::string_view kind) {
  for (auto& cut : cuts) {
    for (Item& item : cut) {
      require_index(item, ids.size(), kind);
      item = ids[item];
    }
  }
}

std::vector<Index> ends_in_network(const Graph& network, const NamedPairs& pairs) {
  std::vector<Index> ends = NamesAccess::find_all(network.end_names(), pairs.ends);
  for (std::size_t at = 0; at < ends.size(); ++at) {
    if (ends[at] == no_index)
      throw ArgumentError(unknown_name("node", pairs.ends[at], network.end_names()));
  }
  return ends;
}

struct PlanParts {
  PlanLists lists;
  JsonHead json;
  std::optional<SavedNetwork> network;
  SavedRules rules;

  void read(const Text& text, std::string_view until = "") {
    json = read_result(
        text, "plan", "multicut",
        [&](std::string_view key, const Record& item) { lists.read(key, item); }, until);
  }
};

/// As we write a plan of version 1, its network follows its demands and needs nothing else, so two
/// threads can read one each. Empty for any other layout and for damage, which a reading from the
/// start then finds in its place.
std::optional<PlanParts> read_side_by_side(const Text& text) try {
  if (!text.content().starts_with(R"({"format": "blindcut-plan", "version": 1,)"))
    return std::nullopt;
  const std::size_t comma = text.content().find(",\n\"network_nodes\":");
  if (comma == std::string_view::npos || comma == 0) return std::nullopt;
  const auto has_only = [](const JsonHead& part, bool network_keys) {
    for (const JsonValue* member = part.values.front().first();
         member != part.values.front().next(); member = member->next()) {
      if (is_network_key(member->key) != network_keys) return false;
    }
    return true;
  };
  PlanParts parts;
  Run({.threads = text.content().size() < 1'000'000 ? 1U : 2U})
      .for_each(2, [&](std::size_t half, unsigned) {
        if (half == 1) return parts.read(text, "demands");
        NetworkLists lists;
        const JsonHead rest = scan_json_from(
            text, comma, [&](std::string_view key, const JsonValue& item, std::size_t offset) {
              lists.read(key, Record(text, item, offset));
            });
        if (has_only(rest, true)) parts.network = lists.take(text, Record(text, rest), {});
      });
  if (!parts.network || parts.json.end != comma || !has_only(parts.json, false))
    return std::nullopt;
  return parts;
} catch (const InputError&) {
  return std::nullopt;
}

PlanParts read_parts(const Text& text) {
  if (auto parts = read_side_by_side(text)) return std::move(*parts);
  PlanParts parts;
  parts.read(text);
  const Record head(text, parts.json);
  parts.rules = SavedRules::of(head);
  if (head.contains("network_nodes"))
    parts.network = parts.lists.network.take(text, head, parts.rules);
  return parts;
}

}  // namespace

std::string fingerprint(const Graph& graph) {
  Fingerprint print;
  for (Index id = 0; id < graph.edge_count(); ++id) {
    const auto [source, target, cost] = graph.edges()[id];
    if (graph.is_one_way(EdgeId(id))) {
      print.add_ordered("edge", graph.name(source), graph.name(target), cost);
    } else {
      print.add(graph.name(source), graph.name(target), cost);
    }
  }
  if (graph.is_plain()) return print.text();
  const CutRules& rules = graph.rules();
  print.add_ordered("rules", word_for(rules.cut), graph.is_directed() ? "directed" : "",
                    rules.removable_ends ? 1 : 0);
  for (Index node = 0; has_node_items(graph) && node < graph.node_count(); ++node)
    print.add_ordered("node", graph.names()[node], "", graph.node_cost(NodeId(node)));
  for (const Group& group : rules.groups) {
    for (const NodeId member : group.members)
      print.add_ordered("group", group.name, graph.name(member), 0);
  }
  return print.text();
}

void save_plan(const std::filesystem::path& path, const Graph& graph, const Plan& plan,
               const Recipe& recipe) {
  write_file(path, [&](std::ostream& stream) { write_plan(stream, graph, plan, recipe); });
}

void save_plan(const std::filesystem::path& path, const Graph& graph, const Plan& plan) {
  std::optional<Recipe> recipe;
  if (const auto& origin = plan.findings().origin)
    recipe = {origin->method, origin->effort, origin->seed};
  write_file(path, [&](std::ostream& stream) { write_plan(stream, graph, plan, recipe); });
}

SavedPlan parse_plan(const Text& text) {
  auto [lists, json, network, rules] = read_parts(text);
  auto& [items, cuts, node_cuts, listed, mapping, network_lists] = lists;
  const Record head(text, json);
  head.require_lists({"cuts", "demands"});
  items.check(head, rules);
  if (!rules.is_plain()) head.require_lists({"node_cuts"});
  if (!rules.is_plain() && node_cuts.size() != cuts.size())
    head.damaged(R"("node_cuts" is not as long as "cuts")");
  try {
    std::vector<Index> ends;
    Graph graph =
        network ? std::move(network->graph) : items.mentioned_part(rules, listed.ends, ends);
    if (network) {
      renumber_cuts(cuts, items.edge_ids(graph), "edge");
      ends = ends_in_network(graph, listed);
    }
    renumber_cuts(node_cuts, items.node_ids(graph), "node");
    const std::vector<Demand> pairs = listed.numbered<Demand>(ends);
    Demands demands(graph, pairs);
    if (network) DemandsAccess::node_weights(demands) = std::move(network->node_weights);

    if (demands.size() < pairs.size()) head.damaged("a pair is listed twice");
    Recipe recipe = head.recipe();
    recipe.reading.directed = rules.directed;
    recipe.reading.cut = rules.cut;
    recipe.reading.removable_ends = rules.removable_ends;
    Findings findings;
    if (head.contains("min_cuts_cost")) findings.min_cuts_cost = head.amount("min_cuts_cost");
    if (network) findings.all_pairs_cost = network->all_pairs_cost;
    if (head.contains("method")) findings.origin = {recipe.method, recipe.effort, recipe.seed};
    Plan plan(graph, std::move(demands), head.arrivals(), std::move(cuts), std::move(mapping),
              findings, std::move(node_cuts));

    if (network) {
      PlanAccess::answers(plan) = std::move(network->answers);
      PlanAccess::flow_answers(plan) = std::move(network->flow_answers);
    }
    return {std::move(graph), std::move(plan), recipe, head.amount("expected_cost"),
            std::string(head.contains("fingerprint") ? head.name("fingerprint") : "")};
  } catch (const ArgumentError& error) {
    head.damaged(error.what());
  }
}

Replanned replan(const Graph& graph, const Demands& demands, const SavedPlan& old,
                 const PlanOptions& options) {
  std::optional<bool> same_network;
  if (old.plan.is_listed_only()) same_network = old.fingerprint == fingerprint(graph);
  return replan(graph, demands, OldPlan(graph, old.graph, old.plan, same_network), options);
}

SavedPlan load_plan(const std::filesystem::path& path) { return parse_plan(Text::load(path, {})); }

}  // namespace blindcut::multicut
