#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "blindcut/universal/mapper.hpp"

namespace blindcut {

/// Which mapping answers each request when their number is unknown: section 5 of the paper.
///
/// A pool holds the mappings for k = 1, 2, 4, ..., and C(k) is the least expected cost of k
/// requests under any of them. A stage lasts until C has more than doubled, and uses the mapping
/// that is cheapest at the stage's end. The expected cost of any k requests is then at most 6 C(k).
///
/// If some number of requests is expected, the pool starts there, and the first stage lasts that
/// long. Its cost is then C of that number, and the bound holds for every later k.
///
/// Copies share the stages, and each counts its own requests.
class OnlineSchedule {
 public:
  struct Candidate {
    Mapping mapping;
    std::function<double(std::uint64_t k)> expected_cost;  ///< Called during construction only.
  };

  struct Stage {
    std::uint64_t last_request = 0;  ///< Counted from 1. The last stage never ends.
    Mapping mapping;
  };

  /// Asks for k = `expected` and its doublings until a mapping's cost can grow by no more than 1%,
  /// or until `plan_for` returns nothing. Throws `ArgumentError` if that is its first answer.
  explicit OnlineSchedule(const std::function<std::optional<Candidate>(std::uint64_t k)>& plan_for,
                          std::uint64_t expected = 1);

  /// Counts one request, served already or not, and returns the mapping for it. Constant time.
  const Mapping& next();

  /// Counts requests that need no answer.
  void skip(std::uint64_t requests);

  [[nodiscard]] std::span<const Stage> stages() const { return *stages_; }

  /// The requests so far.
  [[nodiscard]] std::uint64_t count() const { return count_; }

  /// The stage of the last request that was counted.
  [[nodiscard]] std::size_t stage() const { return stage_; }

 private:
  std::shared_ptr<const std::vector<Stage>> stages_;
  std::size_t stage_ = 0;
  std::uint64_t count_ = 0;
};

/// The schedule over `universal_mapping`, for requests that are drawn by `weights`. One sweep for
/// each mapping of the pool. Throws as `Forecast` and `universal_mapping` do.
template <CoveringProblem Problem>
OnlineSchedule online_schedule(const Problem& problem, const std::vector<double>& weights) {
  return OnlineSchedule([&](std::uint64_t k) {
    const Mapping mapping = universal_mapping(problem, Forecast(weights, Arrivals::draws(k)));
    return OnlineSchedule::Candidate{mapping, [&, mapping](std::uint64_t length) {
                                       return problem.expected_cost(
                                           mapping, Forecast(weights, Arrivals::draws(length)));
                                     }};
  });
}

}  // namespace blindcut
