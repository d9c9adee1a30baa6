#pragma once

#include <cstdint>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/exact/short_trees.hpp"

namespace blindcut::multicut {

/// A lower bound for undirected instances that are too large for the LP, and a stronger one than
/// any multiflow: clique trees share out the edges' costs.
///
/// A tree with k branches takes the same share y of the cost of each of its edges, so a multicut
/// pays it at least (k - 1) y. The sum of those, less whatever is taken of an edge beyond its cost,
/// is a bound for any shares at all. Good ones come from the exponential method of multipliers: an
/// edge's length grows with its load, a tree's share rises while the tree is too short and falls
/// while it is too long, and `ShortTrees` finds new ones.
class TreePacking {
 public:
  /// Refers to `instance`. `magnitude` is the cost of a good multicut.
  TreePacking(const Instance& instance, double magnitude, const Random& random);

  /// Works for about the steps that are `allowed`, and returns the best bound so far.
  double advance(std::uint64_t allowed, const Run& run);

  /// A fractional cut.
  [[nodiscard]] const std::vector<double>& lengths() const { return lengths_; }

 private:
  struct Use {
    Index edge;
    float times;
  };
  struct Packed {
    std::vector<Use> uses;
    double least;  ///< How many of its edges every multicut has.
    double share = 0;
    int idle = 0;
  };
  /// A way of looking for trees, and what it has lately gained.
  struct Method {
    double gain = 0;
    double steps = 0;
  };

  [[nodiscard]] std::uint64_t steps() const { return steps_ + short_trees_.steps(); }
  void add(const CliqueTree& tree);
  Index choose_method();
  void find_trees(const Run& run);
  double adjust(Packed& tree);
  void sweep();
  void update_multipliers();
  [[nodiscard]] std::vector<double> fitted_shares();
  [[nodiscard]] double proved_by(std::span<const double> shares) const;

  const Instance& instance_;
  Partners partners_;
  Random random_;
  std::vector<double> lengths_;
  std::vector<double> multipliers_;  // by edge: its length when it is just full
  std::vector<double> first_multipliers_;
  std::vector<double> inverse_costs_;
  std::vector<double> loads_;
  ShortTrees short_trees_;
  CliqueTreeCheck check_;
  std::vector<Packed> trees_;
  std::vector<Method> methods_;  // cells of each radius, and last the paths through a hub
  SparseMap<float> times_;
  double gain_ = 0;
  double bound_ = 0;
  std::uint64_t updates_ = 0;
  std::uint64_t use_count_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
