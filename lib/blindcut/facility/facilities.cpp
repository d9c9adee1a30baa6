#include "blindcut/facility/facilities.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/require.hpp"
#include "blindcut/facility/detail/link_matrix.hpp"
#include "blindcut/facility/detail/near_links.hpp"
#include "blindcut/facility/detail/tuning.hpp"

namespace blindcut::facility {

struct Facilities::Data {
  LinkMatrix all;
  LinkMatrix useful;
};

const LinkMatrix& FacilityAccess::all(const Facilities& facilities) {
  return facilities.data_->all;
}
const LinkMatrix& FacilityAccess::useful(const Facilities& facilities) {
  return facilities.data_->useful;
}

Facilities::Facilities(std::vector<double> opening_costs, std::size_t client_count,
                       std::vector<Link> links) {
  const auto require_cost = [](double cost) {
    require(cost >= 0 && cost <= limits::cost, "a cost is 0 to {}, not {}", limits::cost, cost);
  };
  std::ranges::for_each(opening_costs, require_cost);
  for (const Link& link : links) {
    require_index(link.facility, opening_costs.size(), "facility");
    require_index(link.client, client_count, "client");
    require_cost(link.cost);
  }
  std::ranges::sort(links, {}, [](const Link& link) {
    return std::tuple(link.client, link.cost, link.facility);
  });
  std::vector<Index> last_client(opening_costs.size(), no_index);
  std::erase_if(links, [&](const Link& link) {
    return std::exchange(last_client[link.facility], link.client) == link.client;
  });
  LinkMatrix all(std::move(opening_costs), client_count, links);
  std::vector<Offer> cheapest_offers;
  for (Index client = 0; client < client_count; ++client) {
    require(!all.facilities[client].empty(), "no facility has a link to client {}", client);
    cheapest_offers.push_back(all.cheapest(client));
  }
  std::erase_if(links, [&](const Link& link) {
    return link.cost >= cheapest_offers[link.client].cost &&
           link.facility != cheapest_offers[link.client].choice;
  });
  LinkMatrix useful(all.costs, client_count, links);
  data_ = std::make_shared<const Data>(Data{std::move(all), std::move(useful)});
}

Facilities Facilities::at_places(std::vector<double> opening_costs, Places places) {
  require(opening_costs.size() == places.sites.size(), "there are {} opening costs for {} sites",
          opening_costs.size(), places.sites.size());
  require(places.distance_price >= 0 && places.distance_price <= limits::cost,
          "the price of distance is 0 to {}, not {}", limits::cost, places.distance_price);
  NearLinks near = near_links(opening_costs, places, tuning::most_place_links);
  Facilities made(std::move(opening_costs), places.clients.size(), std::move(near.links));
  made.places_ = std::make_shared<const Places>(std::move(places));
  made.has_all_links_ = near.are_all;
  return made;
}

const Places* Facilities::places() const { return places_.get(); }

bool Facilities::has_all_links() const { return has_all_links_; }

std::size_t Facilities::element_count() const { return data_->all.facilities.size(); }

std::size_t Facilities::link_count() const { return data_->all.clients.item_count(); }

std::span<const double> Facilities::costs() const { return data_->all.costs; }

std::optional<double> Facilities::connection(Index facility, Index client) const {
  require_index(facility, choice_count(), "facility");
  require_index(client, element_count(), "client");
  return data_->all.links().fee(client, facility);
}

Offer Facilities::cheapest(Index client) const {
  require_index(client, element_count(), "client");
  return data_->useful.cheapest(client);
}

double Facilities::expected_cost(const Mapping& mapping, const Forecast& forecast) const {
  return data_->all.links().item_plan(mapping).expected_cost(forecast);
}

/// Each client's own chance of a request stands for the paper's min{1, k/n}.
Facilities::Pass Facilities::start(std::span<const double> masses, const Forecast& forecast) const {
  require(masses.size() == element_count() && forecast.size() == element_count(),
          "the forecast has {} elements for {} clients", forecast.size(), element_count());
  std::vector<double> chances;
  for (const double mass : forecast.masses()) chances.push_back(forecast.arrivals().chance(mass));
  Pass pass;
  pass.costs_ = costs();
  pass.masses_.assign(masses.begin(), masses.end());
  for (Index facility = 0; facility < choice_count(); ++facility) {
    auto& clients = pass.clients_.emplace_back();
    data_->useful.links().each_element(facility, [&](Index client, double fee) {
      clients.push_back({client, fee * chances[client]});
    });
    std::ranges::sort(clients, {}, [&](const Pass::Client& each) {
      return std::pair(each.fee / masses[each.client], each.client);
    });
  }
  return pass;
}

/// Takes the unmapped clients in order for as long as they lower the ratio, and returns that.
template <class Visit>
double Facilities::Pass::walk(Index facility, Visit visit) const {
  require_index(facility, clients_.size(), "facility");
  double cost = costs_[facility];
  double mass = 0;
  for (const auto [client, fee] : clients_[facility]) {
    if (masses_[client] == 0) continue;
    if (fee * mass > cost * masses_[client]) break;
    cost += fee;
    mass += masses_[client];
    visit(client);
  }
  return mass > 0 ? cost / mass : std::numeric_limits<double>::infinity();
}

double Facilities::Pass::ratio(Index facility) const {
  return walk(facility, [](Index) {});
}

std::vector<Index> Facilities::Pass::members(Index facility) const {
  std::vector<Index> members;
  walk(facility, [&](Index client) { members.push_back(client); });
  return members;
}

void Facilities::Pass::remove(Index client) {
  require_index(client, masses_.size(), "client");
  masses_[client] = 0;
}

}  // namespace blindcut::facility
