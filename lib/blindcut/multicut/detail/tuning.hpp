#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "blindcut/core/detail/run.hpp"
#include "blindcut/multicut/detail/model/instance.hpp"

// The numbers by which plans trade time for quality; `bound/` and `exact/` have their own. None
// affects whether a plan is valid. A step is about one look at an arc, and two cores do 50 million
// in a second; `size` is an instance's edges and pairs together.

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
inline Steps small_steps(Steps size) {
  return std::min({80 * million, (56 * million) + (5000 * size), 85'000 * size});
}

/// Well below that loop, since the starts take their time too.
/// Past a million edges, a step waits for memory and the search gains little.
inline Steps fast_steps(const Instance& instance) {
  const Steps linear = (5 * instance.size()) + (25 * std::min(instance.size(), million));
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
  return std::bit_floor(std::clamp<std::size_t>(steps / (300 * size), 2, 8));
}

/// Entrants that expect other numbers of requests bring other cuts to the overlay.
inline constexpr std::array<double, 8> entrant_scales{1, 1, 4, 0.25, 1, 2, 1, 0.5};
inline Steps entry_steps(Steps tournament) { return tournament / 20 * 11; }

/// An overlay pays once it drops a third of the instance, and is exhausted after some thousand
/// steps for each of its edges and pairs.
inline Steps overlay_steps(Steps steps, Steps size, Steps whole) {
  return 3 * size > 2 * whole ? 0 : std::min(steps, 3000 * size);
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

/// Partition crossover passes over the edges and pairs a few times, beside comparing the cuts.
inline Steps partition_overhead(Steps size) { return 4 * size; }

/// The share of the nodes that a child takes from the donor: from a detail to about half.
inline constexpr Range donor_share{0.03, 0.6};

/// On a directed network, a round or two of single responses follow each tournament.
inline Steps polishing_steps(Steps tournament) { return tournament / 8; }

/// Rounding to one multicut is tried once a plan pays this share of all the edges that it uses.
inline constexpr double saturated_share = 0.5;

/// Best response joins a search that can afford so many rounds.
inline constexpr Steps rounds_per_search = 4;

/// The relaxation takes some thousands of steps for each edge and pair before it shows the large
/// cuts; where it cannot have them it is left out, and on a tree annealing does better. Its steps
/// are slower, and half of them serial.
inline bool is_tree(const Instance& instance) {
  return instance.network.edge_count() < instance.network.node_count();
}
inline Steps relaxation_steps(Steps tournament, const Instance& instance) {
  const Steps size = instance.size();
  return !is_tree(instance) && tournament > 7000 * size ? std::min(tournament / 5, 4000 * size) : 0;
}
inline Steps relaxation_charge(Steps steps) { return steps * 7 / 4; }

/// A tournament without that start may give this part to the overlay's relaxation, which is of use
/// far sooner, and to the searches that follow it.
inline Steps overlay_stage_steps(Steps tournament) { return tournament / 10 * 3; }
inline Steps overlay_relaxation_steps(Steps stage, const Instance& overlay) {
  const Steps steps = stage / 20 * 7;
  return !is_tree(overlay) && steps >= 1500 * overlay.size() ? steps : 0;
}

/// Its cuts are spread over near equals, so an edge with a small part of one is already cheap.
inline constexpr double relaxed_sharpness = 14;

/// Oscillation gains more than further entrants do, but only from a plan that is good already.
inline Steps challenge_steps(Steps tournament) { return tournament / 5 * 2; }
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
inline constexpr double exploration = 0.3;

/// The weight of earlier batches: a kind's gains dry up within a few.
inline constexpr double fading = 0.7;

/// A gather move walks about the whole instance a few times.
inline Steps gather_steps(Steps size) { return 10 * size; }

/// Limits on its flow and on pricing its pairs' cuts, so that no one move holds up a batch.
inline Steps gather_flow_steps(Steps size) {
  return (2 * million) + (2 * size) + (8 * std::min(size, million));
}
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

}  // namespace blindcut::multicut::tuning
