#include "pairs.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/graph/connected.hpp"
#include "phrases.hpp"
#include "text.hpp"

namespace blindcut::app {
namespace {

std::optional<Demands> pairs_of_groups(const Graph& graph, Console& console) {
  const std::vector<NodeId> groups = group_ends(graph);
  if (groups.empty()) return std::nullopt;
  Demands demands = Demands::among(graph, groups);
  if (groups.size() > 1) {
    console.note(fmt::format(
        "no pairs were given, so the {} groups are to be kept apart; --demands FILE gives others",
        groups.size()));
  }
  return demands;
}

}  // namespace

Demands all_pairs(const Arguments& arguments, const Graph& graph,
                  std::vector<double> node_weights) {
  if (graph.node_count() < 2) return {};
  const bool are_alike = node_weights.empty();
  node_weights.resize(graph.node_count(), 1);
  Demands demands = Demands::by_node_weights(graph, std::move(node_weights), arguments.recipe.seed);
  if (demands.node_weights().empty() || (!arguments.recipe.listed_only && !arguments.independent))
    return demands;
  constexpr std::size_t limit = 10'000'000;  // the library's, whose error cannot name the options
  require(are_alike && pair_count(demands) <= limit,
          "{} pairs are too many to list, as {} needs; leave that out, or choose pairs with "
          "--demands FILE, --terminals FILE or --random-pairs N",
          pair_count(demands), arguments.independent ? "--independent" : "--listed-only");
  return Demands::all_pairs(graph);
}

std::uint64_t pair_count(const Demands& demands) {
  const auto weights = demands.node_weights();
  const std::uint64_t nodes =
      weights.size() - static_cast<std::size_t>(std::ranges::count(weights, 0));
  return weights.empty() ? demands.size() : nodes * (nodes - 1) / 2;
}

void note_sample(const Demands& demands, Console& console) {
  if (demands.node_weights().empty()) return;
  console.note(fmt::format("a sample of {} stands for all {}", plural(demands.size(), "pair"),
                           pair_count(demands)));
}

void note_method(const Arguments& arguments, const Graph& graph, Console& console) {
  if (graph.is_plain() || arguments.recipe.method != Method::paper) return;
  console.note(
      fmt::format("there are no trees for {}, so the paper's mapper runs on a pool of cuts, and "
                  "its ratio for multicut does not hold",
                  features_phrase(graph)));
}

std::vector<NodeId> group_ends(const Graph& graph) {
  std::vector<NodeId> ends;
  for (auto end = static_cast<Index>(graph.node_count()); end < graph.end_names().size(); ++end)
    ends.emplace_back(end);
  return ends;
}

GraphFile read_network(const std::string& path, const ReadOptions& options) {
  require(options.cut != Removable::edges || (!options.removable_ends && options.node_cost.empty()),
          "{} does nothing while only edges are cut; add --cut nodes or --cut both",
          options.removable_ends ? "--removable-ends" : "--node-cost");
  return read_graph_file(path, options);
}

std::optional<Demands> given_demands(const Arguments& arguments, GraphFile& file,
                                     Console& console) {
  const Graph& graph = file.graph;
  if (!arguments.demands.empty()) return read_demands(arguments.demands, graph, console.reading());
  if (!arguments.terminals.empty()) {
    TerminalsFile terminals =
        read_terminals_file(arguments.terminals, std::move(file.graph), console.reading());
    file.graph = std::move(terminals.graph);
    return std::move(terminals.demands);
  }
  if (const std::string& name = arguments.recipe.reading.node_weight; !name.empty()) {
    require(
        !file.node_weights.empty(),
        "the graph file gives its nodes no attribute {}; give --node-table FILE with such a column",
        cite(name));
    return all_pairs(arguments, graph, file.node_weights);
  }
  if (arguments.all_pairs) return all_pairs(arguments, graph);
  if (!arguments.random_pairs) return file.demands ? file.demands : pairs_of_groups(graph, console);
  Demands demands = Demands::random(graph, *arguments.random_pairs, arguments.recipe.seed);
  if (demands.size() < *arguments.random_pairs) {
    console.note(
        fmt::format("the graph has only {}, so all are used", plural(demands.size(), "pair")));
  }
  return demands;
}

std::string MulticutInput::description() const {
  const Graph& graph = file.graph;
  const std::size_t groups = graph.rules().groups.size();
  return fmt::format("Read {}, {}{} and {}.", plural(graph.node_count(), "node"),
                     plural(graph.edge_count(), "edge"),
                     groups > 0 ? ", " + plural(groups, "group") : "",
                     plural(pair_count(demands), pair_noun(graph)));
}

MulticutInput read_multicut(const std::string& path, const Arguments& arguments, Console& console) {
  GraphFile file = read_network(path, console.reading());
  std::optional<Demands> demands = given_demands(arguments, file, console);
  return with_pairs(path, std::move(file), std::move(demands), arguments, console);
}

MulticutInput with_pairs(const std::string& path, GraphFile file, std::optional<Demands> demands,
                         const Arguments& arguments, Console& console) {
  const Graph& graph = file.graph;
  if (!demands) {
    demands = all_pairs(arguments, graph);
    console.note(
        fmt::format("no pairs were given, so all {} count alike; --demands FILE gives others",
                    pair_count(*demands)));
  }
  require(demands->size() > 0, "{}: there is no pair to separate{}; give some with --demands FILE",
          path, graph.rules().groups.size() == 1 ? ", and only one group" : "");
  for (const Demand& pair : demands->pairs()) {
    if (!arguments.independent || pair.weight <= 1) continue;
    throw ArgumentError(
        fmt::format("the weights of {} and {} add up to {}; with --independent a pair's weight is "
                    "a probability, at most 1",
                    cite(graph.name(pair.source)), cite(graph.name(pair.target)), pair.weight));
  }
  const std::size_t apart =
      demands->node_weights().empty() ? count_unconnected(graph, *demands) : 0;
  if (apart > 0) {
    console.note(fmt::format("the empty cut serves {} {}", plural(apart, "pair"),
                             graph.is_directed() ? "with no path from source to target"
                                                 : "whose nodes are not connected"));
  }
  return {std::move(file), std::move(*demands)};
}

}  // namespace blindcut::app
