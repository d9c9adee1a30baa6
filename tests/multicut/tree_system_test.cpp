#include "blindcut/multicut/tree_system.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "blindcut/trees/decomposition.hpp"
#include "support/instances.hpp"

namespace blindcut::test {

TEST(TreeSystem, MapsAsItsWrittenOutSetsDo) {
  for (Index seed = 0; seed < 40; ++seed) {
    const auto [graph, demands] =
        seed % 2 == 0 ? random_tree_case(seed, 60, 5 * seed + 1) : random_case(seed, 40, 90, 80);
    const Tree tree = decompose(graph, {.tree_count = 1, .seed = seed}).trees[0];
    const multicut::TreeSystem implicit(tree, demands.pairs());
    const setcover::SetSystem written = implicit.written_out();
    const Forecast forecast(demands.weights(), Arrivals::draws(10));
    for (const double threshold : {0.0, 10.0, 30.0, 100.0, 1e9}) {
      EXPECT_EQ(threshold_mapping(implicit, forecast, threshold),
                threshold_mapping(written, forecast, threshold));
    }
    for (Index cluster = 0; cluster < tree.size(); ++cluster) {
      for (Index at = 0; at < demands.size(); ++at) {
        const Demand& pair = demands.pairs()[at];
        const bool crosses =
            tree.contains(cluster, pair.source) != tree.contains(cluster, pair.target);
        EXPECT_EQ(implicit.covers(cluster, at), crosses);
        EXPECT_EQ(std::ranges::binary_search(written.elements(cluster), at), crosses);
      }
    }
  }
}

}  // namespace blindcut::test
