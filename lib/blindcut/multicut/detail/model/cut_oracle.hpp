#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/graph/detail/search.hpp"
#include "blindcut/multicut/detail/model/assignment.hpp"

namespace blindcut::multicut {

/// Prices in, and a minimum cut for every pair out: all that the planner asks of the network.
///
/// An undirected network has a Gomory–Hu tree, which takes one flow for each terminal. A directed
/// one has none, and takes one flow for each pair.
class CutOracle {
 public:
  static constexpr std::uint64_t unlimited = UINT64_MAX;

  struct Cuts : Assignment {
    /// If not, the steps ran out or the run was stopped, and some pairs have a cut near one end.
    bool is_complete = true;
    std::uint64_t steps = 0;
    std::vector<double> flows{};  ///< For each pair: no cut of its has a lower price, if complete.
  };

  /// Refers to `instance`.
  static std::unique_ptr<CutOracle> of(const Instance& instance, const Run& run);

  virtual ~CutOracle() = default;

  /// With the tolerance of `MinCut`.
  virtual Cuts cuts(std::span<const double> prices, double tolerance, std::uint64_t step_limit) = 0;
};

/// The cheaper of the two cuts that lie as near to an end of the pair as uncuttable edges allow.
std::vector<Index> isolating_cut(const Network& network, const Demand& pair,
                                 std::span<const double> prices, Search& search);

}  // namespace blindcut::multicut
