#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/trees/tree.hpp"

namespace blindcut {

/// Gomory–Hu trees on the terminals of a network: for any two terminals, the cheapest cluster
/// between them is a minimum cut. One flow per terminal thus serves all pairs.
///
/// The nodes start as one part, and each flow between two terminals of a part splits it. Any two
/// will do, so the terminal of least degree is paired with one next to it: the flow then stays near
/// them, and usually cuts off just the small one. No flow needs the earlier ones (Gusfield, 1990),
/// so they run in parallel batches and are applied in a fixed order.
class CutTrees {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  CutTrees(const Network& network, std::vector<Index> terminals, Run run);

  /// The tree under these prices, with the tolerance of `MinCut`. Past `step_limit`, or when the
  /// run is stopped, the remaining terminals are cut off singly: still valid cuts, but not minimum.
  Tree build(std::span<const double> prices, double tolerance,
             std::uint64_t step_limit = unlimited);

  /// Whether the last tree was finished.
  [[nodiscard]] bool complete() const { return complete_; }

  /// The work that the last tree took.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  struct Flow {
    Index inside = no_index;
    Index outside = no_index;
    double value = 0;
    std::uint64_t steps = 0;
    std::vector<Index> side{};
  };
  struct Worker {
    explicit Worker(const Network& network) : flow(network), seen(network.node_count()) {}
    MinCut flow;
    SparseSet seen;
  };
  /// One end of a tree edge. It belongs to the part on whose side its `witness` lies: the terminal
  /// beyond the other end for which the edge was made.
  struct LinkEnd {
    Index part;
    Index next_of_witness;
  };

  void reset(std::span<const double> prices);
  std::size_t fill_batch(std::vector<Index>& waiting);
  Index partner(Index terminal, SparseSet& seen, std::uint64_t& steps) const;
  void split(const Flow& flow);
  void link(Index inner_part, Index outer_part, const Flow& flow);
  [[nodiscard]] bool alone(Index terminal) const { return terminal_count_[part_[terminal]] == 1; }

  const Network& network_;
  std::vector<Index> terminals_;
  Run run_;
  std::vector<Index> component_;
  bool forest_;
  PerWorker<Worker> workers_;
  std::vector<Flow> batch_;
  std::vector<double> degree_;          // by node; negative except at terminals
  std::vector<char> in_batch_;          // by node
  std::vector<Index> part_;             // by node
  std::vector<Index> first_witnessed_;  // by node
  std::vector<Index> terminal_count_;   // by part
  std::vector<Index> batch_count_;      // by part
  std::vector<LinkEnd> link_ends_;
  std::vector<double> link_costs_;
  bool complete_ = true;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut
