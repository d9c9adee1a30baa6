#pragma once

#include <functional>
#include <optional>
#include <string_view>

namespace blindcut {

/// An amount of work, counted in steps and never in seconds. With one seed, more effort never
/// gives a costlier plan. A solution may come out costlier, since `solve` paces its first stages by
/// the whole amount.
enum class Effort { fast, normal, thorough };

/// Where a long call stands.
struct Progress {
  std::string_view stage;           ///< A few words; valid during the callback only.
  double fraction = 0;              ///< Of this stage, from 0 to 1.
  std::optional<double> best_cost;  ///< Of the best result so far, once there is one.
};

/// How a long call may use the machine. Unless the call is stopped early, nothing here changes its
/// result. A call that is stopped returns the best valid result that it has.
///
/// The callbacks may run on any of the call's threads, but never two at once.
struct Control {
  unsigned threads = 0;                ///< At most this many; 0 means all cores.
  std::optional<double> time_limit{};  ///< Seconds from the start of the call.
  std::function<void(const Progress&)> on_progress{};
  std::function<bool()> should_stop{};  ///< Polled often; return true to stop.
};

}  // namespace blindcut
