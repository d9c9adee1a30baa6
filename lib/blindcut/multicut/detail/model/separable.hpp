#pragma once

#include <span>

#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/split_network.hpp"

// Requests that nothing removable can satisfy are refused by name, with a way out.

namespace blindcut::multicut {

/// For a plain graph. Throws `ArgumentError` if uncuttable edges join the ends of a pair.
void require_separable(const Graph& graph, std::span<const Demand> pairs);

/// The same for all pairs of the nodes of positive weight.
void require_separable(const Graph& graph, std::span<const double> node_weights);

/// The same for any graph.
void require_separable(const Graph& graph, const SplitNetwork& split,
                       std::span<const Demand> pairs);

/// Throws that error for a request whose ends are joined by edges of infinite `price` in `split`.
[[noreturn]] void refuse_inseparable(const Graph& graph, const SplitNetwork& split,
                                     const Demand& request, const MinCut::Capacity& price);

}  // namespace blindcut::multicut
