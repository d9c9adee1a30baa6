#include "blindcut/multicut/detail/model/trim.hpp"

#include <map>
#include <utility>

#include "blindcut/graph/detail/cut_space.hpp"
#include "blindcut/graph/detail/pieces.hpp"
#include "blindcut/graph/detail/reachability.hpp"

namespace blindcut::multicut {

namespace {

// A trimmer puts the trimmed cuts of some pairs into `variants`, and each pair's into `variant_of`.

class UndirectedTrimmer {
 public:
  using Shared = CutSpace;

  UndirectedTrimmer(const Instance& instance, const CutSpace& space)
      : pairs_(instance.pairs), space_(space), pieces_(instance.network) {}

  void trim(std::span<const Index> cut, std::span<const Index> members, Lists& variants,
            Mapping& variant_of) {
    if (space_.is_surely_minimal(cut)) {
      variants.add(cut);
      return;
    }
    pieces_.split(cut);
    std::map<std::pair<Index, Index>, Index> known;
    for (const Index pair : members) {
      const Index a = pieces_.piece(pairs_[pair].source);
      const Index b = pieces_.piece(pairs_[pair].target);
      const auto [entry, is_new] = known.try_emplace(std::minmax(a, b));
      if (is_new) entry->second = variants.add(pieces_.minimal_cut(std::min(a, b), std::max(a, b)));
      variant_of[pair] = entry->second;
    }
  }

 private:
  std::span<const Demand> pairs_;
  const CutSpace& space_;
  Pieces pieces_;
};

class DirectedTrimmer {
 public:
  using Shared = Landmark;

  DirectedTrimmer(const Instance& instance, const Landmark& landmark)
      : pairs_(instance.pairs), reach_(landmark) {}

  void trim(std::span<const Index> cut, std::span<const Index> members, Lists& variants,
            Mapping& variant_of) {
    for (const auto& [outer, sharing] : by_facing(cut, members, forwards)) {
      for (const auto& [needed, pairs] : by_facing(outer, sharing, backwards)) {
        const Index variant = variants.add(needed);
        for (const Index pair : pairs) variant_of[pair] = variant;
      }
    }
  }

 private:
  /// The pairs, by the part of the cut that faces their sources, or their targets.
  std::map<std::vector<Index>, std::vector<Index>> by_facing(std::span<const Index> cut,
                                                             std::span<const Index> members,
                                                             Way way) {
    const auto end = [&](Index pair) -> Index {
      return way == forwards ? pairs_[pair].source : pairs_[pair].target;
    };
    reach_.remove(cut);
    std::map<std::vector<Index>, std::vector<Index>> found;
    std::map<Index, std::vector<Index>*> known;
    for (const Index pair : members) {
      std::vector<Index>*& alike = known[reach_.representative(end(pair))];
      if (alike == nullptr) alike = &found[reach_.facing(end(pair), way, cut)];
      alike->push_back(pair);
    }
    return found;
  }

  std::span<const Demand> pairs_;
  Reachability reach_;
};

template <class Trimmer>
Assignment trim_by(const Instance& instance, const Assignment& assignment, const Run& run) {
  const typename Trimmer::Shared shared(instance.network);
  const Lists members = positions_by_value(assignment.cut_of, assignment.cuts.size());
  PerWorker<Trimmer> trimmers(run, instance, shared);
  std::vector<Lists> variants(assignment.cuts.size());
  Mapping variant_of(instance.pairs.size());
  run.for_each(assignment.cuts.size(), [&](std::size_t cut, unsigned worker) {
    if (run.stopped()) {
      variants[cut].add(assignment.cuts[cut]);
    } else {
      trimmers[worker].trim(assignment.cuts[cut], members[cut], variants[cut], variant_of);
    }
  });

  Assignment trimmed{{}, std::move(variant_of)};
  for (Index cut = 0; cut < variants.size(); ++cut) {
    for (const Index pair : members[cut]) trimmed.cut_of[pair] += trimmed.cuts.size();
    for (Index variant = 0; variant < variants[cut].size(); ++variant) {
      trimmed.cuts.add(variants[cut][variant]);
    }
  }
  return merge_equal_cuts(trimmed);
}

}  // namespace

Assignment trim(const Instance& instance, const Assignment& assignment, const Run& run) {
  return instance.network.is_directed() ? trim_by<DirectedTrimmer>(instance, assignment, run)
                                        : trim_by<UndirectedTrimmer>(instance, assignment, run);
}

}  // namespace blindcut::multicut
