#include <gmock/gmock.h>

#include <optional>
#include <string>
#include <utility>

#include "support/reading.hpp"

namespace blindcut::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr const char* path_of_three = "a,b\nb,c\n";

/// "2 1 inf A=a,b": the costs, then the groups.
std::string spelled_rules(const Graph& graph) {
  std::string rules = fmt::format("{}", fmt::join(graph.rules().node_costs, " "));
  for (const Group& group : graph.rules().groups) {
    rules += (rules.empty() ? "" : " ") + group.name;
    for (const NodeId member : group.members)
      (rules += member == group.members[0] ? '=' : ',') += graph.name(member);
  }
  return rules;
}

/// The rules, and then the notes, for a graph file "f" and a node table "t".
std::string rules_in(std::string content, const std::string& table, ReadOptions options = {}) {
  std::string notes;
  options.on_note = [&](std::string_view note) { (notes += '|') += note; };
  return outcome(std::move(content), options, [&](const Text& text) {
    const Text nodes("t", table, options);
    const std::string rules =
        spelled_rules(parse_graph(text, table.empty() ? nullptr : &nodes).graph);
    return rules + notes;
  });
}

std::string grouped_terminals_in(std::string content, const ReadOptions& options = {}) {
  const Graph graph = parse_graph(Text("g", "graph { a -- b -- c -- node1 -- node2 }", {}))
                          .graph.with({.groups = {{"old", {NodeId(2)}}}});
  return outcome(std::move(content), options, [&](const Text& text) {
    const TerminalsFile file = parse_terminals_file(text, graph);
    return spelled_rules(file.graph) + " " +
           spelled(file.graph, file.demands.pairs(), &Demand::weight);
  });
}

ReadOptions cutting_nodes(std::string cost = "", std::string group = "") {
  return {.cut = Removable::nodes, .node_cost = std::move(cost), .group = std::move(group)};
}

TEST(NodeAttributes, ComeFromEveryFormatThatHasThem) {
  for (const char* content : {
           R"(graph { node [cost=5]; a [zone=Y]; a [zone=X cost=2]
              { node [zone=X]; b; a }  c [cost=inf]; node [zone=Y]; a -- b -- c })",
           R"(graph [ node [ id 0 label "a" cost 2 zone "X" ] node [ id 1 label "b" cost 5
              zone "_networkx_list_start" zone "X" ] node [ id 2 label "c" cost +INF ] ])",
           R"(<graphml><key id="c" for="node" attr.name="Cost"><default>5</default></key><graph>
              <node id="a"><data key="c">2</data><data key="zone">X</data></node><node id="b">
              <data key="zone">X</data></node><node id="c"><data key="c">Infinity</data></node>
              </graph></graphml>)",
           R"(<gexf><graph><attributes class="node"><attribute id="0" title="cost" type="double">
              <default>5</default></attribute></attributes><nodes><node id="a"><attvalues>
              <attvalue for="0" value="2"/><attvalue for="zone" value="X"/></attvalues></node>
              <node id="b"><attvalues><attvalue for="zone" value="X"/></attvalues></node>
              <node id="c"><attvalues><attvalue for="0" value="INF"/></attvalues></node>
              </nodes></graph></gexf>)",
           R"({"nodes": [{"id": "a", "cost": 2, "zone": "X"}, {"id": "b", "attributes": {"cost": 5,
              "zone": "X"}}, {"id": "c", "cost": "inf", "zone": null}], "links": []})",
           "@nodes\nlabel cost zone\na 2 X\nb 5 X\nc inf \"\"\n@edges\n-\na b\n",
           "*Vertices 3\n1 a 0 0 box zone X\n2 b 0 0 0 zone X\n3 c\n*Edges\n1 2\n"
           "*Vector cost.vec\n*Vertices 3\n2\n5\ninf\n",
           "_id,cost,zone,_start,_end\na,2,X,,\nb,5,X,,\nc,inf,,,\n,1,,a,b\n",
       })
    EXPECT_THAT(rules_in(content, "", cutting_nodes("", "zone")), StartsWith("2 5 inf X=a,b|"))
        << content;
  for (const auto& [content, name] : {
           std::pair{"2 1 110 2\n9 8 2 2\n9 8 5 1\n", "weight2"},
           {"p edge 2 1\nn 1 2\nn 2 5\ne 1 2\n", "weight"},
           {"33D32945\nSection Graph\nNodes 2\nEnd\nSection Terminals\nTP 1 2\nTP 2 5\nEnd\nEOF\n",
            "prize"},
       })
    EXPECT_THAT(rules_in(content, "", cutting_nodes(name)), StartsWith("2 5")) << content;
}

TEST(NodeAttributes, AListPutsANodeInSeveralGroups) {
  const std::string gexf = R"(<gexf><graph><attributes class="node">
      <attribute id="0" title="zone" type="liststring"/></attributes><nodes><node id="a">
      <attvalues><attvalue for="0" value=")";
  const std::string end = R"("/></attvalues></node></nodes></graph></gexf>)";
  for (const std::string& content : {
           std::string(R"({"nodes": [{"id": "a", "zone": ["X", "Y"]}], "links": []})"),
           std::string(R"(graph [ node [ id "a" zone "X" zone "Y" ] ])"),
           std::string(gexf).append("X|Y").append(end),
           std::string(gexf).append("[X, 'Y']").append(end),
       }) {
    EXPECT_EQ(rules_in(content, "", {.group = "zone"}), "X=a Y=a") << content;
    EXPECT_THAT(rules_in(content, "", cutting_nodes("zone")), HasSubstr("a list of values"));
  }
}

