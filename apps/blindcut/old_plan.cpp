#include "old_plan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "lists.hpp"
#include "next_step.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

/// Whether the plan is for all pairs of its nodes, or else of its groups, each as likely as the
/// others.
bool is_for_all_alike(const multicut::SavedPlan& old, bool of_groups) {
  const Demands& demands = old.plan.demands();
  const std::size_t ends = of_groups ? old.graph.rules().groups.size() : old.graph.node_count();
  const auto is_such = [&](NodeId end) { return (end >= old.graph.node_count()) == of_groups; };
  const auto weights =
      demands.node_weights().empty() ? old.plan.forecast().probabilities() : demands.node_weights();
  return !old.plan.is_listed_only() && old.plan.forecast().arrivals().k() && ends > 2 &&
         pair_count(demands) == ends * (ends - 1) / (old.graph.is_directed() ? 1 : 2) &&
         std::ranges::count(weights, weights.front()) == std::ssize(weights) &&
         std::ranges::all_of(demands.pairs(), [&](const Demand& pair) {
           return is_such(pair.source) && is_such(pair.target);
         });
}

/// With the members that `graph` still has.
std::vector<Group> surviving_groups(const Graph& old, const Graph& graph) {
  std::vector<Group> groups;
  for (const Group& group : old.rules().groups) {
    Group left{group.name};
    for (const NodeId member : group.members) {
      if (const auto node = graph.names().find(old.name(member))) left.members.emplace_back(*node);
    }
    if (!left.members.empty()) groups.push_back(std::move(left));
  }
  return groups;
}

/// A node that the old graph lacks keeps the cost that it has.
std::vector<double> surviving_node_costs(const Graph& old, const Graph& graph) {
  std::vector<double> costs;
  for (Index node = 0; node < graph.node_count(); ++node) {
    const auto found = old.names().find(graph.names()[node]);
    costs.push_back(found ? old.node_cost(NodeId(*found)) : graph.node_cost(NodeId(node)));
  }
  return costs;
}

void note_new_nodes(const Graph& old, const Graph& graph, Console& console) {
  std::vector<Index> added = first_indices(graph.node_count());
  std::erase_if(added,
                [&](Index node) { return old.names().find(graph.names()[node]).has_value(); });
  if (added.empty()) return;
  console.note(fmt::format("the plan has no cost for {}, such as {}, which costs {} for now",
                           plural(added.size(), "new node"), cite(graph.names()[added[0]]),
                           readable(graph.node_cost(NodeId(added[0])))));
}

std::size_t repriced_nodes(const Graph& old, const Graph& graph) {
  if (old.rules().cut == Removable::edges || graph.rules().cut == Removable::edges) return 0;
  const std::vector<double> costs = surviving_node_costs(old, graph);
  std::size_t count = 0;
  for (Index node = 0; node < costs.size(); ++node) {
    if (costs[node] != graph.node_cost(NodeId(node))) ++count;
  }
  return count;
}

/// Apart from members that are gone from the graph.
std::size_t changed_groups(const Graph& old, const Graph& graph) {
  std::size_t count = graph.rules().groups.size();
  for (Group& group : surviving_groups(old, graph)) {
    const auto found = graph.end_names().find(group.name);
    sort_unique(group.members);
    if (!found) {
      ++count;
    } else if (*found >= graph.node_count() && graph.members(NodeId(*found)) == group.members) {
      --count;
    }
  }
  return count;
}

}  // namespace

Arguments with_reading_of(const multicut::SavedPlan& old, Arguments arguments, Console& console) {
  const ReadOptions& was = old.recipe.reading;
  ReadOptions& reading = arguments.recipe.reading = console.reading(was);
  reading.directed = reading.directed || was.directed;
  if (!arguments.given.contains("--cut")) reading.cut = was.cut;
  if (reading.cut != Removable::edges) {
    reading.removable_ends = reading.removable_ends || was.removable_ends;
    if (reading.node_cost.empty()) reading.node_cost = was.node_cost;
  }
  if (reading.group.empty()) reading.group = was.group;
  if (reading.node_table.empty()) reading.node_table = was.node_table;
  return arguments;
}

GraphFile read_network_of(const multicut::SavedPlan& old, const Arguments& arguments,
                          Console& console) {
  ReadOptions reading = arguments.recipe.reading;
  const std::string table = std::exchange(reading.node_table, arguments.node_table);
  const bool lacks_table = table != arguments.node_table;
  const bool lends_costs =
      lacks_table && !arguments.given.contains("--node-cost") && reading.cut != Removable::edges;
  require(!lends_costs || old.graph.rules().cut != Removable::edges,
          "the plan holds no node costs; give --node-table {} again", shell_word(table));
  if (lends_costs) reading.node_cost.clear();
  if (lacks_table && !arguments.given.contains("--group")) reading.group.clear();
  GraphFile file = read_network(arguments.input, reading);

  CutRules rules = file.graph.rules();
  std::vector<std::string_view> lent;
  if (lends_costs) {
    rules.node_costs = surviving_node_costs(old.graph, file.graph);
    lent.emplace_back("node costs");
  }
  if (rules.groups.empty() && (lacks_table || arguments.terminals.empty())) {
    rules.groups = surviving_groups(old.graph, file.graph);
    if (!rules.groups.empty()) lent.emplace_back("groups");
  }
  file.graph = std::move(file.graph).with(std::move(rules));
  require(!lacks_table || !old.plan.is_listed_only() ||
              old.fingerprint == multicut::fingerprint(file.graph),
          "the plan was made with a table of nodes, and being listed-only it does not hold all of "
          "that; "
          "give --node-table {} again",
          shell_word(table));
  if (!lent.empty()) {
    console.note(
        fmt::format("the {} are those in the plan; {} reads them anew", fmt::join(lent, " and "),
                    lacks_table ? "--node-table " + shell_word(table) : "--terminals FILE"));
  }
  if (lends_costs && !old.plan.is_listed_only()) note_new_nodes(old.graph, file.graph, console);
  return file;
}

