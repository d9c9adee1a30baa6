#include <algorithm>
#include <utility>

#include "blindcut/core/detail/lists.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/io/detail/enum_names.hpp"
#include "blindcut/io/detail/name_match.hpp"
#include "blindcut/io/detail/node_positions.hpp"
#include "blindcut/io/detail/node_table.hpp"
#include "blindcut/io/detail/solution_parts.hpp"
#include "blindcut/show/detail/joining.hpp"

namespace blindcut::show {
namespace {

void require_same_rules(const Graph& saved, const ReadOptions& options) {
  require(!options.directed || saved.is_directed(),
          "the result was made without --directed; leave that out");
  require(options.cut == Removable::edges || options.cut == saved.rules().cut,
          "the result was made with --cut {}; leave --cut out", word_for(saved.rules().cut));
}

/// The result on the graph that its file holds.
Cuts on_own_graph(Graph graph, std::variant<multicut::Multicut, multicut::Plan> result, bool whole,
                  const ReadOptions& options) {
  GraphFile file;
  file.graph = std::move(graph);
  if (!options.node_table.empty()) {
    const Text text = Text::load(options.node_table, options);
    NodeTable table(text, file.graph, {});
    if (!whole) table.pass_over_other_nodes();
    TablePositions positions(table);
    if (!positions.are_given())
      text.note("it has no coordinates; head them 'longitude' and 'latitude', or 'x' and 'y'");
    while (table.next()) positions.take_row();
    positions.finish(file);
  }
  return {std::move(file.graph), std::move(result), std::move(file.positions), {}, whole};
}

/// Those of `graph`, and then the saved ones that it lacks, with the members that it has.
std::vector<Group> with_saved_groups(const Graph& graph, const Graph& saved) {
  if (saved.rules().groups.empty()) return {};
  std::vector<Group> groups = graph.rules().groups;
  for (const Group& group : saved.rules().groups) {
    if (graph.end_names().find(group.name)) continue;
    Group left{group.name};
    for (const NodeId member : group.members) {
      if (const auto node = graph.names().find(saved.name(member)))
        left.members.emplace_back(*node);
    }
    if (!left.members.empty()) groups.push_back(std::move(left));
  }
  return groups;
}

struct ReadAgain {
  GraphFile file;
  LinkTable links;
  bool lacks_node_table = false;
};

/// Under the saved rules. A path in a result is never opened, so unless the table of nodes is given
/// again, the saved costs and groups stand in for it; another table gives just coordinates.
ReadAgain read_again(const Graph& saved, const ReadOptions& recorded, bool is_recorded,
                     const GivenFiles& given) {
  ReadOptions reading = given.reading(recorded);
  const auto file_name = [](const std::filesystem::path& path) { return path.filename(); };
  ReadAgain again;
  again.lacks_node_table =
      !is_recorded || (!recorded.node_table.empty() &&
                       file_name(recorded.node_table) != file_name(reading.node_table));
  const bool lends_costs =
      has_node_items(saved) && again.lacks_node_table && reading.node_cost.empty();
  reading.directed = saved.is_directed();
  reading.cut = saved.rules().cut;
  reading.removable_ends = saved.rules().removable_ends;
  if (reading.node_cost.empty()) reading.node_cost = lends_costs ? "unit" : recorded.node_cost;
  if (reading.group.empty() && !again.lacks_node_table) reading.group = recorded.group;
  again.file = read_graph_file(given.instance, reading, again.links);

  Graph& graph = again.file.graph;
  CutRules rules = graph.rules();
  rules.groups = with_saved_groups(graph, saved);
  if (lends_costs) {
    rules.node_costs.assign(graph.node_count(), 1);
    for (Index node = 0; node < saved.node_count(); ++node) {
      if (const auto found = graph.names().find(saved.names()[node]))
        rules.node_costs[*found] = saved.node_cost(NodeId(node));
    }
  }
  graph = std::move(graph).with(std::move(rules));
  return again;
}

multicut::Multicut matched_solution(const multicut::SavedSolution& saved, const Graph& graph,
                                    const GivenFiles& given) {
  const multicut::NameMatch match(saved.graph, graph);
  for (const Index item : items_of(saved.graph, saved.solution.chosen, saved.solution.nodes)) {
    if (!match.fits(item)) given.refuse_change("solution", match.fault(item, "solution"));
  }
  multicut::Multicut solution = saved.solution;
  for (EdgeId& edge : solution.chosen) edge = EdgeId(match.edges[edge]);
  for (NodeId& node : solution.nodes) node = NodeId(match.ends[node]);
  sort_unique(solution.chosen);
  sort_unique(solution.nodes);
  return solution;
}

/// A solution does not hold its pairs. But none of its edges is needless, so one whose ends are
/// still connected shows that the cut can now be passed by. Empty if there is none.
std::string bypassed_edge(const Cuts& cuts) {
  if (cuts.graph.is_directed()) return "";
  const std::vector<Index> part = parts(cuts);
  for (const EdgeId id : std::get<multicut::Multicut>(cuts.result).chosen) {
    const Edge& edge = cuts.graph.edge(id);
    if (part[edge.source] != part[edge.target]) continue;
    return fmt::format("a path now leads round the cut edge {} -- {}",
                       cite(cuts.graph.name(edge.source)), cite(cuts.graph.name(edge.target)));
  }
  return "";
}

}  // namespace

Cuts join(multicut::SavedPlan saved, const GivenFiles& given) {
  require_same_rules(saved.graph, given.options);
  const bool whole = !saved.plan.is_listed_only();
  if (given.instance.empty())
    return on_own_graph(std::move(saved.graph), std::move(saved.plan), whole, given.options);

  auto [file, links, lacks_node_table] = read_again(saved.graph, saved.recipe.reading, true, given);
  const bool differs =
      !saved.fingerprint.empty() && saved.fingerprint != multicut::fingerprint(file.graph);
  try {
    multicut::Plan plan = multicut::attach(saved, file.graph);
    if (differs && !whole && lacks_node_table) {
      given.note(
          "the plan's cuts hold; only with its --node-table can it tell if more has changed");
    } else if (differs) {
      given.note_change("plan", "the listed pairs' cuts still hold");
    }
    return {std::move(file.graph), std::move(plan), std::move(file.positions), std::move(links)};
  } catch (const CheckError& error) {
    if (!differs && !saved.fingerprint.empty()) throw;
    given.refuse_change("plan", error.what());
  }
}

Cuts join(multicut::SavedSolution saved, const SolutionFile& file, const GivenFiles& given) {
  require_same_rules(saved.graph, given.options);
  if (given.instance.empty())
    return on_own_graph(std::move(saved.graph), std::move(saved.solution), false, given.options);

  ReadAgain again = read_again(saved.graph, file.reading, !file.links_fingerprint.empty(), given);
  multicut::Multicut solution = matched_solution(saved, again.file.graph, given);
  Cuts cuts{std::move(again.file.graph), std::move(solution), std::move(again.file.positions),
            std::move(again.links)};
  if (file.links_fingerprint == multicut::links_fingerprint(cuts.graph)) return cuts;
  const std::string bypass = bypassed_edge(cuts);
  if (file.links_fingerprint.empty()) {
    if (!bypass.empty()) given.note_change("solution", bypass);
    return cuts;
  }
  if (!bypass.empty()) given.refuse_change("solution", bypass);
  given.note_change("solution", "its links are still there, but solve again to be sure of it");
  return cuts;
}

}  // namespace blindcut::show
