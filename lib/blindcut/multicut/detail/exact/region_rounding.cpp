#include <unordered_set>
#include <utility>

#include "blindcut/core/detail/disjoint_sets.hpp"
#include "blindcut/graph/detail/node_pairs.hpp"
#include "blindcut/multicut/detail/exact/rounding.hpp"
#include "blindcut/multicut/detail/model/partners.hpp"

namespace blindcut::multicut {
namespace {

class RegionRounding final : public Rounding {
 public:
  explicit RegionRounding(const Instance& instance)
      : network_(instance.network), partners_(instance) {}

  [[nodiscard]] std::optional<Rounded> round(std::span<const Index> order, std::size_t,
                                             double to_beat) const override {
    // A region's terminals form a ring, and the region with fewer pairs is the one that is
    // searched.
    DisjointSets regions(network_.node_count());
    std::vector<Index> next = all_indices(network_.node_count());
    std::vector<std::size_t> pair_count(network_.node_count());
    for (Index node = 0; node < next.size(); ++node) pair_count[node] = partners_.of(node).size();
    std::unordered_set<std::uint64_t> known_apart;
    const auto must_stay_apart = [&](Index small, Index large) {
      if (known_apart.contains(pair_key(small, large))) return true;
      Index node = small;
      do {
        for (const Partner& partner : partners_.of(node)) {
          if (regions.find(partner.node) == large)
            return known_apart.insert(pair_key(small, large)).second;
        }
      } while ((node = next[node]) != small);
      return false;
    };
    std::vector<Index> cut;
    double cost = 0;
    for (const Index edge : order) {
      Index small = regions.find(network_.edge(edge).source);
      Index large = regions.find(network_.edge(edge).target);
      if (small == large) continue;
      if (pair_count[small] > pair_count[large]) std::swap(small, large);
      if (pair_count[small] > 0 && must_stay_apart(small, large)) {
        cut.push_back(edge);
        cost += network_.cost(edge);
        if (cost >= to_beat) return std::nullopt;
        continue;
      }
      regions.unite(large, small);
      if (pair_count[small] > 0) std::swap(next[small], next[large]);
      pair_count[large] += pair_count[small];
    }
    return Rounded{std::move(cut), cost, regions.labels()};
  }

 private:
  const Network& network_;
  Partners partners_;
};

}  // namespace

std::unique_ptr<Rounding> region_rounding(const Instance& instance) {
  return std::make_unique<RegionRounding>(instance);
}

}  // namespace blindcut::multicut
