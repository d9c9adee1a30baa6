#pragma once

#include <array>
#include <span>

#include "blindcut/multicut/detail/model/instance.hpp"

namespace blindcut::multicut {

/// The far end of a pair.
struct Partner {
  Index pair;
  Index node;
};

/// The pairs at each node: forwards those that start there, and backwards those that end there. A
/// pair whose direction does not matter starts at both its ends.
class Partners {
 public:
  /// Linear time.
  explicit Partners(const Instance& instance);

  [[nodiscard]] std::span<const Partner> of(Index node, Way way = forwards) const {
    return lists_.at(is_directed_ ? way : forwards)[node];
  }

  /// Forwards alone if going backwards would only mirror that.
  [[nodiscard]] std::span<const Way> ways() const;

 private:
  std::array<ListsOf<Partner>, 2> lists_;
  bool is_directed_;
  bool is_symmetric_;
};

}  // namespace blindcut::multicut
