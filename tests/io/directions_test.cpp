#include <gmock/gmock.h>

#include <string>
#include <utility>
#include <vector>

#include "support/reading.hpp"

namespace blindcut::test {
namespace {

using testing::HasSubstr;
using testing::Not;

ReadOptions following() { return {.directed = true}; }

std::string own_pairs_in(std::string content, const ReadOptions& options) {
  return outcome(std::move(content), options, [](const Text& text) {
    const GraphFile file = parse_graph(text);
    return spelled(file.graph, file.demands.value().pairs(), &Demand::weight);
  });
}

/// On a directed graph in which a and b are the group A.
std::string ordered_pairs_in(std::string content,
                             Demands (*parse)(const Text&, const Graph&) = parse_demands) {
  const Graph graph = parse_graph(Text("g", "a,b\nb,c\n1,2\n", following()))
                          .graph.with({.groups = {{"A", {NodeId(0), NodeId(1)}}}});
  return outcome(std::move(content), {}, [&](const Text& text) {
    return spelled(graph, parse(text, graph).pairs(), &Demand::weight);
  });
}

constexpr const char* two_way_sndlib = R"(?SNDlib native format
NODES (
  A ( 0 0 )
  c ( 1 1 )
)
LINKS (
  L ( A c ) 0 0 0 0 ( )
)
DEMANDS (
  D1 ( c A ) 1 2 UNLIMITED
  D2 ( A c ) 1 3 UNLIMITED
)
)";

TEST(Directions, OppositeLinksStayApartAndAreAdvertisedOnce) {
  for (const char* content : {
           "% asym\n1 2 4\n2 1 4\n",
           "p sp 2 2\na 1 2 4\na 2 1 4\n",
           "digraph { 1 -> 2 -> 1 [cost=4] }",
           "*Vertices 2\n*Arcs\n1 2 4\n2 1 4\n",
           "@nodes\nlabel\n1\n2\n@arcs\ncost\n1 2 4\n2 1 4\n",
           "33D32945\nSection Graph\nNodes 2\nAA 1 2 4 4\nEnd\nEOF\n",
           "<NUMBER OF LINKS> 2\n<END OF METADATA>\n1 2 4 ;\n2 1 4 ;\n",
           "# Directed graph: g.txt\n1 2 4\n2 1 4\n",
           "Source,Target,Type,Weight\n1,2,Directed,4\n2,1,Directed,4\n",
           R"(graph [ directed 1 node [ id 1 ] node [ id 2 ]
              edge [ source 1 target 2 cost 4 ] edge [ source 2 target 1 cost 4 ] ])",
           R"({"links": [{"source": "1", "target": "2", "cost": 4},
              {"source": "2", "target": "1", "cost": 4}], "directed": true})",
           R"(<gexf><graph defaultedgetype="directed"><nodes><node id="1"/><node id="2"/></nodes>
              <edges><edge source="1" target="2" type="mutual" weight="4"/></edges></graph></gexf>)",
       }) {
    SCOPED_TRACE(content);
    EXPECT_EQ(edges_in(content, following()), "1>2:4 2>1:4");
    EXPECT_THAT(notes_on(content, following()), Not(HasSubstr("--directed")));
    const std::string notes = notes_on(content);
    EXPECT_THAT(notes, HasSubstr("--directed"));
    EXPECT_EQ(notes.find("--directed"), notes.rfind("--directed"));
  }
}

TEST(Directions, LeadFromTheFirstEndWhereAFileIsSilent) {
  for (const char* content : {
           "1,2\n2,1\n3,1\n",
           "target,source\n2,1\n1,2\n1,3\n",
           "1: 2 2\n2: 1\n3: 1\n",
           "1 pp 2\n2 pp 1\n3 pp 1\n",
           ",1,2,3\n1,0,1,0\n2,1,0,0\n3,1,0,0\n",
           "*Vertices 3\n*Matrix\n0 1 0\n1 0 0\n1 0 0\n",
           "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n1 2\n2 1\n3 1\n",
           "%%MatrixMarket matrix array real general\n3 3\n0\n1\n1\n1\n0\n0\n0\n0\n0\n",
           R"([{"from": 1, "to": 2}, {"from": 2, "to": 1}, {"from": 3, "to": 1}])",
       }) {
    EXPECT_EQ(edges_in(content, following()), "1>2:1 2>1:1 3>1:1") << content;
    EXPECT_THAT(notes_on(content), Not(HasSubstr("--directed"))) << content;
  }
  EXPECT_THAT(notes_on("child,parent\na,b\n", following()),
              HasSubstr("links lead from the column 'parent' to 'child'"));
}