TEST(NodeAttributes, MeanNothingUntilTheyAreAskedFor) {
  const std::string content = "graph { a [cost=dear group=X]; a -- b }";
  EXPECT_EQ(rules_in(content, ""), "");
  EXPECT_EQ(rules_in(content, "", cutting_nodes("unit")), "");
  EXPECT_EQ(rules_in(content, "node,group\nb,Y\n"), "Y=b");
  EXPECT_EQ(rules_in(content, "", {.group = "group"}), "X=a");
  EXPECT_THAT(rules_in(path_of_three, "node,cost\na,-1\n"),
              StartsWith("|t: passed over the nodes' costs"));
  EXPECT_THAT(rules_in(path_of_three, "node,price\na,1\n"), HasSubstr("none of its columns"));
}

TEST(NodeAttributes, TheTableWinsNodeByNode) {
  EXPECT_EQ(rules_in("graph { a [cost=dear zone=X]; b [cost=3 zone=X]; a -- b -- c }",
                     "id,cost,zone\na,7,Y\na,,Z\nb,NA,\n", cutting_nodes("", "zone")),
            "7 3 1 X=b Y=a Z=a|t: took a cost of 1 for 1 node without 'cost', such as 'c'");
  EXPECT_EQ(
      rules_in("graph { a [zone=X]; a -- b }", "node,cost\na,2\nb,3\n", cutting_nodes("", "zone")),
      "2 3 X=a");
}

TEST(NodeAttributes, DoubtfulNamesOfGroupsGetANote) {
  EXPECT_THAT(rules_in(path_of_three, "node,group\na,west\nb,West\n"),
              StartsWith("west=a West=b|t: the names 'west' and 'West' look alike"));
  EXPECT_THAT(rules_in(path_of_three, "node,group\na,EU\nb,NA\n"),
              StartsWith("EU=a NA=b|t: took 'NA' on line 3 as the name of a group"));
}

TEST(NodeAttributes, AHeaderIsFoundAboveNamesThatResembleIt) {
  EXPECT_EQ(rules_in("node1,node3\nnode2,node3\n", "Node,Group\nnode1,X\nnode2,X\n"),
            "X=node1,node2");
}

TEST(NodeAttributes, EachMistakeIsNamedWithItsPlace) {
  const auto message = [](const std::string& table, const ReadOptions& options) {
    return rules_in("graph {\na -- b\nb [price=2 zone=a]\n}", table, options);
  };
  EXPECT_THAT(message("node,group\na,X\na,b\n", {}), StartsWith("t:3: 'b' is both a node and a"));
  EXPECT_THAT(message("", {.group = "zone"}), StartsWith("f:3: 'a' is both a node and a group"));
  EXPECT_THAT(message("", cutting_nodes("prize")), HasSubstr("did you mean --node-cost 'price'?"));
  EXPECT_THAT(message("", {.group = "area"}), HasSubstr("no node has the attribute 'area'"));
  EXPECT_THAT(message("node,site\na,X\n", {.group = "area"}), HasSubstr("--group one of 'site'"));
  EXPECT_THAT(message("node,cost\na,1\nb,-1\n", cutting_nodes()),
              StartsWith("t:3: the node cost '-1' is negative"));
  EXPECT_THAT(message("node,cost\na,1\na,2\n", cutting_nodes()),
              StartsWith("t:3: the node 'a' has the cost 2 here and 1 on line 2"));
}

TEST(NodeAttributes, ATablesCoordinatesReplaceTheFiles) {
  const Text graph("g", R"(graph { a [pos="1,2"]; b [pos="3,4"]; a -- b -- c })", {});
  for (const char* content :
       {"node;Lat;Lon\nb;52,5;-13,25\nc;;\n", "node,pos\nb,\"-13.25,52.5\"\n"}) {
    const Text table("t", content, {});
    std::string places;
    for (const std::optional<Position>& at : parse_graph(graph, &table).positions)
      places += at ? fmt::format("{},{} ", at->x, at->y) : "none";
    EXPECT_EQ(places, "1,2 -13.25,52.5 none");
  }
}

TEST(GroupedTerminals, GiveAllPairsOfTheGroups) {
  EXPECT_EQ(grouped_terminals_in("node,group\na,X\nb,X\nc,Y\n"), "old=c X=a,b Y=c X-Y:1");
  EXPECT_EQ(grouped_terminals_in("group,host\nX,a\n,a\n,b\n"), "old=c X=a X-b:1");
  EXPECT_EQ(grouped_terminals_in("node,group\nnode1,X\nnode2,Y\n"), "old=c X=node1 Y=node2 X-Y:1");
  EXPECT_EQ(grouped_terminals_in("node,zone\na,X\nc,old\n", {.group = "zone"}),
            "old=c X=a X-old:1");
  EXPECT_EQ(grouped_terminals_in("node,group\na,X\nb,X\n"), "old=c X=a,b ");
  EXPECT_EQ(grouped_terminals_in("a\nold\n"), "old=c a-old:1");
}

TEST(GroupedTerminals, RefuseANameThatIsTaken) {
  EXPECT_THAT(grouped_terminals_in("node,group\na,X\nb,c\n"),
              StartsWith("f:3: 'c' is both a node"));
  EXPECT_THAT(grouped_terminals_in("node,group\na,X\nb,old\n"), HasSubstr("a group 'old' already"));
  EXPECT_THAT(grouped_terminals_in("node,group\nzz,X\nyy,Y\n"), StartsWith("f:2: unknown node"));
}

}  // namespace
}  // namespace blindcut::test
