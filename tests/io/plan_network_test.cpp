#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

#include "blindcut/io/plan_file.hpp"
#include "blindcut/multicut/detail/model/answer_tree.hpp"
#include "blindcut/multicut/detail/model/flow_answers.hpp"

namespace blindcut::test {

TEST(PlanNetwork, KeepsItsRulesAndRatesExactly) {
  std::vector<Edge> edges;
  std::vector<bool> two_way;
  for (Index at = 0; at < 24; ++at) {
    edges.push_back({NodeId(at % 12), NodeId((at + 1 + (at / 12 * 4)) % 12), 1 + (0.1 * at)});
    two_way.push_back(at % 5 == 0);
  }
  CutRules rules{Removable::both, false, std::vector(12, 1.7), {{"a\"b", {NodeId(0), NodeId(3)}}}};
  rules.node_costs[4] = uncuttable;
  const Graph graph = Graph::directed(Names::numbered(12), edges, two_way).with(rules);
  const Demands demands(graph,
                        std::vector<Demand>{{NodeId(12), NodeId(7), 3}, {NodeId(9), NodeId(3), 4}});
  const multicut::Plan plan = multicut::plan(graph, demands, {.k = 3, .effort = Effort::fast});
  const std::string path = testing::TempDir() + "rates.json";
  multicut::save_plan(path, graph, plan);
  const multicut::SavedPlan saved = multicut::load_plan(path);

  ASSERT_EQ(multicut::fingerprint(saved.graph), multicut::fingerprint(graph));
  const auto rates = [](const multicut::Plan& of) {
    const auto list = multicut::PlanAccess::flow_answers(of)->rates();
    return std::vector(list.begin(), list.end());
  };
  ASSERT_LT(std::ranges::min(multicut::PlanAccess::flow_answers(plan)->rates().first(24)), 1);
  EXPECT_EQ(rates(saved.plan), rates(plan));
  EXPECT_EQ(rates(attach(saved, graph)), rates(plan));
  rules.groups[0].members.pop_back();
  EXPECT_TRUE(attach(saved, graph.with(rules)).is_listed_only());
}

TEST(PlanNetwork, ComesBackInItsOrderWithItsAnswers) {
  Names names;
  for (const char* name : {"z", "a\"b", "back\\", "", "two\nlines", "Süd", "NaN", "[1,2]", "alone"})
    names.add(name);
  const std::vector<double> costs{0, uncuttable, 0.1, 1e100, 5e-324, 1234567890123456789.0, 3};
  std::vector<Edge> edges;
  for (const Index step : {3U, 1U}) {
    for (Index node = 0; node < 8; ++node)
      edges.push_back(
          {NodeId((node + step) % 8), NodeId(node), costs[edges.size() % costs.size()]});
  }
  const Graph graph(names, edges);
  const Demands demands(graph, std::vector<Demand>{{NodeId(5), NodeId(2)}, {NodeId(3), NodeId(6)}});
  const multicut::Plan plan = multicut::plan(graph, demands, {.k = 2});
  const std::string path = testing::TempDir() + "network.json";
  multicut::save_plan(path, graph, plan);
  const multicut::SavedPlan saved = multicut::load_plan(path);

  ASSERT_EQ(saved.graph.node_count(), graph.node_count());
  for (Index node = 0; node < graph.node_count(); ++node)
    EXPECT_EQ(saved.graph.node(names[node]), node);
  ASSERT_EQ(saved.graph.edge_count(), edges.size());
  for (Index id = 0; id < edges.size(); ++id) {
    const auto [source, target, cost] = edges[id];
    const Edge& edge = saved.graph.edge(EdgeId(id));
    EXPECT_EQ(std::tie(edge.source, edge.target, edge.cost), std::tie(source, target, cost));
    EXPECT_EQ(saved.graph.find_edge(target, source), id);
  }
  for (const Index a : {2U, 3U, 5U, 6U, 8U}) {
    for (Index b = 0; b < a; ++b)
      EXPECT_EQ(saved.plan.any_cut(NodeId(a), NodeId(b)).edges,
                plan.any_cut(NodeId(a), NodeId(b)).edges);
  }
}

TEST(PlanNetwork, ManyRepeatsOfAPairAddUp) {
  std::vector<Edge> edges;
  edges.reserve(edges.size() + 1000);
  for (Index at = 0; at < 1000; ++at) edges.push_back({NodeId(at % 100), NodeId(100), 1});
  const Graph graph(101, edges);
  ASSERT_EQ(graph.edge_count(), 100);
  for (Index node = 0; node < 100; ++node) {
    EXPECT_EQ(graph.find_edge(NodeId(100), NodeId(node)), node);
    EXPECT_EQ(graph.edge(EdgeId(node)).cost, 10);
  }
}

}  // namespace blindcut::test
