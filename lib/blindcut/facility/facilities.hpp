#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "blindcut/core/position.hpp"
#include "blindcut/universal/mapper.hpp"

namespace blindcut::facility {

/// That a facility can serve a client, and what their connection costs.
struct Link {
  Index facility = no_index;
  Index client = no_index;
  double cost = 0;
};

/// Where sites and clients are. A connection costs `distance_price` for each unit of distance in
/// the plane, and for each kilometre on the globe.
struct Places {
  Surface surface = Surface::plane;
  std::vector<Position> sites{};
  std::vector<Position> clients{};
  double distance_price = 1;
};

/// Non-metric facility location: a `CoveringProblem` whose choices are the facilities and whose
/// elements are the clients, on which the mapper is the paper's Algorithm 3. A client that is
/// requested twice connects once. It never changes once made, and copies share their memory.
/// Members that take an index throw `ArgumentError` if it is out of range.
class Facilities {
  struct Data;

 public:
  /// One pass of the mapper; see the concept `Coverage`. Linear in the facility's links.
  class Pass {
   public:
    [[nodiscard]] double ratio(Index facility) const;
    [[nodiscard]] std::vector<Index> members(Index facility) const;
    void remove(Index client);

   private:
    friend class Facilities;
    struct Client {
      Index client;
      double fee;  // times the chance of a request
    };
    template <class Visit>
    double walk(Index facility, Visit visit) const;

    std::span<const double> costs_;
    std::vector<double> masses_;
    std::vector<std::vector<Client>> clients_;
  };

  /// Links may be missing, and of two between the same ends the cheaper counts. Near-linear time.
  /// Throws `ArgumentError` for an end that is out of range, a client without a link, and a cost
  /// outside 0 to 1e100.
  Facilities(std::vector<double> opening_costs, std::size_t client_count, std::vector<Link> links);

  /// Any site can serve any client, at the price of their distance. Near-linear time and memory.
  /// Where the links that could matter are more than about five million, a client is linked only to
  /// its nearest sites and to ever fewer cheap ones further off; see `has_all_links`. Throws
  /// `ArgumentError` also for a position that is not on the surface.
  static Facilities at_places(std::vector<double> opening_costs, Places places);

  /// Null unless it was made `at_places`.
  [[nodiscard]] const Places* places() const;

  /// False if `at_places` left out links that a best plan or solution might use. Lower bounds still
  /// hold for all links, but nothing is proved optimal.
  [[nodiscard]] bool has_all_links() const;

  [[nodiscard]] std::size_t element_count() const;
  [[nodiscard]] std::size_t choice_count() const { return costs().size(); }

  [[nodiscard]] std::size_t link_count() const;

  /// Of opening each facility.
  [[nodiscard]] std::span<const double> costs() const;

  /// Empty if there is no link. Linear in the client's links, as `cheapest` is.
  [[nodiscard]] std::optional<double> connection(Index facility, Index client) const;
  [[nodiscard]] Offer cheapest(Index client) const;

  /// Near-linear time.
  [[nodiscard]] Pass start(std::span<const double> masses, const Forecast& forecast) const;

  /// Of the fixed assignment. Throws `CheckError` if it uses a link that is missing.
  [[nodiscard]] double expected_cost(const Mapping& mapping, const Forecast& forecast) const;

 private:
  friend struct FacilityAccess;
  std::shared_ptr<const Data> data_;
  std::shared_ptr<const Places> places_;
  bool has_all_links_ = true;
};

}  // namespace blindcut::facility
