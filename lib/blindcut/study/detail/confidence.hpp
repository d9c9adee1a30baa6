#pragma once

#include <span>

namespace blindcut {

/// A number that exceeds the true mean in at most one case of twenty, for independent samples of
/// any distribution that is never negative, however few they are and whenever their drawing ends.
///
/// It tests each candidate m by betting. Staking the share s of one's capital on a sample x turns 1
/// into 1 - s + s x / m, which gains nothing on average if the mean is m or less. By Ville's
/// inequality such a capital ever reaches 20 with a chance of at most 1/20. The result is the
/// highest m at which it does, for a capital that is spread over several stakes.
///
/// No bound of this kind can exceed 0.05^(1/n) of n equal samples, since that many may all miss a
/// rare 0. This one comes near: 0.96 for a hundred, and 0.75 for twelve.
double confident_mean(std::span<const double> samples);

}  // namespace blindcut
