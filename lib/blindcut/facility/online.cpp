#include "blindcut/facility/online.hpp"

#include <array>
#include <span>
#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/facility/detail/facility_search.hpp"
#include "blindcut/universal/detail/tuning.hpp"

namespace blindcut::facility {

Online::Online(Facilities facilities, const std::vector<double>& weights,
               const OnlineOptions& options)
    : facilities_(std::move(facilities)),
      schedule_(sibling_of(facilities_).schedule(weights, options, outlook_)) {}

Offer Online::request(Index client) {
  require_index(client, facilities_.element_count(), "client");
  const Index scheduled = schedule_.next()[client];
  if (outlook_.is_served(client)) return {no_index, 0};
  outlook_.look_from(schedule_.count());
  const Links links = FacilityAccess::useful(facilities_).links();
  const auto opening = [&](Index facility) {
    return outlook_.is_bought(facility) ? 0 : links.costs[facility];
  };
  Offer best;
  links.each_choice(client, [&](Index facility, double fee) {
    const double chance = universal::tuning::trusted_chance(outlook_.chance(facility),
                                                            universal::tuning::choice_trust.items);
    const double price = fee + (opening(facility) * (1 - chance));
    if (price < best.cost) best = {facility, price};
  });
  const auto fee = [&](Index facility) { return links.fee(client, facility).value(); };
  const auto opened = std::span(&best.choice, outlook_.is_bought(best.choice) ? 0 : 1);
  const bool admitted =
      outlook_.admits(opened, fee(best.choice), std::array{scheduled}, fee(scheduled));
  const Index facility = admitted ? best.choice : scheduled;
  const Offer offer{facility, opening(facility) + fee(facility)};
  outlook_.buy(std::array{facility}, std::array{client});
  return offer;
}

}  // namespace blindcut::facility
