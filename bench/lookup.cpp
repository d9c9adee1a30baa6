// One look-up in a loaded plan, with a pass over its edges.
//
// usage: lookup PLAN

#include <fmt/core.h>

#include <chrono>
#include <iostream>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/io/plan_file.hpp"

int main(int argc, char** argv) {
  try {
    const auto saved = blindcut::multicut::load_plan(argc == 2 ? argv[1] : "");
    constexpr int lookups = 1'000'000;
    blindcut::Random random(1);
    double cost = 0;
    const auto start = std::chrono::steady_clock::now();
    for (int done = 0; done < lookups; ++done) {
      const blindcut::Demand pair = random.pick(saved.plan.demands().pairs());
      for (const auto edge : saved.plan.cut(pair.source, pair.target))
        cost += saved.graph.edge(edge).cost;
    }
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    fmt::print("{{\"seconds\": {}, \"mean_cost\": {}}}\n", taken.count() / lookups, cost / lookups);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
