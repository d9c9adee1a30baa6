#include "blindcut/multicut/detail/replan/repair.hpp"

#include <algorithm>
#include <atomic>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/core/detail/sparse_map.hpp"
#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/graph/detail/min_cut.hpp"
#include "blindcut/graph/detail/reachability.hpp"
#include "blindcut/multicut/detail/exact/tuning.hpp"
#include "blindcut/multicut/detail/model/best_response.hpp"

namespace blindcut::multicut {
namespace {

/// Union-find with parity: each seed stands for itself, and once more for its opposite.
class Sides {
 public:
  explicit Sides(Index seeds) : sets_(std::size_t{2} * seeds), classes_(seeds) {}

  /// Does nothing if the contrary is known.
  void relate(Index a, Index b, bool apart) {
    const Index like_a = (2 * b) + (apart ? 1 : 0);
    if (sets_.find(2 * a) == sets_.find(like_a ^ 1U) || !sets_.unite(2 * a, like_a)) return;
    sets_.unite((2 * a) + 1, like_a ^ 1U);
    --classes_;
  }

  [[nodiscard]] bool all_related() const { return classes_ <= 1; }
  bool side(Index seed) { return sets_.find(2 * seed) < sets_.find((2 * seed) + 1); }

 private:
  DisjointSets sets_;
  Index classes_;
};

class Mender {
 public:
  Mender(const Instance& instance, const std::vector<bool>& is_new)
      : instance_(instance),
        is_new_(is_new),
        flow_(instance.network),
        seed_of_(instance.network.node_count()) {}

  /// A boundary near `cut` for as many of the pairs as can share one.
  std::vector<Index> mend(std::span<const Index> cut, std::span<const Index> pairs) {
    const Network& network = instance_.network;
    std::vector<Edge> apart;
    for (const Index pair : pairs)
      apart.push_back({instance_.pairs[pair].source, instance_.pairs[pair].target});
    for (const Index edge : cut) apart.push_back(network.edge(edge));
    seed_of_.clear();
    for (const Edge& ends : apart) {
      for (const Index node : {ends.source, ends.target}) seed_of_.insert(node, seed_of_.size());
    }
    std::vector<Supply> supplies(seed_of_.size());
    Sides sides(seed_of_.size());
    for (const Edge& ends : apart) sides.relate(seed_of_[ends.source], seed_of_[ends.target], true);
    for (Index next = 0; next < seed_of_.size() && !sides.all_related(); ++next) {
      const Index seed = seed_of_.get(seed_of_.keys()[next]);
      for (const Arc& arc : network.arcs(seed_of_.keys()[next])) {
        if (!is_new_[arc.edge()] && !seed_of_.insert(arc.head, seed))
          sides.relate(seed, seed_of_[arc.head], false);
      }
    }
    for (Index seed = 0; seed < supplies.size(); ++seed)
      supplies[seed] = {seed_of_.keys()[seed], sides.side(seed) ? uncuttable : -uncuttable};
    flow_.solve(
        supplies, [&](Index edge) { return network.cost(edge); }, tuning::response_tolerance);
    return flow_.cut();
  }

 private:
  const Instance& instance_;
  const std::vector<bool>& is_new_;
  MinCut flow_;
  SparseMap<Index> seed_of_;  // by node, in the order of the search; the seeds come first
};

/// Pairs that their cut cannot be made to serve get `no_index`.
void mend_boundaries(const Job& job, const std::vector<bool>& is_new, const Lists& members,
                     std::vector<std::vector<Index>>& cuts, Mapping& cut_of) {
  const Instance& instance = job.instance;
  const CutSpace space(instance.network);
  PerWorker<Mender> menders(job.run, instance, is_new);
  std::atomic<Index> done = 0;
  job.run.for_each(cuts.size(), [&](std::size_t cut, unsigned worker) {
    const auto left_connected = [&](std::span<const Index> edges) {
      std::vector<Index> pairs(members[cut].begin(), members[cut].end());
      if (!space.is_boundary(edges)) return pairs;
      const CutSpace::Side side = space.side(edges);
      std::erase_if(pairs, [&](Index pair) {
        return side.contains(instance.pairs[pair].source) !=
               side.contains(instance.pairs[pair].target);
      });
      return pairs;
    };
    if (left_connected(cuts[cut]).empty()) return;
    if (!job.run.stopped()) cuts[cut] = menders[worker].mend(cuts[cut], members[cut]);
    for (const Index pair : left_connected(cuts[cut])) cut_of[pair] = no_index;
    job.run.report("repairing", static_cast<double>(++done) / static_cast<double>(cuts.size()));
  });
}

/// The same for a directed network, where a broken cut is left as it is. Returns the edges' prices,
/// as shares of the usual: a pair that must find a new cut should keep what it can of its old one.
std::vector<double> drop_connected(const Job& job, const Lists& members,
                                   const std::vector<std::vector<Index>>& cuts, Mapping& cut_of) {
  const Instance& instance = job.instance;
  const Landmark landmark(instance.network);
  Reachability reach(landmark);
  std::vector<double> shares(instance.network.edge_count(), 1);
  for (Index cut = 0; cut < cuts.size(); ++cut) {
    reach.remove(cuts[cut]);
    for (const Index pair : members[cut]) {
      if (!reach.connects(instance.pairs[pair].source, instance.pairs[pair].target)) continue;
      cut_of[pair] = no_index;
      for (const Index edge : cuts[cut]) shares[edge] = tuning::broken_cut_discount;
    }
  }
  return shares;
}

}  // namespace

Priced repair(const Job& job, const Assignment& old, const std::vector<bool>& is_new) {
  const Instance& instance = job.instance;
  const Lists members = positions_by_value(old.cut_of, old.cuts.size());
  Mapping cut_of = old.cut_of;
  std::vector<std::vector<Index>> cuts;
  cuts.reserve(old.cuts.size());
  for (Index cut = 0; cut < old.cuts.size(); ++cut)
    cuts.emplace_back(old.cuts[cut].begin(), old.cuts[cut].end());
  std::vector<double> shares;
  if (instance.network.is_directed()) {
    shares = drop_connected(job, members, cuts, cut_of);
  } else {
    mend_boundaries(job, is_new, members, cuts, cut_of);
  }

  Instance rest{instance.network, {}};
  std::vector<double> masses(cuts.size());
  for (std::size_t pair = 0; pair < cut_of.size(); ++pair) {
    if (cut_of[pair] == no_index) {
      rest.pairs.push_back(instance.pairs[pair]);
    } else {
      masses[cut_of[pair]] += instance.pairs[pair].weight;
    }
  }
  if (!rest.pairs.empty()) {
    const Ledger ledger = Ledger::of(job.arrivals, masses, cuts, instance.network.edge_count(),
                                     [](Index) { return 0; });
    BestResponse response(rest, job.arrivals, job.run);
    std::vector<double> prices = response.marginal_prices(ledger.load);
    for (std::size_t edge = 0; edge < shares.size(); ++edge) prices[edge] *= shares[edge];
    const Priced answers =
        response.respond(prices, tuning::cut_tree_steps(job.budget.search_steps));
    auto answer = answers.cut_of.begin();
    for (Index& cut : cut_of) {
      if (cut == no_index) cut = count_of(cuts) + *answer++;
    }
    for (Index cut = 0; cut < answers.cuts.size(); ++cut)
      cuts.emplace_back(answers.cuts[cut].begin(), answers.cuts[cut].end());
  }
  return job.trimmed(
      used_cuts(std::move(cut_of), cuts.size(), [&](Index cut) { return std::span(cuts[cut]); }));
}

}  // namespace blindcut::multicut
