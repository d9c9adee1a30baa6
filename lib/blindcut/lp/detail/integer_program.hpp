#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/lp/detail/model.hpp"

namespace blindcut::lp {

struct IntegerResult {
  std::vector<double> values;  ///< Of the best solution below the cutoff; empty if none was found.
  double bound = -unbounded;   ///< No solution costs less; at most the cutoff.
  bool finished = false;

  /// Of the things that the first columns stand for, those whose value is 1.
  [[nodiscard]] std::vector<Index> chosen(std::span<const Index> things) const;
};

/// Branch and bound by COIN-OR Cbc, for a model that is written out in full, until it is done, the
/// run stops, or about `steps` are used up. It does not start if those are too few for the first
/// LP. It looks only for solutions below `cutoff`, whose size also sets the tolerances.
IntegerResult solve_integer(const Model& model, double cutoff, std::uint64_t steps, const Run& run);

}  // namespace blindcut::lp
