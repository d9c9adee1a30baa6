#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "blindcut/lp/detail/linear_program.hpp"
#include "blindcut/multicut/detail/exact/expansion.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"
#include "blindcut/multicut/detail/exact/multiway_lagrangian.hpp"
#include "blindcut/multicut/detail/exact/primal_dual.hpp"
#include "blindcut/multicut/detail/exact/relaxation.hpp"

namespace blindcut::multicut {

/// The relaxation of multiway cut by Călinescu, Karloff and Rabani (2000): each node is shared out
/// among the terminals, and an edge saves its cost as far as its ends agree.
///
/// Written out, that has a row for each edge and terminal, and the simplex method stalls on it. So
/// `PrimalDual` bounds the search tree until more digits matter than it has. In the LP that then
/// takes over, a node may at first be shared only among the terminals that had a share of it. The
/// LP's duals go to a `MultiwayLagrangian` as its prices, which proves the bound, and generates the
/// columns for each region's nodes.
///
/// A variable is a node's share of a label: the node times the number of terminals, plus the label.
class SimplexRelaxation final : public Relaxation {
 public:
  SimplexRelaxation(const Instance& instance, std::vector<Index> terminals, Incumbent& incumbent,
                    const Run& run);

  Outcome bound(std::span<const Fixing> fixings, std::uint64_t step_limit) override;
  [[nodiscard]] std::uint64_t steps() const override {
    return lp_.steps() + lagrangian_.steps() + first_order_.steps() + steps_;
  }

 private:
  struct Share {
    Index node;
    Index label;
  };

  [[nodiscard]] Index terminal_count() const { return static_cast<Index>(terminals_.size()); }
  bool restrict(std::span<const Fixing> fixings);
  Outcome bound_by_first_order(std::uint64_t deadline);
  std::vector<Fractional> round_first_order();
  void start_lp();
  bool allow(Index node, Index label);
  void allow_incumbent();
  bool allow_regions(const MultiwayLagrangian::Relaxed& relaxed);
  void restrict_lp();
  Outcome bound_by_lp(std::uint64_t deadline);
  std::vector<Fractional> round_lp();

  const Instance& instance_;
  const Network& network_;
  std::vector<Index> terminals_;
  Incumbent& incumbent_;
  Run run_;
  lp::LinearProgram lp_;
  MultiwayLagrangian lagrangian_;
  PrimalDual first_order_;
  Expansion expansion_;
  std::vector<Index> own_label_;  // by node; set at terminals
  std::vector<double> degree_;
  std::vector<std::map<Index, Index>> column_of_;  // by node, then label
  std::map<Index, Share> shares_;                  // by column
  std::vector<Index> fixed_columns_;
  std::vector<Fixing> fixings_;
  std::vector<double> best_prices_;
  std::uint64_t next_descent_ = 0;  // in steps of the first-order method
  bool is_lp_started_ = false;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
