#pragma once

#include <span>
#include <vector>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/core/solution.hpp"
#include "blindcut/facility/facilities.hpp"

namespace blindcut::facility {

/// Facilities as the algorithms want them: both directions, and no checks.
struct LinkMatrix {
  /// Each client's links come in the order of rising cost.
  LinkMatrix(std::vector<double> opening_costs, std::size_t client_count,
             std::span<const Link> links);

  [[nodiscard]] Links links() const {
    return {costs, &clients, &facilities, &client_fees, &facility_fees};
  }
  [[nodiscard]] Offer cheapest(Index client) const;

  /// Of opening these, which serve every client, and connecting each to its nearest.
  [[nodiscard]] double cost_of(std::span<const Index> open) const;

  /// What is paid at least, whatever other links there are that are no cheaper: each client's first
  /// link and the cheapest opening. `chances` are by client.
  [[nodiscard]] double nearest_bound(std::span<const double> chances) const;

  /// The links of some clients, which are numbered in the given order.
  [[nodiscard]] std::vector<Link> links_of(std::span<const Index> kept) const;

  std::vector<double> costs;
  Lists clients;     ///< By facility.
  Lists facilities;  ///< By client, the nearest first.
  ListsOf<double> client_fees;
  ListsOf<double> facility_fees;
};

/// The library's own way into `Facilities`.
struct FacilityAccess {
  static const LinkMatrix& all(const Facilities& facilities);

  /// Without the links that cost as much as opening another facility for the client alone. No best
  /// plan or solution needs those.
  static const LinkMatrix& useful(const Facilities& facilities);
};

}  // namespace blindcut::facility
