// Solutions that a release has saved open for ever. The plans are in program/test_saved_files.py.

#include <gtest/gtest.h>

#include "blindcut/io/plan_file.hpp"
#include "blindcut/io/sibling_files.hpp"
#include "blindcut/io/solution_file.hpp"
#include "blindcut/multicut/steps.hpp"
#include "support/instances.hpp"

namespace blindcut::test {
namespace {

std::filesystem::path of_version(int version, const std::string& name) {
  return std::filesystem::path(BLINDCUT_TEST_DATA) / ("saved/version-" + std::to_string(version)) /
         name;
}

}  // namespace

TEST(SavedFiles, AMulticutOfVersion1OpensWhole) {
  const auto [graph, solution] = multicut::load_solution(of_version(1, "multicut-solution.json"));
  ASSERT_EQ(solution.chosen.size(), 2);
  EXPECT_EQ(graph.edge(graph.find_edge(graph.node("core"), graph.node("hub")).value()).cost, 4);
  EXPECT_EQ(graph.edge(graph.find_edge(graph.node("core"), graph.node("Süd")).value()).cost, 0.5);
  EXPECT_EQ(solution.cost, 4.5);
  EXPECT_EQ(solution.lower_bound, 4.5);
  EXPECT_TRUE(solution.optimal);
}

TEST(SavedFiles, AMulticutOfVersion2OpensWhole) {
  const auto [graph, solution] = multicut::load_solution(of_version(2, "multicut-solution.json"));
  EXPECT_TRUE(graph.is_directed());
  EXPECT_EQ(graph.rules().cut, Removable::both);
  EXPECT_EQ(graph.members(graph.node("entry")), (std::vector{graph.node("b"), graph.node("a")}));
  ASSERT_EQ(solution.chosen.size(), 1);
  EXPECT_EQ(graph.find_edge(graph.node("Süd"), graph.node("b")), solution.chosen[0]);
  ASSERT_EQ(solution.nodes, std::vector{graph.node("hub")});
  EXPECT_EQ(graph.node_cost(solution.nodes[0]), 3);
  EXPECT_EQ(solution.cost, 3.5);
}

TEST(SavedFiles, APlanRecordsWhatMadeItAndNothingElse) {
  const auto [graph, demands] = grid_case(1, 3, 5);
  const std::string path = testing::TempDir() + "origin.json";
  const multicut::Plan plan = multicut::plan(
      graph, demands, {.k = 3, .method = Method::paper, .effort = Effort::fast, .seed = 9});
  multicut::save_plan(path, graph, plan);
  multicut::save_plan(path, graph, attach(multicut::load_plan(path), graph));
  const Recipe recipe = multicut::load_plan(path).recipe;
  EXPECT_EQ(std::tuple(recipe.method, recipe.effort, recipe.seed),
            std::tuple(Method::paper, Effort::fast, 9U));

  multicut::save_plan(path, graph, multicut::refine(graph, plan, {.effort = Effort::fast}));
  EXPECT_FALSE(multicut::load_plan(path).plan.findings().origin);
}

TEST(SavedFiles, TheSiblingsSolutionsOfVersion1OpenWhole) {
  for (const auto& [problem, load, name, cost] :
       {std::tuple("setcover", &setcover::load_solution, "all", 3.0),
        std::tuple("facility", &facility::load_solution, "east", 13.0),
        std::tuple("discs", &discs::load_solution, "wide", 1.5)}) {
    const auto [choices, solution] = load(of_version(1, std::string(problem) + "-solution.json"));
    ASSERT_EQ(solution.chosen.size(), 1);
    EXPECT_EQ(choices[solution.chosen[0]], name);
    EXPECT_EQ(solution.cost, cost);
    EXPECT_TRUE(solution.optimal);
  }
}

}  // namespace blindcut::test
