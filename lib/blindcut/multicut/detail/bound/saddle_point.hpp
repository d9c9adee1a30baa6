#pragma once

#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/bound/cost_shares.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// Looks for the fair shares of the edges' costs that charge the pairs most. They are the flows of
/// a saddle point against fractional cuts, which the primal-dual method of Chambolle and Pock
/// (2011) approaches. That only guides: the bound itself comes from exact flows.
class SaddlePoint {
 public:
  struct State {
    std::vector<double> potentials;  ///< By node and pair: 1 at its source, and 0 at its target.
    std::vector<double> ahead;       ///< The potentials, extrapolated by one step.
    ListsOf<Share> rates;            ///< By edge, for all pairs: of flow, with a sign.
  };

  /// One for each edge that can be cut.
  using Curves = std::span<const Curve>;

  struct Split {
    Index edge = no_index;
    double load = 0;
  };

  /// The masses are positive.
  SaddlePoint(const Instance& instance, const Arrivals& arrivals);

  [[nodiscard]] State start() const;
  void step(State& state, Curves curves) const;

  /// No plan whose loads lie within the curves' ranges costs less.
  [[nodiscard]] double proved_bound(const State& state, Curves curves, const Run& run) const;

  /// Where dividing a curve's range makes the fractional cuts costlier on both sides, if anywhere.
  [[nodiscard]] Split best_split(const State& state, Curves curves) const;

 private:
  template <class Table>
  [[nodiscard]] auto row(Table& table, std::size_t index) const {
    return std::span(table).subspan(index * masses_.size(), masses_.size());
  }
  void pin_ends(State& state) const;

  const Instance& instance_;
  const Network& network_;
  Arrivals arrivals_;
  std::vector<double> masses_;
  std::vector<double> weights_;  // by edge, for the step sizes: its cost, if that is finite
  Index cuttable_;
  double scale_ = 1;  // a typical rate over its edge's cost; it balances the two step sizes
};

}  // namespace blindcut::multicut
