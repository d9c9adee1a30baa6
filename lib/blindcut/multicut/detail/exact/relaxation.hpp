#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "blindcut/core/ids.hpp"

namespace blindcut::multicut {

/// One decision on the way down the search tree.
struct Fixing {
  Index variable;
  bool value;

  bool operator==(const Fixing&) const = default;
};

/// A way of bounding the multicuts that obey some fixings. On the way it offers what it finds to
/// the incumbent.
class Relaxation {
 public:
  struct Fractional {
    Index variable;
    double value;
    double weight;  ///< A first guess of what moving it by 1 costs.
  };
  struct Outcome {
    double bound = 0;       ///< Proved, for those multicuts that are cheaper than the incumbent.
    bool finished = false;  ///< If not, another call carries on.
    std::vector<Fractional> fractional{};
  };

  virtual ~Relaxation() = default;
  virtual Outcome bound(std::span<const Fixing> fixings, std::uint64_t step_limit) = 0;

  /// All the work so far.
  [[nodiscard]] virtual std::uint64_t steps() const = 0;
};

}  // namespace blindcut::multicut
