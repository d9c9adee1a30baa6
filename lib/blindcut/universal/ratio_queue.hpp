#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut::detail {

/// The mapper's choices by their last known ratios, which only rise. Most are stale by the time
/// they come up, so they wait unsorted in bands, four for each doubling, and only the lowest band
/// is a heap.
class RatioQueue {
 public:
  using Entry = std::pair<double, Index>;

  /// A choice of infinite ratio serves nothing, and is dropped.
  void push(double ratio, Index choice) {
    if (!(ratio < std::numeric_limits<double>::infinity())) return;
    const std::uint64_t band = ratio > 0 ? std::bit_cast<std::uint64_t>(ratio) >> 50U : 0;
    if (band > open_band_) {
      waiting_[band].push_back(choice);
      return;
    }
    heap_.emplace_back(ratio, choice);
    std::push_heap(heap_.begin(), heap_.end(), std::greater{});
  }

  /// A lower bound on all ratios; infinite if no choice is left.
  template <class State>
  double least(State& coverage) {
    while (heap_.empty() && !waiting_.empty()) {
      const auto band = waiting_.extract(waiting_.begin());
      open_band_ = band.key();
      for (const Index choice : band.mapped()) push(coverage.ratio(choice), choice);
    }
    return heap_.empty() ? std::numeric_limits<double>::infinity() : heap_.front().first;
  }

  /// The entry behind the last finite `least`.
  Entry pop() {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater{});
    const Entry entry = heap_.back();
    heap_.pop_back();
    return entry;
  }

 private:
  std::vector<Entry> heap_;
  std::map<std::uint64_t, std::vector<Index>> waiting_;
  std::uint64_t open_band_ = 0;
};

}  // namespace blindcut::detail
