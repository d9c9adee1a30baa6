// The generic mapper as plain greedy set cover, without reading the file.
//
// usage: greedy SETS

#include <fmt/core.h>

#include <chrono>
#include <iostream>

#include "blindcut/io/read_siblings.hpp"

int main(int argc, char** argv) {
  try {
    const auto system = blindcut::read_sets(argc == 2 ? argv[1] : "").problem;
    const blindcut::Forecast certain(std::vector(system.element_count(), 1.0),
                                     blindcut::Arrivals::independent());
    double fastest = INFINITY;
    double cost = 0;
    for (int repeat = 0; repeat < 5; ++repeat) {
      const auto start = std::chrono::steady_clock::now();
      cost = system.expected_cost(blindcut::greedy_mapping(system, certain), certain);
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
      fastest = std::min(fastest, taken.count());
    }
    fmt::print("{{\"seconds\": {}, \"cost\": {}}}\n", fastest, cost);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
