#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "blindcut/graph/demands.hpp"
#include "blindcut/setcover/set_system.hpp"
#include "blindcut/trees/tree.hpp"
#include "blindcut/universal/mapper.hpp"

namespace blindcut::multicut {

/// Multicut on a tree as weighted set cover: pairs are the elements, clusters are the sets, and a
/// cluster covers the pairs with exactly one end in it. It is a `CoveringProblem`.
///
/// The sets are implicit, because on a deep tree their sizes add up to the square of the input.
/// Memory is linear in the tree and the pairs. It never changes once made, and copies share their
/// memory. Members that take an index throw `ArgumentError` if it is out of range.
class TreeSystem {
  struct Data;

 public:
  /// One pass of the mapper; see the concept `Coverage`. Logarithmic time for each call, and for
  /// each pair that `members` returns.
  class Pass {
   public:
    [[nodiscard]] double ratio(Index cluster) const;
    [[nodiscard]] std::vector<Index> members(Index cluster);
    void remove(Index pair);

   private:
    friend class TreeSystem;
    struct Range {
      Index low = no_index;
      Index high = 0;
    };
    Pass(const Data& data, std::span<const double> masses);
    void add_to_path(Index pair, double mass);
    void collect(Index at, Range inside, std::vector<Index>& found);
    [[nodiscard]] Range reach_of(Index place) const;

    const Data* data_;
    std::span<const double> masses_;
    std::vector<bool> removed_;
    std::vector<double> sums_;
    std::vector<Range> unseen_;
    std::vector<Range> reach_;
  };

  /// O(n log n + p) for n clusters and p pairs. Throws `ArgumentError` if the ends of a pair are
  /// not nodes of the tree, or share a home.
  TreeSystem(const Tree& tree, std::span<const Demand> pairs);

  [[nodiscard]] std::size_t element_count() const;
  [[nodiscard]] std::size_t choice_count() const { return costs().size(); }
  [[nodiscard]] std::span<const double> costs() const;

  /// Constant time.
  [[nodiscard]] bool covers(Index cluster, Index pair) const;
  [[nodiscard]] Offer cheapest(Index pair) const;

  /// Linear time.
  [[nodiscard]] Pass start(std::span<const double> masses, const Forecast& forecast) const;
  [[nodiscard]] double expected_cost(const Mapping& mapping, const Forecast& forecast) const;

  /// The same sets, written out, in time and memory that are linear in the length of all paths.
  [[nodiscard]] setcover::SetSystem written_out() const;

 private:
  std::shared_ptr<const Data> data_;
};

}  // namespace blindcut::multicut
