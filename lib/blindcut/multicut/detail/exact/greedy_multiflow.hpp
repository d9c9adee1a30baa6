#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// A lower bound for instances that are too large for the LP: the pairs send flows one after
/// another, through what the earlier ones have left. All of it crosses every multicut, so the total
/// is a bound wherever the steps run out.
///
/// Short paths use up the least, so near pairs go first, and the searches may reach further only
/// round by round. A flow that matches a multicut crosses it once, so each pair at first keeps to
/// the two `regions` of a good multicut in which its ends lie, if there are any.
class GreedyMultiflow {
 public:
  /// Refers to `instance`.
  explicit GreedyMultiflow(const Instance& instance);

  [[nodiscard]] double bound(std::span<const Index> regions, std::uint64_t steps,
                             const Run& run) const;

 private:
  const Instance& instance_;
  std::vector<Index> nearest_first_;
};

}  // namespace blindcut::multicut
