#include "blindcut/setcover/detail/cover_matrix.hpp"

#include <algorithm>
#include <memory>
#include <utility>

namespace blindcut::setcover {

double CoverMatrix::cost_of(std::span<const Index> sets) const {
  double cost = 0;
  for (const Index set : sets) cost += costs[set];
  return cost;
}

CoverMatrix CoverMatrix::with_sets(std::span<const Index> sets) const {
  CoverMatrix part;
  for (const Index set : sets) {
    part.costs.push_back(costs[set]);
    part.elements.add(elements[set]);
  }
  part.sets_with = transpose(part.elements, element_count());
  return part;
}

CoverMatrix CoverMatrix::with_elements(std::span<const Index> kept) const {
  CoverMatrix part{costs, {}, {}};
  for (const Index element : kept) part.sets_with.add(sets_with[element]);
  part.elements = transpose(part.sets_with, set_count());
  return part;
}

std::vector<Index> CoverMatrix::completed(std::vector<Index> sets) const {
  sort_unique(sets);
  std::vector<Index> cover_count(element_count());
  const auto count = [&](Index set) {
    for (const Index element : elements[set]) ++cover_count[element];
  };
  std::ranges::for_each(sets, count);
  for (Index element = 0; element < element_count(); ++element) {
    if (cover_count[element] > 0) continue;
    count(sets.emplace_back(
        std::ranges::min(sets_with[element], {}, [&](Index set) { return costs[set]; })));
  }
  sort_by(sets, [&](Index set) { return std::pair(-costs[set], elements[set].size()); });
  std::vector<Index> needed;
  for (const Index set : sets) {
    if (std::ranges::any_of(elements[set],
                            [&](Index element) { return cover_count[element] == 1; })) {
      needed.push_back(set);
      continue;
    }
    for (const Index element : elements[set]) --cover_count[element];
  }
  std::sort(needed.begin(), needed.end());
  return needed;
}

const CoverMatrix& SystemAccess::matrix(const SetSystem& system) { return *system.data_; }

SetSystem SystemAccess::wrap(CoverMatrix matrix) {
  SetSystem system(0, {});
  system.data_ = std::make_shared<const CoverMatrix>(std::move(matrix));
  return system;
}

}  // namespace blindcut::setcover
