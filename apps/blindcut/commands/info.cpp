#include <fmt/format.h>

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <utility>

#include "../lists.hpp"
#include "../pairs.hpp"
#include "../siblings/sibling_input.hpp"
#include "../text.hpp"
#include "commands.hpp"

namespace blindcut::app {
namespace {

/// Whatever the edges' directions.
std::vector<std::size_t> component_sizes(const Graph& graph) {
  std::vector<Index> ranks(graph.node_count());
  std::vector<Index> parents = first_indices(graph.node_count());
  boost::disjoint_sets<Index*, Index*> sets(ranks.data(), parents.data());
  for (const Edge& edge : graph.edges()) sets.union_set(Index{edge.source}, Index{edge.target});
  std::vector<std::size_t> sizes(graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node) ++sizes[sets.find_set(node)];
  std::erase(sizes, 0U);
  return sizes;
}

std::string describe_components(const std::vector<std::size_t>& sizes, bool forest) {
  if (sizes.size() == 1) return forest ? "1, a tree" : "1";
  return fmt::format("{}{}; the largest has {}", sizes.size(), forest ? ", a forest" : "",
                     plural(std::ranges::max(sizes), "node"));
}

struct ProtectedNodes {
  std::size_t by_cost = 0;
  std::size_t by_pairs = 0;  ///< And not by their cost.
};

ProtectedNodes protected_nodes(const Graph& graph, const std::optional<Demands>& demands) {
  const CutRules& rules = graph.rules();
  ProtectedNodes found{static_cast<std::size_t>(std::ranges::count(rules.node_costs, uncuttable))};
  if (!demands || rules.cut == Removable::edges || rules.removable_ends) return found;
  std::vector<bool> is_named(graph.end_names().size());
  for (const Demand& pair : demands->pairs()) is_named[pair.source] = is_named[pair.target] = true;
  for (const NodeId group : group_ends(graph)) {
    if (!is_named[group]) continue;
    for (const NodeId member : graph.members(group)) is_named[member] = true;
  }
  for (Index node = 0; node < graph.node_count(); ++node) {
    if (is_named[node] && graph.node_cost(NodeId(node)) != uncuttable) ++found.by_pairs;
  }
  return found;
}

}  // namespace

Status run_info(const Arguments& arguments, Console& console) {
  if (!arguments.json) console.expect_notes_in_summary();
  GraphFile file = read_network(arguments.input, console.reading());
  const Graph& graph = file.graph;
  const std::optional<Demands> demands = given_demands(arguments, file, console);
  const std::vector<std::size_t> sizes = component_sizes(graph);
  const bool forest = graph.edge_count() + sizes.size() == graph.node_count();
  const auto placed =
      std::ranges::count_if(file.positions, [](const auto& at) { return at.has_value(); });
  long double sum = 0;
  for (const Edge& edge : graph.edges()) sum += edge.cost == uncuttable ? 0 : edge.cost;
  const auto total = static_cast<double>(sum);
  const auto fixed = std::ranges::count(graph.edges(), uncuttable, &Edge::cost);
  const CutRules& rules = graph.rules();
  const auto one_way = std::ranges::count_if(first_indices(graph.edge_count()), [&](Index edge) {
    return graph.is_one_way(EdgeId(edge));
  });
  const ProtectedNodes kept = protected_nodes(graph, demands);

  std::string words = fmt::format("Format       {}", file.format);
  const auto row = [&](std::string_view name, const auto& value) {
    words += fmt::format("\n{:<13}{}", name, value);
  };
  row("Nodes", counted_names(graph.end_names(), 0, graph.node_count()));
  const bool are_all = std::cmp_equal(one_way, graph.edge_count());
  row("Edges", graph.is_directed()
                   ? fmt::format("{}, {} one-way", graph.edge_count(),
                                 are_all ? "all" : fmt::format("of which {}", one_way))
                   : std::to_string(graph.edge_count()));
  row("Costs from",
      file.cost_source == "unit" ? "nothing: each link costs 1" : cite(file.cost_source));
  if (!file.other_costs.empty())
    row("Other costs", fmt::format("{}", fmt::join(file.other_costs, ", ")));
  row("Total cost",
      fmt::format("{:.12g}{}", total, fixed > 0 ? ", without the uncuttable edges" : ""));
  row("Components",
      describe_components(sizes, forest) + (one_way > 0 ? ", ignoring directions" : ""));
  if (rules.cut != Removable::edges) {
    row("Removable", fmt::format("{}{}", rules.cut == Removable::both ? "edges and nodes" : "nodes",
                                 rules.removable_ends ? ", also those that pairs name" : ""));
    row("Protected",
        fmt::format("{}: {} of infinite cost, {} more that pairs name",
                    plural(kept.by_cost + kept.by_pairs, "node"), kept.by_cost, kept.by_pairs));
  }
  if (!rules.groups.empty())
    row("Groups", counted_names(graph.end_names(), graph.node_count(), rules.groups.size()));
  row("Pairs",
      demands ? fmt::format("{}{}", pair_count(*demands), graph.is_directed() ? ", ordered" : "")
              : "none given");
  if (placed > 0) row("Coordinates", fmt::format("for {} of the nodes", placed));
  for (const std::string& note : console.notes())
    row(&note == console.notes().data() ? "Decisions" : "", note);
  console.summarize(
      {{"format", file.format},
       {"nodes", graph.node_count()},
       {"edges", graph.edge_count()},
       {"total_cost", total},
       {"uncuttable_edges", fixed},
       {"directed", graph.is_directed()},
       {"one_way_edges", one_way},
       {"groups", rules.groups.size()},
       {"protected_nodes",
        rules.cut == Removable::edges ? Summary() : Summary(kept.by_cost + kept.by_pairs)},
       {"cost_source", file.cost_source},
       {"other_costs", file.other_costs},
       {"components", sizes.size()},
       {"is_forest", forest},
       {"pairs", demands ? Summary(pair_count(*demands)) : Summary()},
       {"nodes_with_coordinates", placed},
       {"notes", console.notes()}},
      words);
  return Status::done;
}

Status run_sibling_info(const Arguments& arguments, Console& console) {
  if (!arguments.json) console.expect_notes_in_summary();
  std::vector<Fact> facts = read_sibling(arguments.input, arguments, console)->facts();
  for (const std::string& note : console.notes())
    facts.push_back({&note == console.notes().data() ? "Decisions" : "", note, Summary::object()});
  std::string words;
  Summary summary = Summary::object();
  for (const Fact& fact : facts) {
    words += fmt::format("{}{:<13}{}", words.empty() ? "" : "\n", fact.label, fact.words);
    summary.update(fact.keys);
  }
  summary["notes"] = console.notes();
  console.summarize(summary, words);
  return Status::done;
}

}  // namespace blindcut::app
