#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "blindcut/multicut/detail/tuning.hpp"

// The numbers by which minimum multicut trades time for quality. None affects whether a cut is
// valid or a bound true.

namespace blindcut::multicut::tuning {

/// `fast` is a fifth of a second and some passes over the instance; each effort has ten times more.
inline Steps solve_steps(Effort effort, Steps size) {
  return by_effort<Steps>(effort, 1, 10, 100) * ((10 * million) + (50 * size));
}

/// LEMON's flow, which confirms a single pair's cut, takes milliseconds up to here. On a large
/// graph it would outweigh the whole solve, and overrun a time limit.
inline constexpr std::size_t most_edges_to_confirm = 10'000;

/// Before the search, a greedy flow gets little: where it proves anything, it does so at once.
inline Steps first_flow_steps(Steps steps) { return std::min(steps / 4, 5 * million); }
inline constexpr double first_flow_time_share = 0.2;

/// A cut tree that is cut off is a poor start, so it may overrun a turn.
inline Steps cut_tree_steps(Steps turn) { return (10 * million) + turn; }
inline Steps first_cut_tree_steps(Steps size) { return cut_tree_steps(100 * size); }

/// Turns double: short ones share early finds, and long ones spare the threads their waiting.
inline Steps first_turn(Steps size) { return std::min(200 * size, (10 * million) + (100 * size)); }
inline Steps longest_turn(Steps size) { return (50 * million) + (2000 * size); }

/// Shorter turns do not feed two entrants, and get a single search.
inline Steps shortest_tournament(Steps size) { return 2000 * size; }

/// An LP that is below this share of the cost after this many steps will not get there.
inline constexpr double hopeless_share = 0.85;
inline Steps fair_trial(Steps steps) { return std::min(8 * million, steps / 3); }

/// It then keeps one part in so many of its turn, and far less below this share of the packing.
inline Steps hopeless_part(bool is_outrun) { return is_outrun ? 16 : 3; }
inline constexpr double outrun_share = 0.7;

/// After that trial the packing of trees gets what the LP gives up. Beside a promising LP it gets
/// little, unless it is ahead.
inline Steps packing_steps(Steps turn, bool is_hopeless, bool is_ahead) {
  if (is_hopeless) return turn;
  return is_ahead ? turn / 2 : turn / 6;
}

/// On a forest it follows the search for a cover, and is done much sooner.
inline Steps forest_packing_steps(Steps steps) { return steps / 4; }
inline constexpr double forest_cover_time_share = 0.85;

/// For ties in the last digits, which can be countless: a second, and what the rest of the proof
/// took.
inline Steps last_digit_steps(Steps spent) { return (50 * million) + spent; }

/// A forest's paths are written out as sets while that takes little more memory than the instance.
inline Steps longest_written_paths(Steps size) { return (5 * million) + (20 * size); }

/// A child starts warm from its parent, so it is taken at once while its bound is in this lowest
/// share of the gap.
inline constexpr double dive_share = 0.3;

/// An LP's rows and a packing's trees slow every iteration, so one that is idle so often goes.
inline constexpr int longest_idle = 10;

/// Cuts are dear to find, so those that go are kept for later, up to this many.
inline constexpr std::size_t shelved_cuts = 4000;

/// The LP grows by half in a round: fewer rounds, without many rows that are never tight.
inline std::size_t paths_per_round(std::size_t rows) { return 200 + (rows / 2); }

/// {0, 1/2}-cuts are dense, so few are added at once, and only short sums of few rows are tried.
inline constexpr std::size_t cuts_per_round = 60;
inline constexpr std::size_t most_summands = 60;
inline constexpr std::size_t most_parity_rows = 2500;

/// Cuts go on while so many rounds close this share of the gap. At the root they serve every node.
struct Tailing {
  std::size_t rounds;
  double share;
};
inline constexpr Tailing root_tailing{10, 0.02};
inline constexpr Tailing node_tailing{1, 0.1};

/// Among short paths, ties go by spare capacity, and far more against crossing the best multicut.
inline constexpr double path_tie_break = 1e-5;
inline constexpr double best_cut_penalty = 0.003;

/// Later sweeps over the sources find mostly the same paths again.
inline constexpr int path_sweeps = 4;

/// Expansion moves gain most for their steps, so the first descent is hardly limited.
inline Steps descent_steps(Steps steps) { return steps / 2; }
inline constexpr double descent_time_share = 0.6;
inline Steps polish_steps(Steps steps) { return steps / 4; }

/// The arcs that a region looks at: all, up to 16 regions, so that a sweep stays linear beyond.
inline Steps expansion_reach(Steps edges, Steps regions) { return 200 + (32 * edges / regions); }

/// Half of the kicks take only this nearest share of what they may.
inline constexpr Range kick_share{0.02, 1};

/// Kicks end after so many in vain.
inline Steps expansion_patience(Steps regions) { return 20 * regions; }

/// For each search of a fusion: many sweeps over its parts, and no more than building them took.
inline Steps fusion_steps(Steps size) { return 4 * size; }

/// For multiway cut kicks get one part in this many of a turn, since rounding mostly does better.
inline constexpr Steps multiway_search_part = 8;

/// For each isolating cut. Most end long before, so the limits may add up to more than all steps.
inline Steps isolating_steps(Steps steps, Steps terminals) {
  return steps / std::max<Steps>(4, terminals / 4);
}

/// At a node with more edges, no triangle outweighs the rest unless costs differ widely.
inline constexpr std::size_t most_triangle_degree = 8;

/// An iteration of `PrimalDual` handles four labels at once, and runs through memory in order.
inline Steps iteration_steps(Steps edges, Steps nodes, Steps terminals) {
  return 1 + ((edges + (2 * nodes)) * ((terminals + 3) / 4) / 6);
}

/// It must get to its first restart, and is allowed about 1.5 GB.
inline bool simplex_fits(const Instance& instance, Steps terminals, Steps steps) {
  const Steps each =
      iteration_steps(instance.network.edge_count(), instance.network.node_count(), terminals);
  return each <= 6 * million && 50 * each <= steps;
}

/// Restarts, at which the bound is proved, grow rarer. An early one sets the method back, so it
/// may overrun its turn to reach the next.
inline Steps restart_period(Steps iterations) { return 50 + (iterations / 4); }
inline Steps restart_overrun(Steps left) { return million + (2 * left); }

/// An edge's pace follows its cost within these multiples of a cut edge's: flows are no larger
/// for an edge that is never full.
inline constexpr float least_edge_pace = 0.05F;
inline constexpr float most_edge_pace = 4;

/// The limit on the ratio of the paces of flows and shares. After a branching the flows are nearly
/// right, and it is the shares that must move.
inline constexpr float most_imbalance = 100;
inline constexpr float balance_after_branching = 0.1F;

/// Shares that cost at most this many times the incumbent are worth a descent.
inline constexpr double worth_descent = 1.15;

/// It branches once the relaxation's value is known to this share of what the bound lacks, and on
/// a node whose largest share is below the second number.
inline constexpr double branching_share = 0.5;
inline constexpr double settled_share = 0.9;

/// Single precision resolves this share of the cost. From there, or after so many iterations, the
/// LP takes over, with the labels that have at least the last share.
inline constexpr double first_order_precision = 2e-6;
inline constexpr Steps most_iterations = 20'000;
inline constexpr double least_share = 0.01;

/// In the packing of trees an edge is e to this power times as long when full as when empty.
/// Sharper lengths overload less, and need more trees.
inline constexpr double sharpness = 4;

/// The share of that exponent which passes into the multiplier after a sweep. Larger ones swing.
inline constexpr double multiplier_pace = 0.2;

/// A multiplier keeps this share of its first value. Trees that cannot wander for free leave more
/// room for later ones, but the best packing is reached only as the floor falls.
inline double multiplier_floor(Steps updates) {
  return 3 / (1 + (static_cast<double>(updates) / 60));
}

/// Searches for trees take about four times the steps of the sweeps between them.
inline Steps tree_search_steps(Steps size, Steps uses) { return (4 * size) + uses; }

/// A tree is kept if it is this share too short, and then gets so many Newton steps at once.
inline constexpr double least_violation = 0.01;
inline constexpr int first_adjustments = 2;

/// Before a proof, sweeps without new trees level the loads, and passes fit them to the costs.
inline constexpr int sweeps_before_proof = 10;
inline constexpr std::array fitting_parts{0.1, 0.2, 0.4, 0.7, 1.0, 1.0};

/// No one size of cell suits all networks, or all stages, so each keeps at least this chance.
inline constexpr std::array cell_radii{0.0, 0.01, 0.03, 0.1, 0.2, 0.4, 0.7};
inline constexpr double least_method_chance = 0.05;

/// A tree's first two branches may be up to this much further apart than a pair must be.
inline constexpr double most_slack = 0.7;

/// The LP's duals jump about, so they are tried near the best prices first, and in full only last.
inline constexpr std::array dual_smoothing{0.1, 0.3, 0.6, 1.0};

/// Nearness for the greedy multiflow: each landmark costs one search.
inline constexpr std::size_t landmarks = 8;

/// Its rounds of limited reach triple between these, and take about a third of the steps at most.
inline constexpr Steps least_reach = 30;
inline Steps most_reach(Steps steps_per_pair) { return std::min<Steps>(2000, steps_per_pair / 8); }

}  // namespace blindcut::multicut::tuning
