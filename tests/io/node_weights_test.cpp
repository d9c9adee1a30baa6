#include <gmock/gmock.h>

#include <string>
#include <string_view>
#include <utility>

#include "support/reading.hpp"

namespace blindcut::test {
namespace {

using testing::HasSubstr;

/// The weights, then the notes.
std::string node_weights_in(std::string content, std::string_view column = "people",
                            std::string edges = "Bonn,Kiel\nKiel,New York\n") {
  std::string notes;
  const ReadOptions options{.on_note = [&](std::string_view note) { (notes += '|') += note; },
                            .node_weight = std::string(column)};
  const Text graph("g", std::move(edges), options);
  return outcome(std::move(content), options, [&](const Text& text) {
    const std::string weights =
        fmt::format("{}", fmt::join(parse_graph(graph, &text).node_weights, " "));
    return weights + notes;
  });
}

std::string attribute_weights_in(std::string content) {
  return outcome(std::move(content), {.node_weight = "people"}, [](const Text& text) {
    return fmt::format("{}", fmt::join(parse_graph(text).node_weights, " "));
  });
}

TEST(NodeTable, FindsTheNodesByHeadingOrByEvidence) {
  EXPECT_EQ(node_weights_in("people,Node\n3,New York\n1,Bonn\n2.5,Kiel\n"), "1 2.5 3");
  EXPECT_EQ(node_weights_in("id,name,people\n7,Bonn,1\n8,Kiel,2\n9,New York,3\n"), "1 2 3");
  EXPECT_EQ(node_weights_in("land,city,people\nde,Bonn,1\nde,Kiel,2\nus,New York,3\n"),
            "1 2 3|f: the nodes are the column 'city'");
  EXPECT_EQ(node_weights_in(",people\nBonn,1\nKiel,2\nNew York,3\n"), "1 2 3");
  EXPECT_EQ(node_weights_in("Bonn,1\nKiel,2\nNew York,3\n", "2"), "1 2 3");
  EXPECT_EQ(node_weights_in("city,2023,2024\nBonn,4,1\nKiel,5,2\nNew York,6,3\n", "2023"),
            "4 5 6|f: the nodes are the column 'city'");
}

TEST(NodeTable, TakesNeitherWeightsNorAnIndexForNumberedNodes) {
  EXPECT_EQ(node_weights_in("people,zone\n1,3\n2,1\n3,2\n", "people", "1,2\n2,3\n"), "2 3 1");
  EXPECT_THAT(node_weights_in(",zone,people\n1,3,5\n2,1,6\n3,2,7\n", "people", "1,2\n2,3\n"),
              testing::StartsWith("6 7 5|"));
  EXPECT_THAT(node_weights_in("node,floor,people\nx,1,5\ny,2,6\n", "people", "1,2\n2,3\n"),
              HasSubstr("f:2: unknown node 'x'"));
}

TEST(NodeTable, TakesRepeatedAndMissingNodesAndATotal) {
  EXPECT_EQ(node_weights_in("node,land,people\nBonn,a,4\nBonn,b,4.0\nKiel,a,2\n"),
            "4 2 0|f: took a weight of 0 for 1 node without 'people', such as 'New York'");
  EXPECT_THAT(node_weights_in("node,people\nBonn,1\nKiel,2\nNew York,3\nTotal,6\n"),
              testing::StartsWith("1 2 3|f: skipped line 5"));
}

TEST(NodeTable, NamesThePlaceOfEachMistake) {
  for (const auto& [content, message] : {
           std::pair{"node,people\nBonn,1\nKeil,2\n", "f:3: unknown node 'Keil'; did you mean"},
           {"node,people\nBonn,1\nTotal,2\nKiel,3\n", "f:3: unknown node 'Total'"},
           {"node,people\nBonn,1\nKiel,-2\n", "f:3: the node weight '-2'"},
           {"node,people\nBonn,1\nKiel,inf\n", "f:3: the node weight 'inf'"},
           {"node,people\nBonn,\nKiel,\n", "f:1: the column 'people' has no values"},
           {"node,people\nBonn,1\nBonn,2\n",
            "f:3: the node 'Bonn' has the weight 2 here and 1 on line 2"},
           {"node,peple\nBonn,1\n", "did you mean --node-weight 'peple'?"},
           {"node,land,area,jobs\nBonn,de,1,2\n", "give --node-weight one of 'area', 'jobs'"},
           {"city,people\nRome,1\n", "f:1: no column holds the graph's nodes, such as 'Bonn'"},
           {"node,people\n", "the table has no rows"},
       })
    EXPECT_THAT(node_weights_in(content), HasSubstr(message));
}

TEST(NodeAttribute, GivesTheWeights) {
  EXPECT_EQ(attribute_weights_in("graph { a [People=2]; b; c [people=5]; a -- b -- c }"), "2 0 5");
  EXPECT_EQ(attribute_weights_in("graph { a [area=2]; a -- b }"), "");
  EXPECT_THAT(attribute_weights_in("graph {\na -- b\nb [people=-1]\n}"),
              HasSubstr("f:3: the node weight '-1'"));
  EXPECT_EQ(attribute_weights_in("graph [ node [ id 0 people 4 ] node [ id 1 people 2.5 ] "
                                 "edge [ source 0 target 1 ] ]"),
            "4 2.5");
  EXPECT_EQ(
      attribute_weights_in(R"({"nodes": [{"id": "a", "people": null}, {"id": "b", "people": 3}],
                                     "links": [{"source": "a", "target": "b"}]})"),
      "0 3");
  EXPECT_EQ(attribute_weights_in(R"(<graphml>
      <key id="p" for="node" attr.name="people" attr.type="double"><default>7</default></key>
      <graph><node id="a"/><node id="b"><data key="p">2</data></node>
      <edge source="a" target="b"/></graph></graphml>)"),
            "7 2");
}

}  // namespace
}  // namespace blindcut::test
