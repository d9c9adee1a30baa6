#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// Makes a multicut with no needless edge from a guess. Edges are put back in the given order, each
/// unless that would connect a pair, so a guess that is a multicut already can only get cheaper.
class Rounding {
 public:
  struct Rounded {
    std::vector<Index> edges;
    double cost = 0;
    std::vector<Index> regions{};  ///< By node; empty in a directed network.
  };

  virtual ~Rounding() = default;

  /// `order` has all edges that can be cut, and the guess leaves the first `uncut` of them in
  /// place. Empty unless the result costs less than `to_beat`. Calls may run at the same time.
  [[nodiscard]] virtual std::optional<Rounded> round(std::span<const Index> order,
                                                     std::size_t uncut, double to_beat) const = 0;
};

/// Regions grow from single nodes, and two merge unless a pair has an end in each.
std::unique_ptr<Rounding> region_rounding(const Instance& instance);

/// Pairs that the guess leaves connected get an end cut off first. Searches from both ends of an
/// edge then tell whether it can go back, on the network of the strong components.
std::unique_ptr<Rounding> directed_rounding(const Instance& instance);

}  // namespace blindcut::multicut
