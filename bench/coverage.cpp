// How often confident_lower_bound is above the truth, where that is known: on separate edges with a
// pair each, the best plan and hindsight both pay for an edge exactly if it is requested.

#include <fmt/core.h>

#include <iostream>
#include <vector>

#include "blindcut/multicut/plan.hpp"

namespace {

using namespace blindcut;

struct Request {
  double cost;
  double chance;
};

void measure(const char* name, const std::vector<Request>& requests) {
  std::vector<Edge> edges;
  std::vector<Demand> pairs;
  std::vector<EdgeId> all;
  double truth = 0;
  for (const auto [cost, chance] : requests) {
    const auto id = static_cast<Index>(edges.size());
    edges.push_back({NodeId(2 * id), NodeId((2 * id) + 1), cost});
    pairs.push_back({edges.back().source, edges.back().target, chance});
    all.emplace_back(id);
    truth += cost * chance;
  }
  // The bound is never above the plan's cost, so the plan is a poor one, with a needless edge.
  const auto last = static_cast<Index>(2 * edges.size());
  all.emplace_back(static_cast<Index>(edges.size()));
  edges.push_back({NodeId(last), NodeId(last + 1), 1e6});
  const Graph graph(last + 2, edges);
  const multicut::Plan poor(graph, Demands(graph, pairs), Arrivals::independent(), {all},
                            Mapping(pairs.size(), 0));
  fmt::print("| {} |", name);
  for (const std::size_t samples : {2U, 12U, 100U}) {
    constexpr std::uint64_t trials = 400;
    double held = 0;
    for (std::uint64_t seed = 0; seed < trials; ++seed) {
      const auto found =
          evaluate(graph, poor, {.samples = samples, .effort = Effort::fast, .seed = seed});
      held += found.confident_lower_bound <= truth * (1 + 1e-9) ? 1 : 0;
    }
    fmt::print(" {:.1f}% |", 100 * held / trials);
  }
  fmt::print("\n");
}

}  // namespace

int main() {
  try {
    fmt::print("\n| it held, for | 2 samples | 12 | 100 |\n|---|---|---|---|\n");
    measure("one request in five", {{1, 0.2}});
    measure("a request that is nearly certain", {{1, 0.96}});
    measure("a rare huge cost", {{1, 0.9}, {1000, 0.01}});
    measure("costs that triple as chances halve", {{1, 0.8}, {3, 0.4}, {9, 0.2}, {27, 0.1}});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
