#pragma once

#include <cstdint>
#include <optional>

#include "blindcut/core/control.hpp"

namespace blindcut {

enum class Method {
  best,      ///< All that we know: the paper's algorithm, then local search.
  paper,     ///< The paper's algorithm alone.
  min_cuts,  ///< Multicut: each pair gets its own minimum cut.
};

/// What to plan for, and how. Give either `k` or `independent`.
struct PlanOptions {
  std::optional<std::uint64_t> k{};  ///< The number of requests, drawn by the weights.
  bool independent = false;          ///< The weights are each demand's own probability.
  Method method = Method::best;
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};
};

}  // namespace blindcut
