#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "blindcut/lp/detail/linear_program.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/exact/relaxation.hpp"
#include "blindcut/multicut/detail/exact/short_paths.hpp"
#include "blindcut/multicut/detail/exact/zero_half.hpp"

namespace blindcut::multicut {

/// The LP with a variable for each edge that can be cut, in which every path between a pair has
/// length at least 1. Paths are added as they are found too short, then {0, 1/2}-cuts; rows that
/// stay slack are dropped.
///
/// The bound is computed here from the duals, which prove it whatever the solver's errors: each row
/// is worth its dual, and each edge pays back what the rows charge it beyond its cost.
class PathRelaxation final : public Relaxation {
 public:
  PathRelaxation(const Instance& instance, Incumbent& incumbent, const Run& run);

  Outcome bound(std::span<const Fixing> fixings, std::uint64_t step_limit) override;
  [[nodiscard]] std::uint64_t steps() const override {
    return lp_.steps() + paths_.steps() + steps_;
  }

 private:
  enum class State : char { free, uncut, cut };

  bool apply(std::span<const Fixing> fixings);
  bool uncut_edges_join_a_pair();
  double prove();
  void drop_idle_rows();
  void add(Inequality row);
  bool add_paths();
  bool add_cuts();

  const Instance& instance_;
  Incumbent& incumbent_;
  Run run_;
  lp::LinearProgram lp_;
  ShortPaths paths_;
  std::vector<Inequality> rows_;
  std::vector<int> idle_;  // by row: for how many solves it has been slack
  std::vector<Inequality> shelved_cuts_;
  std::vector<State> states_;
  std::optional<bool> is_feasible_;  // of those states, once it is known
  std::vector<double> values_;
  std::vector<double> reduced_;
  std::vector<double> bound_if_cut_;  // by edge, from the root
  std::vector<double> root_bounds_;   // before each round of cuts
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
