#pragma once

#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/lp/detail/model.hpp"

namespace blindcut::lp {

struct IntegerResult {
  std::vector<double> values;  ///< Of the best solution below the cutoff; empty if none was found.
  double bound = -unbounded;   ///< No solution costs less; at most the cutoff.
  bool finished = false;
};

/// Branch and cut by COIN-OR Cbc, for a model that is written out in full, until it is done or the
/// run stops. It looks only for solutions below `cutoff`, whose size also sets the tolerances.
IntegerResult solve_integer(const Model& model, double cutoff, const Run& run);

}  // namespace blindcut::lp
