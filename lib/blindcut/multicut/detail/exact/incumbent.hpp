#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/lp/detail/proof.hpp"
#include "blindcut/multicut/detail/exact/rounding.hpp"

namespace blindcut::multicut {

/// The cheapest multicut so far, and the one way in which any guess becomes a multicut.
class Incumbent {
 public:
  explicit Incumbent(const Instance& instance);

  /// Rounds a guess of how far each edge is cut, and keeps the result if it is cheaper.
  /// The edges that are least cut are put back first, and among equals the costliest.
  void offer(std::span<const double> lengths);
  void offer_edges(std::span<const Index> edges);
  void offer_regions(std::span<const Index> regions);

  [[nodiscard]] const std::vector<Index>& edges() const { return best_.edges; }
  [[nodiscard]] double cost() const { return best_.cost; }
  [[nodiscard]] const Proof& proof() const { return proof_; }
  [[nodiscard]] double cutoff() const { return proof_.cutoff(cost()); }

  /// Each node's region; empty in a directed network.
  [[nodiscard]] const std::vector<Index>& regions() const { return best_.regions; }

  /// The regions that `offer` would make of a guess, however costly.
  [[nodiscard]] std::vector<Index> regions_of(std::span<const double> lengths) const;

  /// Prices under which the multicut's edges are all but free.
  [[nodiscard]] std::vector<double> discounted_costs() const;

 private:
  [[nodiscard]] std::optional<Rounding::Rounded> round(std::span<const double> lengths,
                                                       double to_beat) const;

  const Network* network_;
  Proof proof_;
  std::vector<Index> by_cost_;
  std::shared_ptr<const Rounding> rounding_;
  Rounding::Rounded best_{{}, uncuttable};
};

}  // namespace blindcut::multicut
