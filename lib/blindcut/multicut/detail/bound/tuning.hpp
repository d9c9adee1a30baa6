#pragma once

#include <algorithm>
#include <cstddef>

#include "blindcut/multicut/detail/tuning.hpp"

// The numbers by which the bounds on every plan trade time for strength. None affects their truth.

namespace blindcut::multicut::tuning {

/// Some seconds at `fast`, and ten times more for each effort.
inline Steps bound_steps(Effort effort) {
  return by_effort<Steps>(effort, 1, 10, 100) * 160 * million;
}

/// Flows on paths settle in proportion to the size. From some ten thousands on they get all the
/// steps, and an instance of millions a few times that.
inline Steps multiflow_steps(Steps steps, Steps size) {
  return 1 + (steps / 1000 * (std::clamp<Steps>(size / 27, 20, 1000) + (size / 3000)));
}

/// The rest of the time is for the last proof.
inline constexpr double steering_time_share = 0.8;

/// They have settled when twice the work gains less than this share.
inline constexpr double least_bound_gain = 1e-3;

/// Stored paths stay within a few hundred megabytes and a multiple of the instance.
inline std::size_t most_path_length(Steps size) { return (6 * million) + (10 * size); }

/// A toll rises by this much when an edge is twice too full. Soft tolls let flow move quickly, and
/// stiff ones leave less for the proof to take off, so it goes from one to the other.
inline constexpr Range toll_stiffness{1.5, 4};

/// One sweep is no full solve, so the multipliers take only part of their step.
inline constexpr double toll_pace = 0.3;

/// Paths whose tolls are this near to 1, or to each other, are left alone. A move may end when this
/// share of its slope is left.
inline constexpr double toll_tolerance = 0.02;
inline constexpr double line_search_slack = 0.25;

/// New paths gain more than balancing the old ones, until the very end.
inline Steps pricing_steps(Steps sweep, Steps size) { return (2 * sweep) + (40 * size); }

/// The searches of a batch do not see each other's paths.
inline constexpr std::size_t searches_per_batch = 8;

/// Light pairs get a little more than their share of the searches, since they fill the gaps. A
/// pair's share is scaled within `promise` by its success.
inline constexpr double turn_exponent = 0.9;
inline constexpr Range promise{0.25, 30};

/// The amount that a search prices: of the widest edge at an end, or of the pair's fullest path.
inline constexpr Range first_amount{0.01, 0.3};
inline constexpr Range next_amount{0.05, 0.7};

/// What a path of the usual length pays for its hops alone. With that, and since less flow would
/// pay less, a path is still tried at a length somewhat above 1.
inline constexpr double hop_toll = 0.1;
inline constexpr float longest_offer = 1.3F;

/// Other pairs ride along a path, the heaviest first but for this noise. Trying them costs about a
/// third of the search.
inline constexpr Range rider_noise{1, 30};
inline Steps rider_length(Steps search) { return search / 30; }

/// A share for each pair and edge pays only with steps for a thousand rounds. Branches keep their
/// own shares up to about 200 MB.
inline Steps share_cells(Steps steps) { return std::min(steps / 6000, million); }
inline constexpr Steps most_share_cells = 8 * million;

/// Tiny instances would else get rounds without end.
inline constexpr Steps least_round_steps = 150'000;

/// A branch starts from its parent's shares, so it settles in few rounds.
inline constexpr Steps rounds_per_branch = 40;

/// Neither method is taken to have settled before so many rounds.
inline constexpr Steps first_rounds = 100;

/// The root has settled when a proof closes less of the gap than this.
inline constexpr double least_gap_closed = 5e-3;

}  // namespace blindcut::multicut::tuning
