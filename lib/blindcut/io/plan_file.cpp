#include "blindcut/io/plan_file.hpp"

#include <utility>
#include <vector>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/io/detail/fingerprint.hpp"
#include "blindcut/io/detail/output_file.hpp"
#include "blindcut/io/detail/parse.hpp"
#include "blindcut/io/detail/result_file.hpp"

namespace blindcut::multicut {
namespace {

/// Node names as JSON strings, each escaped once.
class QuotedNames {
 public:
  explicit QuotedNames(const Graph& graph) : graph_(graph), quoted_(graph.node_count()) {}

  const std::string& operator()(NodeId node) {
    const std::string_view name = graph_.name(node);
    if (quoted_[node].empty()) quoted_[node] = json_string(name);
    return quoted_[node];
  }

 private:
  const Graph& graph_;
  std::vector<std::string> quoted_;
};

void write_edges(ResultWriter& out, const Graph& graph, std::span<const EdgeId> edges,
                 QuotedNames& name) {
  out.list("edges", edges.size(), [&](std::size_t at) {
    const Edge& edge = graph.edge(edges[at]);
    require(edge.cost != uncuttable, "edge {} may not be cut", Index{edges[at]});
    out.print(R"({{"source": {}, "target": {}, "cost": {}}})", name(edge.source), name(edge.target),
              edge.cost);
  });
}

void write_plan(std::ostream& stream, const Graph& graph, const Plan& plan, const Recipe& recipe) {
  std::vector<Index> number(graph.edge_count(), no_index);
  for (const auto& cut : plan.cuts()) {
    for (const EdgeId edge : cut) number[edge] = 0;
  }
  std::vector<EdgeId> used;
  for (Index edge = 0; edge < number.size(); ++edge) {
    if (number[edge] == no_index) continue;
    number[edge] = count_of(used);
    used.emplace_back(edge);
  }

  ResultWriter out(stream, "plan", "multicut");
  out.arrivals(plan.forecast().arrivals());
  out.field("expected_cost", plan.expected_cost());
  out.recipe(recipe);
  out.field("fingerprint", json_string(fingerprint(graph)));
  QuotedNames name(graph);
  write_edges(out, graph, used, name);
  out.list("cuts", plan.cuts().size(), [&](std::size_t at) {
    std::vector<Index> cut;
    for (const EdgeId edge : plan.cuts()[at]) cut.push_back(number[edge]);
    out.print("[{}]", fmt::join(cut, ", "));
  });
  out.list("demands", plan.demands().size(), [&](std::size_t at) {
    const Demand& pair = plan.demands().pairs()[at];
    out.print(R"({{"source": {}, "target": {}, "probability": {}, "cut": {}}})", name(pair.source),
              name(pair.target), plan.forecast().probabilities()[at], plan.mapping()[at]);
  });
  out.finish();
}

/// The two named nodes of an edge or a demand.
std::pair<NodeId, NodeId> read_ends(const Record& item, Names& names) {
  const NodeId source(names.add(item.name("source")));
  const NodeId target(names.add(item.name("target")));
  if (source == target) item.damaged("both ends are " + cite(names[source]));
  return {source, target};
}

}  // namespace

std::string fingerprint(const Graph& graph) {
  Fingerprint print;
  for (const Edge& edge : graph.edges()) {
    print.add(graph.name(edge.source), graph.name(edge.target), edge.cost);
  }
  return print.text();
}

void save_plan(const std::filesystem::path& path, const Graph& graph, const Plan& plan,
               const Recipe& recipe) {
  require(plan.edge_chances().size() == graph.edge_count(), "the plan is for another graph");
  write_file(path, [&](std::ostream& stream) { write_plan(stream, graph, plan, recipe); });
}

SavedPlan parse_plan(const Text& text) {
  Names names;
  std::vector<Edge> edges;
  std::vector<std::vector<EdgeId>> cuts;
  std::vector<Demand> pairs;
  Mapping mapping;
  const Json json = read_result(text, "plan", "multicut", [&](const auto& key, const Record& item) {
    if (key == "edges") {
      const auto [source, target] = read_ends(item, names);
      edges.push_back({source, target, item.amount("cost")});
    } else if (key == "cuts") {
      auto& cut = cuts.emplace_back();
      for (const Index edge : item.indices()) cut.emplace_back(edge);
    } else if (key == "demands") {
      const auto [source, target] = read_ends(item, names);
      pairs.push_back({source, target, item.probability()});
      mapping.push_back(item.index("cut"));
    }
  });
  const Record head(text, json, 1);
  for (const char* list : {"edges", "cuts", "demands"}) {
    if (!head[list].json().is_array()) head.damaged(fmt::format("\"{}\" is not a list", list));
  }
  try {
    Graph graph(std::move(names), edges);
    Demands demands(graph, pairs);
    if (graph.edge_count() < edges.size()) head.damaged("an edge is listed twice");
    if (demands.size() < pairs.size()) head.damaged("a pair is listed twice");
    Plan plan(graph, std::move(demands), head.arrivals(), std::move(cuts), std::move(mapping));
    return {std::move(graph), std::move(plan), head.recipe(), head.amount("expected_cost"),
            json.contains("fingerprint") ? head.name("fingerprint") : ""};
  } catch (const ArgumentError& error) {
    head.damaged(error.what());
  }
}

SavedPlan load_plan(const std::filesystem::path& path) { return parse_plan(Text::load(path, {})); }

}  // namespace blindcut::multicut
