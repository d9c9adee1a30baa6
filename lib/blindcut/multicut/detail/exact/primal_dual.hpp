#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/exact/incumbent.hpp"

namespace blindcut::multicut {

/// The simplex relaxation of multiway cut by the primal-dual hybrid gradient method (Chambolle and
/// Pock, 2011), with reflection, Halpern's anchor and restarts (Lu and Yang, 2024).
///
/// Each node has a share of each terminal's label. Each label has a flow, of at most half an edge's
/// cost, so a cut edge costs at least what its two labels carry across it. A multiway cut thus
/// costs at least the sum of what each node sends out under its own label, and the least such
/// amounts add up to a lower bound, whatever the flows are.
///
/// An iteration takes time, and the whole takes memory, by the edges times the terminals.
class PrimalDual {
 public:
  /// The incumbent, which must cost something, only sets the scale.
  PrimalDual(const Network& network, std::span<const Index> terminals, const Incumbent& incumbent);

  /// Goes on from where it is, but with only these labels banned, which are by node and then
  /// label. Each node must keep one.
  void restrict(std::vector<bool> banned);

  /// Iterates up to the next restart, but for about `steps` at most.
  void advance(std::uint64_t steps, const Run& run);

  /// What the flows prove, summed in double precision and rounded against us.
  [[nodiscard]] double bound() const { return bound_; }

  /// The cost of the shares: the relaxation is worth no more, but for rounding.
  [[nodiscard]] double value() const { return value_; }

  [[nodiscard]] double share(Index node, Index label) const {
    return shares_[(node * blocks_) + (label / lanes)][label % lanes];
  }

  /// By node, for a `MultiwayLagrangian`, which then proves at least `bound`.
  [[nodiscard]] const std::vector<double>& prices() const { return prices_; }

  /// Since the last restriction.
  [[nodiscard]] std::uint64_t iterations() const { return iterations_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  static constexpr Index lanes = 4;
  using Block = float __attribute__((vector_size(lanes * sizeof(float))));

  /// An edge between two nodes that are not terminals.
  struct Link {
    Index edge;
    Index source;
    Index target;
    float limit;
    float pace;
  };

  [[nodiscard]] float scaled(double cost) const;
  /// `Blocks` is `blocks_`, so that the loops over them are unrolled, or else 0.
  template <std::size_t Blocks>
  void iterate(float pull, bool is_last);
  template <std::size_t Blocks>
  void move_shares(float pull, bool is_last);
  template <std::size_t Blocks>
  void move_flows(float pull, bool is_last);
  void restart();
  void prove();

  const Network& network_;
  std::vector<Index> label_of_;  // by node; set at terminals
  Index labels_;
  std::size_t blocks_;  // for each node and each link
  double unit_;         // of the costs in single precision
  double most_cost_;
  std::vector<bool> banned_;
  std::vector<Link> links_;
  std::vector<Index> free_nodes_;
  std::vector<float> paces_;       // by node
  std::vector<float> thresholds_;  // by node: of its last projection
  std::vector<Block> own_costs_;   // from the edges to terminals, and from bans
  std::vector<Block> gradient_;
  std::vector<Block> shares_;
  std::vector<Block> reflected_;
  std::vector<Block> share_anchor_;
  std::vector<Block> flows_;
  std::vector<Block> flow_anchor_;
  std::vector<double> prices_;
  float balance_ = 1;  // between the paces of flows and of shares
  double bound_ = 0;
  double value_ = uncuttable;
  std::uint64_t iterations_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