TEST(Directions, AreKeptLinkByLinkInMixedFiles) {
  for (const char* content : {
           "*Vertices 3\n*Edges\n1 2\n3 3\n*Arcs\n2 1\n3 2\n",
           "p edge 3 3\na 2 1\ne 1 2\na 3 2\n",
           "33D32945\nSection Graph\nNodes 3\nA 2 1 1\nA 3 2 1\nE 1 2 1\nEnd\nEOF\n",
           "digraph { 1 -> 2 [dir=both]; 2 -> 1; 2 -> 3 [dir=back] }",
           "graph { 1 -- 2; edge [dir=forward]; 3 -- 2 -- 1 }",
           "Source,Target,Type\n1,2,Undirected\n2,1,Directed\n3,2,\n",
           "from,to,directed\n1,2,false\n2,1,true\n3,2,true\n",
           R"(<graphml><graph edgedefault="directed"><node id="1"/><node id="2"/><node id="3"/>
              <edge source="2" target="1"/><edge source="1" target="2" directed="false"/>
              <edge source="3" target="2"/></graph></graphml>)",
           R"(<gexf><graph><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges>
              <edge source="1" target="2"/><edge source="2" target="1" type="directed"/>
              <edge source="3" target="2" type="directed"/></edges></graph></gexf>)",
       }) {
    EXPECT_EQ(edges_in(content, following()), "1-2:1 2>1:1 3>2:1") << content;
    EXPECT_THAT(notes_on(content, following()), HasSubstr("kept 1 link two-way")) << content;
  }
  const std::string slip = "Source,Target,Type\n1,2,Undirected\n2,3,Undirectd\n";
  EXPECT_THAT(edges_in(slip, following()), HasSubstr("f:3: 'Undirectd' in the column 'Type'"));
  EXPECT_EQ(edges_in(slip), "1-2:1 2-3:1");
}

TEST(Directions, AnUndirectedFileKeepsItsEdgesAndCosts) {
  for (const char* content : {
           "% sym\n1 2 4\n",
           "% bip\n1 2 4\n",
           "# Undirected graph: g.txt\n1 2 4\n2 1 4\n",
           "p edge 2 2\ne 1 2 4\ne 2 1 4\n",
           "3 2 001\n2 4\n1 4 3 1\n2 1\n",
           "graph { 1 -- 2 }",
           "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
           "@nodes\nlabel\n1\n2\n@edges\ncost\n1 2 4\n",
           "*Vertices 3 1\n*Matrix\n2 3\n",
           "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 4\n",
           R"({"directed": false, "links": [{"source": "1", "target": "2"}]})",
           two_way_sndlib,
       }) {
    EXPECT_EQ(edges_in(content, following()), edges_in(content)) << content;
    EXPECT_THAT(notes_on(content, following()), HasSubstr("all stay two-way")) << content;
  }
}

TEST(Directions, OnlyLinksThatLeadTheSameWayAreMerged) {
  const ReadOptions options{.mirrored = Mirrored::once, .directed = true};
  EXPECT_EQ(edges_in("a,b,1\nb,a,2\na,b,4\n", options), "a>b:5 b>a:2");
  EXPECT_THAT(notes_on("a,b,1\nb,a,2\na,b,4\n", options),
              testing::AllOf(HasSubstr("merged 1 parallel link"), HasSubstr("has no effect")));
}

TEST(Directions, OrderThePairsOfAGraphFile) {
  EXPECT_EQ(own_pairs_in(two_way_sndlib, following()), "A>c:3 c>A:2");
  const std::string flow = "p max 3 2\nn 3 s\nn 1 t\na 3 2 1\na 2 1 1\n";
  EXPECT_EQ(own_pairs_in(flow, following()), "3>1:1");
  EXPECT_EQ(own_pairs_in(flow, {}), "1-3:1");
}

TEST(Directions, OrderThePairsOfEveryFileOfDemandsAndLetThemNameGroups) {
  for (const char* content : {
           "A,c,3\nc,A,2\n",
           "to,from,weight\nc,A,3\nA,c,2\n",
           "A c\nc A\nA c\nc A\nA c\n",
           ",A,c\nA,0,3\nc,2,0\n",
           "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin A\nc : 3;\nOrigin c\nA : 2;\n",
           two_way_sndlib,
       })
    EXPECT_EQ(ordered_pairs_in(content), "A>c:3 c>A:2") << content;
  EXPECT_EQ(ordered_pairs_in("A\nc\n", parse_terminals), "A>c:1 c>A:1");
  EXPECT_THAT(ordered_pairs_in("a,c\nc,Zed\n"), HasSubstr("f:2: unknown node or group 'Zed'"));
}

}  // namespace
}  // namespace blindcut::test
