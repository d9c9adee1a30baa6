#include "blindcut/io/detail/plan_network.hpp"

#include <utility>

#include "blindcut/core/detail/huge_pages.hpp"
#include "blindcut/core/detail/names_access.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/graph/detail/items.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"

namespace blindcut::multicut {
namespace {

void print_or_null(ResultWriter& out, double number, char then) {
  number == uncuttable ? out.print("null{}", then) : out.print("{}{}", number, then);
}

void print_edge(ResultWriter& out, const Edge& edge, char then) {
  out.print("[{},{},", Index{edge.source}, Index{edge.target});
  print_or_null(out, edge.cost, then);
}

void write_rated_network(ResultWriter& out, const Graph& graph, std::span<const double> rates) {
  require(rates.size() == item_count(graph), "the plan is for another graph");
  out.list("network_nodes", graph.node_count(), [&](std::size_t at) {
    const NodeId node(static_cast<Index>(at));
    out.print("[{},", json_string(graph.name(node)));
    print_or_null(out, graph.node_cost(node), ',');
    print_or_null(out, has_node_items(graph) ? rates[node_item(graph, node)] : 1, ']');
  });
  std::vector<Index> two_way;
  out.list("network_edges", graph.edge_count(), [&](std::size_t at) {
    const EdgeId edge(static_cast<Index>(at));
    print_edge(out, graph.edge(edge), ',');
    print_or_null(out, rates[edge], ']');
    if (graph.is_directed() && !graph.is_one_way(edge)) two_way.push_back(edge);
  });
  out.list("network_two_way", two_way.size(),
           [&](std::size_t at) { out.print("{}", two_way[at]); });
}

}  // namespace

void write_network(ResultWriter& out, const Graph& graph, const Plan& plan) {
  const auto& flows = PlanAccess::flow_answers(plan);
  require(graph.is_plain() == !flows, "the plan is for another graph");
  if (flows) return write_rated_network(out, graph, flows->rates());
  const Tree& tree = PlanAccess::answers(plan)->tree();
  out.list("network_nodes", graph.node_count(), [&](std::size_t at) {
    out.print("[{},{}]", json_string(graph.name(NodeId(static_cast<Index>(at)))), tree.homes()[at]);
  });
  out.list("network_edges", graph.edge_count(),
           [&](std::size_t at) { print_edge(out, graph.edges()[at], ']'); });
  out.list("network_tree", tree.size() - 1, [&](std::size_t at) {
    out.print("[{},{}]", tree.parents()[at + 1], static_cast<Index>(tree.costs()[at + 1]));
  });
  if (const auto& cost = plan.findings().all_pairs_cost) {
    const auto weights = plan.demands().node_weights();
    out.field("all_pairs_cost", *cost);
    out.list("node_weights", weights.size(), [&](std::size_t at) { out.print("{}", weights[at]); });
  }
}

[[gnu::flatten]] void NetworkLists::read(std::string_view key, const Record& item) {
  using Kind = JsonValue::Kind;
  const auto require_row = [&](bool fits) {
    if (!fits) item.damaged(fmt::format("this is no item of \"{}\"", key));
  };
  const auto index = [&](const JsonValue& value) {
    require_row(value.kind == Kind::whole && value.whole < no_index);
    return static_cast<Index>(value.whole);
  };
  const auto number = [&](const JsonValue& value) {
    require_row(value.is_number() || value.kind == Kind::null);
    return value.is_number() ? value.number : uncuttable;
  };
  // The version may stand behind the lists, so a row's length has to tell its form.
  bool has_rate = false;
  const auto row_of = [&](std::size_t size) {
    has_rate = item.json().extent > size + 1;
    const JsonValue* row = item.row(size + (has_rate ? 1 : 0));
    require_row(row != nullptr);
    if (auto& first = first_rows.at(has_rate ? 1 : 0); !first) first = item.offset();
    return row;
  };
  if (key == "network_edges") {
    const JsonValue* row = row_of(3);
    push_huge(edges, {NodeId(index(row[0])), NodeId(index(row[1])), number(row[2])});
    if (has_rate) push_huge(edge_rates, number(row[3]));
  } else if (key == "network_nodes") {
    const JsonValue* row = row_of(2);
    require_row(row[0].kind == Kind::string);
    push_huge(nodes, row[0].string);
    push_huge(node_offsets, item.offset());
    if (has_rate) {
      push_huge(node_costs, number(row[1]));
      push_huge(node_rates, number(row[2]));
    } else {
      push_huge(homes, index(row[1]));
    }
  } else if (key == "network_two_way") {
    push_huge(two_way, index(item.json()));
  } else if (key == "network_tree") {
    const JsonValue* row = item.row(2);
    require_row(row != nullptr);
    push_huge(parents, index(row[0]));
    push_huge(ranks, index(row[1]));
  } else if (key == "node_weights") {
    const JsonValue& weight = item.json();
    require_row(weight.is_number() && weight.number >= 0 && weight.number <= 1e100);
    push_huge(node_weights, weight.number);
  }
}

bool is_network_key(std::string_view key) {
  return key.starts_with("network_") || key == "node_weights" || key == "all_pairs_cost";
}

SavedNetwork NetworkLists::take(const Text& text, const Record& head, const SavedRules& rules) try {
  head.require_lists(
      {"network_nodes", "network_edges", rules.is_plain() ? "network_tree" : "network_two_way"});
  if (const auto stray = first_rows.at(rules.is_plain() ? 1 : 0))
    Record(text, head.json(), *stray).damaged("this is no item of the network");
  std::vector<Index> numbers;
  Names names = NamesAccess::of(std::exchange(nodes, {}), numbers);
  for (Index node = 0; node < numbers.size(); ++node) {
    if (numbers[node] != node)
      Record(text, head.json(), node_offsets[node]).damaged("a node is listed twice");
  }
  node_offsets = std::vector<std::size_t>();
  std::vector<bool> is_two_way(edges.size());
  for (const Index edge : two_way) {
    require_index(edge, edges.size(), "edge");
    is_two_way[edge] = true;
  }
  Graph graph = rules.graph(std::move(names), edges, is_two_way, std::move(node_costs));
  require(graph.edge_count() == edges.size(), "an edge of the network is listed twice");
  edges = std::vector<Edge>();
  return rules.is_plain() ? take_tree(std::move(graph), head) : take_rates(std::move(graph));
} catch (const ArgumentError& error) {
  head.damaged(error.what());
}

SavedNetwork NetworkLists::take_tree(Graph graph, const Record& head) {
  require(node_weights.empty() || node_weights.size() == graph.node_count(),
          "not every node has a weight");
  auto answers = std::make_shared<AnswerTree>(
      graph, Tree(std::move(parents), std::move(ranks), std::move(homes)));
  const auto cost =
      node_weights.empty() ? std::nullopt : std::optional(head.amount("all_pairs_cost"));
  return {std::move(graph), std::move(answers), nullptr, std::move(node_weights), cost};
}

SavedNetwork NetworkLists::take_rates(Graph graph) {
  if (has_node_items(graph))
    edge_rates.insert(edge_rates.end(), node_rates.begin(), node_rates.end());
  auto answers = std::make_shared<FlowAnswers>(graph, std::move(edge_rates));
  return {std::move(graph), nullptr, std::move(answers)};
}

}  // namespace blindcut::multicut
