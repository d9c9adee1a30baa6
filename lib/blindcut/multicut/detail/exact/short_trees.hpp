#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/core/detail/random.hpp"
#include "blindcut/multicut/detail/exact/clique_tree.hpp"

namespace blindcut::multicut {

/// Looks for clique trees that a fractional cut leaves shorter than they must be.
///
/// The nodes are first split into cells, which are balls around random terminals, and each branch
/// keeps to one cell. The trunk grows as in the Steiner tree heuristic of Takahashi and Matsuyama
/// (1980), to the nearest cell that has a pair with every cell so far, while that and the ways to
/// those pairs' ends add less than 1. Cells of radius 0 give plain cliques of pairs.
class ShortTrees {
 public:
  /// Refers to its arguments. The lengths may change between calls.
  ShortTrees(const Instance& instance, const Partners& partners, std::span<const double> lengths);

  void make_cells(double radius, Random& random);

  /// The first two branches may be `slack` too far apart, in the hope that more will make up for
  /// it. The tree may have a single branch, and need not be too short.
  const CliqueTree& grow(Index terminal, double slack);

  /// Gives `take` the paths between pairs that are too short in a tree of shortest paths.
  void paths_through(Index hub, const std::function<void(const CliqueTree&)>& take);

  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  /// Dijkstra's search, to which sources may be added at any time.
  class Search {
   public:
    struct Reached {
      double distance = uncuttable;
      Arc back{};  ///< Its head is `no_index` at a source.
    };
    explicit Search(Index node_count) : reached(node_count) {}
    void clear();
    void reach(Index node, double distance, Arc back = {});
    Index next();

    std::vector<Reached> reached;
    std::vector<Index> seen;

   private:
    std::vector<std::uint64_t> waiting_;
  };

  template <class Allows>
  void scan(Search& search, Index node, double limit, Allows allows);
  void span_cell(Index root);
  [[nodiscard]] double way_to_branch(Index node);
  double try_branch(Index root, double limit);
  void extend_branch(Index node);
  void count_meetings(Index cell);
  void extend_trunk(Index node);
  bool try_first_two(Index node, double limit);

  const Network& network_;
  const Partners& partners_;
  std::span<const double> lengths_;
  std::vector<Index> terminals_;
  std::vector<Index> cell_of_;  // by node
  Lists rivals_;                // by cell: those with which it has a pair
  Search trunk_;
  Search local_;
  std::vector<Arc> to_root_;    // by node of a spanned cell
  std::vector<Index> turn_of_;  // by node: when the search from a hub scanned it
  SparseSet in_branch_;
  SparseMap<Index> branch_of_;  // by cell
  SparseMap<Index> meetings_;   // by cell: with how many branches, or `no_index` once it failed
  std::size_t eligible_ = 0;    // cells that meet all branches
  std::vector<std::pair<Index, Index>> ends_;  // by branch: its pair with the one that is tried
  CliqueTree tree_;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut::multicut