Arguments with_defaults_of(const multicut::SavedPlan& old, Arguments arguments) {
  if (arguments.recipe.reading.weight.empty())
    arguments.recipe.reading.weight = old.recipe.reading.weight;
  if (!arguments.k && !arguments.independent) {
    arguments.k = old.plan.forecast().arrivals().k();
    arguments.independent = !arguments.k;
  }
  if (!arguments.given.contains("--method")) arguments.recipe.method = old.recipe.method;
  if (!arguments.given.contains("--effort")) arguments.recipe.effort = old.recipe.effort;
  if (!arguments.given.contains("--seed")) arguments.recipe.seed = old.recipe.seed;
  arguments.recipe.listed_only = arguments.recipe.listed_only || old.recipe.listed_only;
  return arguments;
}

Demands surviving_pairs(const multicut::SavedPlan& old, const Graph& graph,
                        const Arguments& arguments, Console& console) {
  const auto old_weights = old.plan.demands().node_weights();
  if (is_for_all_alike(old, false)) return all_pairs(arguments, graph);
  if (is_for_all_alike(old, true)) return Demands::among(graph, group_ends(graph));
  const auto own = [&](NodeId end) {
    return (end < old.graph.node_count() ? graph.names() : graph.end_names())
        .find(old.graph.name(end));
  };
  std::vector<double> weights(graph.node_count());
  for (Index node = 0; node < old_weights.size(); ++node) {
    if (const auto found = own(NodeId(node))) weights[*found] = old_weights[node];
  }
  std::vector<Demand> pairs;
  for (const auto& [source, target, weight] : old.plan.demands().pairs()) {
    if (own(source) && own(target))
      pairs.push_back({NodeId(*own(source)), NodeId(*own(target)), weight});
  }
  require(!pairs.empty(),
          "the old plan is for another network: none of its pairs is in this one; check the two "
          "files and how nodes are named, or plan afresh");
  if (!old_weights.empty()) {
    console.note(
        "nodes weigh what they did in the old plan, and new ones 0; --node-weight gives other "
        "weights");
    return all_pairs(arguments, graph, std::move(weights));
  }
  if (const std::size_t gone = old.plan.demands().size() - pairs.size(); gone > 0)
    console.note(fmt::format("left out {} of the old plan, as a node{} is gone",
                             plural(gone, "pair"),
                             old.graph.rules().groups.empty() ? "" : " or group"));
  require(
      graph.is_directed() == old.graph.is_directed(),
      "the old plan's pairs have no order, which --directed needs; give them with --demands FILE");
  return {graph, pairs};
}

std::string changes_words(const multicut::SavedPlan& old, const Graph& graph,
                          const multicut::Replanned& result) {
  const multicut::NetworkChanges& network = result.network;
  std::vector<std::string> parts;
  const auto add = [&](std::size_t count, std::string_view noun, std::string_view how) {
    if (count > 0) parts.push_back(fmt::format("{} {}", plural(count, noun), how));
  };
  add(network.new_edges, "edge", "new");
  add(network.gone_edges, "edge", "gone");
  add(network.repriced_edges, "edge", "repriced");
  add(network.new_nodes, "node", "new");
  add(network.gone_nodes, "node", "gone");
  if (!old.plan.is_listed_only()) {
    add(repriced_nodes(old.graph, graph), "node", "repriced");
    add(changed_groups(old.graph, graph), "group", "new, gone or changed");
  }
  if (old.graph.is_directed() != graph.is_directed()) parts.emplace_back("it has directions now");
  if (old.graph.rules().cut != graph.rules().cut ||
      old.graph.rules().removable_ends != graph.rules().removable_ends)
    parts.emplace_back("other things may be removed");
  const bool any = network.any || !parts.empty();
  if (old.plan.is_listed_only())
    parts.emplace_back("the old plan does not hold the whole network, and cannot tell all");
  return (any ? fmt::format("The network has changed: {}.\n", fmt::join(parts, ", "))
              : "The network is as it was.\n") +
         (result.changed_pairs == 0
              ? "Every pair keeps its cut.\n"
              : fmt::format("The cut is new for {}, or {:.3g}% of the requests.\n",
                            plural(result.changed_pairs, "listed pair"), 100 * result.changed));
}

std::string replan_command(const Arguments& arguments) {
  const std::string plan = arguments.plan == "-" ? "PLAN" : shell_word(arguments.plan);
  std::string files;
  if (!arguments.node_table.empty()) files += " --node-table " + shell_word(arguments.node_table);
  if (!arguments.terminals.empty()) files += " --terminals " + shell_word(arguments.terminals);
  return fmt::format("blindcut plan {}{} --from {} -o {}",
                     arguments.input == "-" ? "GRAPH" : shell_word(arguments.input), files, plan,
                     plan);
}

}  // namespace blindcut::app
