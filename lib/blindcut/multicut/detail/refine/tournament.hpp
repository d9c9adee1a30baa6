#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/multicut/detail/model/best_response.hpp"
#include "blindcut/multicut/detail/refine/local_search.hpp"

namespace blindcut::multicut {

/// The whole refinement. Which large cuts a plan opens is settled early in a search, by luck, and
/// is seldom undone. So several short searches start side by side; then they meet in pairs, the
/// better taking what it can from all so far, on their `Overlay`, and searching on, until one is
/// left.
class Tournament {
 public:
  Tournament(const Instance& instance, const Arrivals& arrivals, const Random& random,
             const Run& run);

  /// Searches from `champion` alone. Works for about `steps`, as `challenge` does.
  Priced improve(Priced champion, std::uint64_t steps);

  /// Holds a tournament among `champion` and fresh searches from the `starts`. The result costs no
  /// more than any of them.
  Priced challenge(Priced champion, std::span<const Priced> starts, std::uint64_t steps);

  /// Rounds the relaxation of the overlay, and recombines that plan with `champion`. Nothing, and
  /// little work, where the overlay is too large for `steps`.
  std::optional<Priced> relax_on_overlay(Priced champion, std::uint64_t steps);

  /// Strategic oscillation. A search at one k ends where no pair dares to leave a shared cut, and
  /// no new one finds enough pairs. So it goes on as if fewer requests came, or more, and then
  /// comes back. It keeps to the direction that has last paid, and returns the best plan that it
  /// has seen.
  Priced oscillate(Priced champion, std::uint64_t steps);

 private:
  void begin(const Priced& champion, std::uint64_t steps);
  void report(const Priced& plan);
  Priced search(Priced plan, std::uint64_t steps);
  Priced detour(const Priced& plan, double scale, std::uint64_t steps);
  Priced anneal_whole(const Priced& plan, std::uint64_t steps);
  Priced recombine(Priced better, const Priced& worse, std::uint64_t steps);
  void remember(const Priced& plan);
  Priced absorb(Priced better, const Priced& worse, std::uint64_t steps);
  [[nodiscard]] std::uint64_t steps_so_far() const;

  const Instance& instance_;
  Arrivals arrivals_;
  Random random_;
  Run run_;
  Run nested_;
  LocalSearch local_;
  BestResponse response_;
  PerWorker<BestResponse> crossers_;
  std::uint64_t round_steps_;  // what the last round of best response took
  std::uint64_t other_steps_ = 0;
  std::uint64_t first_step_ = 0;
  std::uint64_t planned_steps_ = 1;
  double best_cost_ = 0;
  std::vector<bool> was_cut_;  // by edge: in any plan that a search has ended with
  bool is_on_overlay_ = false;
};

}  // namespace blindcut::multicut
