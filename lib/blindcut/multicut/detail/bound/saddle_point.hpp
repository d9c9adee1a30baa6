#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/multicut/detail/bound/cost_shares.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// Looks for the fair shares of the edges' costs that charge the pairs most. They are the flows of
/// a saddle point against fractional cuts, which the primal-dual method of Chambolle and Pock
/// (2011) approaches. That only guides: the bound itself comes from exact flows.
class SaddlePoint {
 public:
  /// The tables have a row for each node or edge, and in it an entry for each pair.
  struct State {
    std::vector<Curve> curves;       ///< By edge.
    std::vector<double> potentials;  ///< 1 at a pair's source, and 0 at its target.
    std::vector<double> ahead;       ///< The potentials, extrapolated by one step.
    std::vector<double> rates;       ///< Of flow, with a sign.
  };

  struct Split {
    Index edge = no_index;
    double load = 0;
  };

  /// The masses are positive.
  SaddlePoint(const Instance& instance, const Arrivals& arrivals, const Run& run);

  [[nodiscard]] State start() const;
  void step(State& state);

  /// No plan whose loads lie within the curves' ranges costs less.
  double proved_bound(const State& state);

  /// Where dividing a curve's range makes the fractional cuts costlier on both sides, if anywhere.
  [[nodiscard]] Split best_split(const State& state) const;

 private:
  template <class Table>
  [[nodiscard]] auto row(Table& table, std::size_t index) const {
    return std::span(table).subspan(index * masses_.size(), masses_.size());
  }
  template <class Task>
  void in_blocks(Index count, Task task) const;
  void pin_ends(State& state) const;

  const Instance& instance_;
  const Network& network_;
  Arrivals arrivals_;
  Run run_;
  std::vector<double> masses_;
  std::vector<double> weights_;  // by edge, for the step sizes: its cost, if that is finite
  Index cuttable_;
  double scale_ = 1;  // a typical rate over its edge's cost; it balances the two step sizes
  PerWorker<CostShares> sharers_;
  PerWorker<MinCut> flows_;
};

}  // namespace blindcut::multicut
