#include "blindcut/facility/detail/link_matrix.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace blindcut::facility {
namespace {

template <class Item>
ListsOf<Item> listed(std::span<const Link> links, std::size_t count, Index Link::* list,
                     Item Link::* item) {
  return ListsOf<Item>::gather(count, [&](auto put) {
    for (const Link& link : links) put(link.*list, link.*item);
  });
}

}  // namespace

LinkMatrix::LinkMatrix(std::vector<double> opening_costs, std::size_t client_count,
                       std::span<const Link> links)
    : costs(std::move(opening_costs)),
      clients(listed(links, costs.size(), &Link::facility, &Link::client)),
      facilities(listed(links, client_count, &Link::client, &Link::facility)),
      client_fees(listed(links, costs.size(), &Link::facility, &Link::cost)),
      facility_fees(listed(links, client_count, &Link::client, &Link::cost)) {}

Offer LinkMatrix::cheapest(Index client) const {
  Offer offer;
  links().each_choice(client, [&](Index facility, double fee) {
    if (std::pair(costs[facility] + fee, facility) < std::pair(offer.cost, offer.choice))
      offer = {facility, costs[facility] + fee};
  });
  return offer;
}

double LinkMatrix::cost_of(std::span<const Index> open) const {
  const std::vector<double> fees = links().item_plan(links().nearest(open)).fees;
  double cost = std::accumulate(fees.begin(), fees.end(), 0.0);
  for (const Index facility : open) cost += costs[facility];
  return cost;
}

double LinkMatrix::nearest_bound(std::span<const double> chances) const {
  if (facilities.size() == 0) return 0;
  double bound = std::ranges::min(costs) * std::ranges::max(chances);
  for (Index client = 0; client < facilities.size(); ++client)
    bound += facility_fees[client].front() * chances[client];
  return bound * (1 - 1e-10);
}

std::vector<Link> LinkMatrix::links_of(std::span<const Index> kept) const {
  std::vector<Link> list;
  for (Index client = 0; client < kept.size(); ++client) {
    links().each_choice(
        kept[client], [&](Index facility, double fee) { list.push_back({facility, client, fee}); });
  }
  return list;
}

}  // namespace blindcut::facility
