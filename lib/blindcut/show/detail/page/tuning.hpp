#pragma once

#include <cstddef>

namespace blindcut::show::tuning {

/// What the results on one page may hold together. Each keeps its part near ten megabytes, which a
/// browser opens in about a second. All pairs of a thousand nodes fit.
constexpr std::size_t most_pairs = 600'000;
constexpr std::size_t most_cut_items = 2'000'000;
constexpr std::size_t most_tree_nodes = 1'000'000;
constexpr std::size_t most_elements = 200'000;

/// For the separate minimum cuts of a plan that does not record them: as long as people will wait
/// for one figure.
constexpr double min_cut_seconds = 5;

/// A layout keeps this many distances, so up to 2,000 nodes it has them all. With fewer than 40
/// pivots a road network folds.
constexpr std::size_t layout_distances = 4'000'000;
constexpr std::size_t fewest_pivots = 40;

/// It looks at this many in all, which takes about a second.
constexpr std::size_t layout_steps = 150'000'000;
constexpr std::size_t fewest_rounds = 10;
constexpr std::size_t most_rounds = 200;

}  // namespace blindcut::show::tuning
