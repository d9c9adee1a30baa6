#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

// Every number by which multicut trades time for quality. None affects whether a plan is valid or a
// bound true. A step is about one look at an arc, and two cores do 50 million in a second; `size`
// is an instance's edges and pairs together.

namespace blindcut::multicut::tuning {

using Steps = std::uint64_t;
inline constexpr Steps million = 1'000'000;

/// The ends of a range from which a move draws, with every order of magnitude equally likely.
struct Range {
  double low;
  double high;
};

// Reduction

/// A round rebuilds the network, which pays only while it contracts one node in this many.
inline constexpr std::size_t nodes_per_contraction = 50;

// Starts

/// Trees are built two at a time, so two take no longer than one.
inline constexpr std::size_t fewest_trees = 2;

/// As a start, further trees gain less than their time would in the search, unless they are cheap.
inline std::size_t starting_trees(Steps size) { return size > 20'000 ? fewest_trees : 8; }

/// The paper's route alone. Each effort repeats those below, so that it never costs more.
inline std::vector<std::size_t> papers_tree_counts(Effort effort) {
  std::vector<std::size_t> counts{8, 32, 96};
  counts.resize(by_effort(effort, 1U, 2U, 3U));
  return counts;
}

/// The coarsest sweep that keeps the mapper's guarantee, with a quarter of the thresholds.
inline constexpr double coarse_threshold_growth = 3.9;

// Efforts. Each grows at most linearly, and is held to what users would otherwise spend.

/// One flow for each pair, at three looks for each edge. A directed network has about twice the
/// edges that such a loop would need.
inline Steps flow_loop_steps(const Instance& instance) {
  return 3 * instance.pairs.size() * instance.network.edge_count() /
         (instance.network.is_directed() ? 2 : 1);
}

/// Exact minimum cuts take some hundreds of steps for each edge. On a huge ring each flow goes all
/// the way round, so a plan gives up on them here, unless they are all that is asked for.
inline Steps most_min_cut_steps(Steps size) { return (600 * million) + (1000 * size); }

/// A second or two, which any instance may take.
inline Steps small_steps(Steps size) { return std::min(70 * million, 100'000 * size); }

/// Well below that loop, since the starts take their time too.
/// Past a million edges, a step waits for memory and the search gains little.
inline Steps fast_steps(const Instance& instance) {
  const Steps linear = (8 * instance.size()) + (22 * std::min(instance.size(), million));
  return std::max(small_steps(instance.size()) / 16,
                  std::min((40 * million) + linear, flow_loop_steps(instance) / 8));
}

/// `normal` is one tournament of a few such loops, and `thorough` five times that in all.
inline std::vector<Steps> tournament_steps(const Instance& instance, Effort effort) {
  const Steps size = instance.size();
  const Steps normal = std::max(
      small_steps(size),
      std::min({6000 * size, (500 * million) + (500 * size), 3 * flow_loop_steps(instance)}));
  std::vector<Steps> tournaments{normal, 2 * normal, 2 * normal};
  tournaments.resize(by_effort(effort, 0U, 1U, 3U));
  return tournaments;
}

// Best response

/// Prices only steer, so a flow may stop this far from its maximum.
inline constexpr double response_tolerance = 1e-4;

/// Where each pair has a flow of its own, the last digits cost little and no tree shares the error.
inline constexpr double directed_tolerance = 1e-12;

/// What such a flow costs beyond its arcs.
inline constexpr Steps flow_overhead = 50;

/// If half of so many flows run out of steps, the others are not tried. Those pairs get the best
/// cut among the nodes nearest to an end, at some dozens of steps for each.
inline constexpr std::size_t sampled_flows = 32;
inline std::size_t local_cut_nodes(Steps steps) { return std::clamp<Steps>(steps / 100, 10, 1000); }

/// Where a cut is all but certain its slope is 0, and pairs would stay on needless edges. This
/// trace of the average cost draws them to the edges with the most load.
inline constexpr double average_cost_trace = 1e-5;

/// Rounds over the whole instance are dear, so they end once they gain less than this share.
inline constexpr double least_round_gain = 1e-3;

/// What a round is taken to cost until one has been measured.
inline Steps guessed_round_steps(Steps size) { return 20 * size; }

// Tournament

/// Each first search needs some hundreds of steps for each edge and pair to be worth anything.
inline std::size_t entrant_count(Steps steps, Steps size) {
  return std::bit_floor(std::clamp<std::size_t>(steps / (700 * size), 2, 8));
}

/// Entrants that expect other numbers of requests bring other cuts to the overlay.
inline constexpr std::array<double, 8> entrant_scales{1, 1, 4, 0.25, 1, 2, 1, 0.5};
inline Steps entry_steps(Steps tournament) { return tournament / 20 * 11; }

/// An overlay pays once it halves the instance, and is exhausted after some thousand steps for each
/// of its edges and pairs. Its relaxation is of use far sooner than that of the whole.
inline Steps overlay_steps(Steps steps, Steps size, Steps whole) {
  return 2 * size > whole ? 0 : std::min(steps, 3000 * size);
}
inline Steps overlay_relaxation_steps(Steps steps, Steps size) {
  return steps > 2500 * size ? steps / 4 : 0;
}

/// A search opens with local moves for one part in this many, so that best response starts from
/// loads that mean something. A detour gets as much of its cycle.
inline constexpr Steps opening_part = 3;

/// A child needs one round to respond and about two to mend the seam.
inline constexpr Steps rounds_per_child = 3;

/// Children of one generation cannot build on each other, so it has two unless steps abound.
inline std::size_t children(Steps steps, Steps child_steps) {
  return 2 * std::clamp<Steps>(steps / child_steps / 16, 1, 8);
}

/// The share of the nodes that a child takes from the donor: from a detail to about half.
inline constexpr Range donor_share{0.03, 0.6};

/// On a directed network, a round or two of single responses follow each tournament.
inline Steps polishing_steps(Steps tournament) { return tournament / 8; }

/// Rounding to one multicut is tried once a plan pays this share of all the edges that it uses.
inline constexpr double saturated_share = 0.5;

/// Best response joins a search that can afford so many rounds.
inline constexpr Steps rounds_per_search = 4;

/// The relaxation takes some thousands of steps for each edge and pair before it shows the large
/// cuts; where it cannot have them it is left out. Its steps are slower, and half of them serial.
inline Steps relaxation_steps(Steps tournament, Steps size) {
  return tournament > 7000 * size ? std::min(tournament / 5, 4000 * size) : 0;
}
inline Steps relaxation_charge(Steps steps) { return steps * 7 / 4; }

/// Its cuts are spread over near equals, so an edge with a small part of one is already cheap.
inline constexpr double relaxed_sharpness = 14;

/// Oscillation gains more than further entrants do, but only from a plan that is good already.
inline Steps oscillation_steps(Steps tournament) { return tournament / 20 * 11; }
inline Steps oscillations(Steps steps, Steps size) {
  return std::clamp<Steps>(steps / (900 * size), 2, 8);
}
inline Steps detour_overhead(Steps size) { return 10 * size; }

/// A cycle that gains less than this share turns the next the other way.
inline constexpr double least_oscillation_gain = 0.003;

/// Where a cycle can afford so many rounds, as on a tree, the whole instance is annealed.
inline constexpr Steps rounds_to_anneal = 60;

// Local search

/// A batch must dwarf its longest move and its serial upkeep, or threads wait for each other.
inline double batch_steps(double longest_move, double upkeep) {
  return std::max({3e6, 16 * longest_move, 40 * upkeep});
}

/// Of one kind in a batch: enough for two threads, and few enough to keep the snapshot fresh.
inline constexpr Range moves_per_batch{2, 1000};

/// This share of a batch is spread evenly, so that a kind of move that has fallen behind can
/// recover.
inline constexpr double exploration = 0.4;

/// The weight of earlier batches: a kind's gains dry up within a few.
inline constexpr double fading = 0.7;

/// A gather move walks about the whole instance a few times.
inline Steps gather_steps(Steps size) { return 10 * size; }

/// Limits on its flow and on pricing its pairs' cuts, so that no one move holds up a batch.
inline Steps gather_flow_steps(Steps size) { return (2 * million) + (10 * size); }
inline Steps gather_pricing_steps(Steps size) { return (10 * million) + (100 * size); }

/// Bids are raised by such a factor, since a new cut draws more pairs than are seen at first.
inline constexpr Range optimism{1, 4};

/// The last augmentations of a flow are most of its work, and seldom change the cut.
inline constexpr Range roughness{0.005, 0.2};

/// Region and cut, and who joins, mostly agree after this many rounds.
inline constexpr int gather_rounds = 3;
inline constexpr int settling_rounds = 4;

/// Nodes in a kernel's ball: enough for cuts to bend, and few enough for many rounds on it.
inline constexpr Range kernel_nodes{12, 150};

/// Some dozens of rounds on such a kernel.
inline Steps kernel_steps(Steps size) { return std::min<Steps>(200'000, 500 * size); }

/// A reroute move may go on with flows for this long, and one flow for the next.
inline Steps reroute_steps(Steps size) { return std::min<Steps>(200'000, 100 * size); }
inline Steps reroute_flow_steps(Steps size) { return 200'000 + (size / 2); }

/// This share of them starts at any edge of the plan, or cheap edges would never get their turn.
inline constexpr double reroute_anywhere = 0.2;

/// It frees the cuts around so many nodes, and of their pairs at most the heaviest.
inline constexpr Range reroute_nodes{2, 30};
inline constexpr std::size_t most_loose_pairs = 300;

/// Its prices rise at random by up to this share, and so many pairs get a flow under the true ones.
inline constexpr double reroute_noise = 1;
inline constexpr std::ptrdiff_t reroute_polish = 4;

// Annealing on a kernel

/// A trial that costs about this share more is still taken, which crosses shallow ridges only.
inline constexpr double temperature = 0.004;

/// A trial that has not come back by then has settled elsewhere.
inline constexpr int descent_rounds = 10;

/// Distortions range from one that tips near ties to one that moves most cuts.
inline constexpr Range boundary_discount{0.001, 0.3};
inline constexpr Range price_noise{1.3, 5};
inline constexpr Range k_factor{0.1, 10};

// Unlisted pairs

/// A tree on all nodes takes some hundreds of steps for each edge of a road or computer network. At
/// `fast` it may take a few seconds, and is not tried where that cannot suffice.
inline Steps answer_tree_steps(Effort effort, Steps edges) {
  return by_effort<Steps>(effort, 1, 4, 16) * ((200 * million) + (20 * edges));
}
inline Steps least_answer_tree_steps(Steps edges) { return 300 * edges; }

// Re-planning

/// Changing all cuts entirely must save this share of the cost, and changing some of them pro rata.
inline constexpr double inertia = 0.06;

/// Enough that closing the gap in a directed cut beats moving it, unless that is far cheaper.
inline constexpr double broken_cut_discount = 0.5;

/// A repaired plan is nearly as good as a fresh one, so it gets a small part of that search.
inline Steps replan_steps(const Instance& instance, Effort effort) {
  Steps steps = fast_steps(instance);
  for (const Steps tournament : tournament_steps(instance, effort)) steps += tournament;
  return steps / 12;
}

/// If k, the traffic or the costs have moved by more than this share, the old plan's large cuts may
/// be the wrong ones, and a fresh plan competes.
inline constexpr double large_change = 0.2;

// Bounds on every plan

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

/// The root has settled when, after its first rounds, a proof closes less of the gap than this.
inline constexpr Steps first_rounds = 100;
inline constexpr double least_gap_closed = 5e-3;

// Minimum multicut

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

/// Rows slow every iteration, so one that stays slack for this many solves goes.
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
