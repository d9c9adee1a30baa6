#include <gmock/gmock.h>

#include "support/reading.hpp"

namespace blindcut::test {
namespace {

const std::string sndlib_sample = R"(?SNDlib native format; type: network; version: 1.0
NODES (
  a ( 6.5 50 )
  b ( 7 51 )
)
LINKS (
  L1 ( a b ) 40 0 2 3 ( 100 9 200 15 )
)
DEMANDS (
  D1 ( b a ) 1 12.5 UNLIMITED
)
)";

}  // namespace

TEST(Sndlib, CostsOneUnlessToldOtherwise) {
  EXPECT_EQ(edges_in(sndlib_sample), "a-b:1");
  EXPECT_EQ(edges_in(sndlib_sample, {.cost = "capacity"}), "a-b:40");
  EXPECT_EQ(edges_in(sndlib_sample, {.cost = "routing_cost"}), "a-b:2");
  EXPECT_EQ(edges_in(sndlib_sample, {.cost = "setup_cost"}), "a-b:3");
  EXPECT_EQ(edges_in(sndlib_sample, {.cost = "module_cost"}), "a-b:9");
  const GraphFile file = parse_graph(Text("f", sndlib_sample, {}));
  EXPECT_EQ(file.demands.value().weights(), std::vector<double>{12.5});
  EXPECT_EQ(file.positions.at(0).value().x, 6.5);
  EXPECT_THAT(edges_in(sndlib_sample.substr(0, sndlib_sample.size() - 2)),
              testing::HasSubstr("cut short"));
}

TEST(Tntp, AddsBothDirectionsAndChecksItsCount) {
  const std::string head = "<NUMBER OF NODES> 9\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n~ a b\n";
  EXPECT_EQ(edges_in(head + "1 2 30 4 1;\n2 1 30 4 1 ;\n"), "1-2:60");
  EXPECT_EQ(edges_in(head + "1 2 30 4 1;\n2 1 30 4 1 ;\n", {.cost = "length"}), "1-2:8");
  EXPECT_THAT(edges_in(head + "1 2 30 4 1;\n"), testing::ContainsRegex("^f:2: .*cut short"));
}

}  // namespace blindcut::test
