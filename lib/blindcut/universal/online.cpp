#include "blindcut/universal/online.hpp"

#include <algorithm>

#include "blindcut/core/detail/require.hpp"

namespace blindcut {
namespace {

constexpr std::uint64_t forever = std::uint64_t{1} << 62U;

/// The first length from `least` on at which the candidate costs more than `limit`.
std::uint64_t first_above(const OnlineSchedule::Candidate& candidate, double limit,
                          std::uint64_t least) {
  std::uint64_t most = least;
  while (most < forever && candidate.expected_cost(most) <= limit) {
    least = most + 1;
    most = std::min(2 * most, forever);
  }
  while (least < most) {
    const std::uint64_t middle = least + ((most - least) / 2);
    if (candidate.expected_cost(middle) > limit) {
      most = middle;
    } else {
      least = middle + 1;
    }
  }
  return most;
}

}  // namespace

OnlineSchedule::OnlineSchedule(
    const std::function<std::optional<Candidate>(std::uint64_t)>& plan_for,
    std::uint64_t expected) {
  require(expected > 0, "k is the number of requests and must be at least 1");
  const std::uint64_t first = std::min(expected, forever - 1);
  std::vector<Candidate> pool;
  for (std::uint64_t k = first; k < forever; k *= 2) {
    std::optional<Candidate> candidate = plan_for(k);
    if (!candidate) break;
    const auto& cost = pool.emplace_back(std::move(*candidate)).expected_cost;
    if (cost(forever) <= 1.01 * cost(k)) break;
  }
  require(!pool.empty(), "an online schedule needs a first mapping");

  std::vector<Stage> stages;
  for (std::uint64_t end = first;;) {
    const Candidate& cheapest = *std::ranges::min_element(
        pool, {}, [&](const Candidate& candidate) { return candidate.expected_cost(end); });
    stages.push_back({end < forever ? end : UINT64_MAX, cheapest.mapping});
    if (end == forever) break;
    const double doubled = 2 * cheapest.expected_cost(end++);
    for (const Candidate& candidate : pool) end = first_above(candidate, doubled, end);
  }
  stages_ = std::make_shared<const std::vector<Stage>>(std::move(stages));
}

const Mapping& OnlineSchedule::next() {
  skip(1);
  return stages()[stage_].mapping;
}

void OnlineSchedule::skip(std::uint64_t requests) {
  count_ += std::min(requests, UINT64_MAX - count_);
  while (count_ > stages()[stage_].last_request) ++stage_;
}

}  // namespace blindcut
