#pragma once

#include <cstdint>
#include <optional>

#include "blindcut/core/control.hpp"

namespace blindcut {

enum class Method {
  best,         ///< All that we know: the paper's algorithm, then local search.
  paper,        ///< The paper's algorithm alone.
  min_cuts,     ///< Multicut: each pair gets its own minimum cut. For the others, `cheapest`.
  cheapest,     ///< Each element gets its own cheapest choice. For multicut, `min_cuts`.
  exact_cover,  ///< Sets or discs of equal cost: the best partial covers for doubling budgets.
  nets,         ///< Discs of equal cost: the same from the coverage LP and epsilon-nets.
};

/// What to plan for, and how. Give either `k` or `independent`.
struct PlanOptions {
  std::optional<std::uint64_t> k{};  ///< The number of requests, drawn by the weights.
  bool independent = false;          ///< The weights are each demand's own probability.
  Method method = Method::best;
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};

  /// Multicut: the plan answers only its listed pairs, and keeps nothing else of the network.
  bool listed_only = false;
};

/// How to make the pool of plans from which requests are answered online.
struct OnlineOptions {
  /// `best` looks ahead, `paper` follows the paper's schedule, and `min_cuts` or `cheapest` is the
  /// greedy rule: each request gets what is cheapest now. Not `exact_cover` or `nets`.
  Method method = Method::best;
  /// For the whole pool: only `thorough` gives each plan more than `fast`.
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};

  /// About how many requests are expected; more or fewer may come. The plan for this many gets the
  /// whole effort.
  std::optional<std::uint64_t> k{};
};

}  // namespace blindcut
