#include "blindcut/facility/online.hpp"

#include <utility>

#include "blindcut/core/detail/require.hpp"
#include "blindcut/facility/detail/facility_search.hpp"

namespace blindcut::facility {

Online::Online(Facilities facilities, const std::vector<double>& weights,
               const OnlineOptions& options)
    : facilities_(std::move(facilities)),
      schedule_(sibling_of(facilities_).schedule(weights, options, Run(options.control))),
      open_(facilities_.choice_count()),
      connected_(facilities_.element_count()) {}

Offer Online::request(Index client) {
  require_index(client, connected_.size(), "client");
  const Index facility = schedule_.next()[client];
  if (connected_[client]) return {no_index, 0};
  const double opening = open_[facility] ? 0 : facilities_.costs()[facility];
  open_[facility] = connected_[client] = true;
  return {facility, opening + facilities_.connection(facility, client).value()};
}

}  // namespace blindcut::facility
