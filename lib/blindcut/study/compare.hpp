#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "blindcut/discs/plan.hpp"
#include "blindcut/facility/plan.hpp"
#include "blindcut/multicut/plan.hpp"
#include "blindcut/setcover/plan.hpp"

// The methods side by side. A plan's expected cost is exact. Hindsight, greedy and online are
// sampled on the same scenarios as the best plan, and are estimated as that plan's exact cost times
// their ratio to it there. Luck in the draw hits both alike, so this is far more precise than a
// plain mean.

namespace blindcut {

struct CompareOptions {
  std::vector<std::uint64_t> lengths{};  ///< The values of k; by default a range that suits.
  std::optional<std::size_t> samples{};  ///< As in `EvaluateOptions`.
  Effort effort = Effort::normal;
  std::uint64_t seed = 1;
  Control control{};
};

/// One method's result at one k.
struct Standing {
  std::string method;  ///< As docs/commands.md lists them, such as "min-cuts", "best", "online".
  double cost = 0;
  double ratio = 1;  ///< To hindsight.
  double low = 1;    ///< The ratio's 95% interval, widened where scenarios were not proved optimal.
  double high = 1;
  double seconds = 0;
};

struct Round {
  std::uint64_t k = 0;
  std::vector<Standing> standings;
  std::size_t samples = 0;
  bool exact = false;                ///< Every scenario was proved optimal.
  std::optional<double> congestion;  ///< Multicut: of the paper's trees.

  /// Throws `ArgumentError` if the round has no such method.
  [[nodiscard]] const Standing& of(std::string_view method) const;
};

/// A time limit is shared among the rounds. Once the call is stopped no further round starts, but
/// the first is always there, if without "fixed", "greedy" and "online".
template <class Plan>
struct Comparison {
  std::vector<Round> rounds;
  std::vector<Plan> plans;  ///< The best of each round.

  /// Multicut on a graph that is no forest: the same pairs on its maximum spanning forest.
  std::vector<Round> tree_rounds{};
  bool stopped = false;

  /// One sentence for each kind of row that is left out because it does not apply.
  std::vector<std::string> left_out{};
};

// Each takes a few times as long as `evaluate` for each k, and throws as the problem's `plan` does.

namespace multicut {
Comparison<Plan> compare(const Graph& graph, const Demands& demands,
                         const CompareOptions& options = {});
}

namespace setcover {
Comparison<ChoicePlan> compare(const SetSystem& system, const std::vector<double>& weights,
                               const CompareOptions& options = {});
}

namespace facility {
Comparison<ChoicePlan> compare(const Facilities& facilities, const std::vector<double>& weights,
                               const CompareOptions& options = {});
}

namespace discs {
Comparison<ChoicePlan> compare(const DiscCover& cover, const std::vector<double>& weights,
                               const CompareOptions& options = {});
}

}  // namespace blindcut
