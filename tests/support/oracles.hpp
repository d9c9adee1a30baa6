#pragma once

#include <span>

#include "blindcut/graph/demands.hpp"
#include "blindcut/universal/forecast.hpp"

// Slow and plain answers that share no code with the library's.

namespace blindcut::test {

/// By Boost's Boykov–Kolmogorov.
double boost_min_cut(const Graph& graph, Index source, Index target);

bool separates(const Graph& graph, std::span<const EdgeId> cut, const Demand& pair);

double cut_cost(const Graph& graph, std::span<const EdgeId> cut);

/// The least cost of a multicut, by trying every partition of the nodes.
double multicut_by_enumeration(const Graph& graph, std::span<const Demand> pairs);

/// The least expected cost of any plan, by trying every set of nodes for every pair.
double best_plan_by_enumeration(const Graph& graph, const Demands& demands, std::uint64_t k);

}  // namespace blindcut::test
