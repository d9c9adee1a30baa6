#include "blindcut/facility/detail/place_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "blindcut/choices/detail/best_group.hpp"
#include "blindcut/choices/detail/price_bound.hpp"
#include "blindcut/core/detail/limits.hpp"
#include "blindcut/core/detail/surface.hpp"
#include "blindcut/facility/detail/tuning.hpp"

namespace blindcut::facility {
namespace {

/// A k-d tree of balls, which finds those that hold a point.
class Balls {
 public:
  struct Ball {
    Spot centre;
    double radius;
    Index client;
  };

  explicit Balls(std::vector<Ball> balls) : balls_(std::move(balls)), boxes_(balls_.size()) {
    build(0, balls_.size());
  }

  template <class Visit>
  void each_around(const Spot& spot, Visit visit) const {
    search(0, balls_.size(), spot, visit);
  }

 private:
  /// The middle ball of a range divides it, and has the box around all of them.
  void build(std::size_t begin, std::size_t end) {
    if (begin == end) return;
    const auto range = std::span(balls_).subspan(begin, end - begin);
    const std::size_t middle = (begin + end) / 2;
    auto& [low, high] = boxes_[middle];
    low = high = range.front().centre;
    std::size_t widest = 0;
    for (std::size_t axis = 0; axis < low.size(); ++axis) {
      for (const Ball& ball : range) {
        low.at(axis) = std::min(low.at(axis), ball.centre.at(axis) - ball.radius);
        high.at(axis) = std::max(high.at(axis), ball.centre.at(axis) + ball.radius);
      }
      if (high.at(axis) - low.at(axis) > high.at(widest) - low.at(widest)) widest = axis;
    }
    std::ranges::nth_element(
        range, range.begin() + static_cast<std::ptrdiff_t>(middle - begin), {},
        [&](const Ball& ball) { return std::pair(ball.centre.at(widest), ball.client); });
    build(begin, middle);
    build(middle + 1, end);
  }

  template <class Visit>
  void search(std::size_t begin, std::size_t end, const Spot& spot, Visit& visit) const {
    if (begin == end) return;
    const std::size_t middle = (begin + end) / 2;
    const auto& [low, high] = boxes_[middle];
    const Ball& ball = balls_[middle];
    double square = 0;
    for (std::size_t axis = 0; axis < spot.size(); ++axis) {
      if (spot.at(axis) < low.at(axis) || spot.at(axis) > high.at(axis)) return;
      square += (spot.at(axis) - ball.centre.at(axis)) * (spot.at(axis) - ball.centre.at(axis));
    }
    if (square <= ball.radius * ball.radius) visit(ball.client);
    search(begin, middle, spot, visit);
    search(middle + 1, end, spot, visit);
  }

  std::vector<Ball> balls_;
  std::vector<std::array<Spot, 2>> boxes_;
};

/// The Lagrangian bound of these multipliers with all links; 0 if the run stops.
double value_with_all_links(std::span<const double> costs, const Places& places,
                            const Forecast& forecast, std::span<const double> chances,
                            std::span<const double> multipliers, const Run& run) {
  const bool on_globe = places.surface == Surface::globe;
  const double price = places.distance_price / (on_globe ? 1000 : 1);
  double total = 0;
  std::vector<Balls::Ball> reaches;
  for (Index client = 0; client < chances.size(); ++client) {
    if (chances[client] == 0 || multipliers[client] == 0) continue;
    total += multipliers[client];
    // A chord is no longer than the way on the surface. The margins are for rounding.
    const double reach = multipliers[client] / chances[client];
    reaches.push_back({in_space(places.surface, places.clients[client]),
                       reach >= limits::cost
                           ? 1e150
                           : std::min(1e150, (reach / price * (1 + 1e-9)) + (on_globe ? 1 : 0)),
                       client});
  }
  const Balls balls(std::move(reaches));
  std::vector<double> gains(costs.size(), total);
  PerWorker<std::vector<Bidder>> scratch(run);
  run.for_each(costs.size(), [&](std::size_t site, unsigned worker) {
    if (run.stopped()) return;
    std::vector<Bidder>& bidders = scratch[worker];
    bidders.clear();
    balls.each_around(in_space(places.surface, places.sites[site]), [&](Index client) {
      const double fee =
          std::min(limits::cost,
                   price * distance(places.surface, places.clients[client], places.sites[site]));
      const double net = multipliers[client] - (fee * chances[client]);
      if (net > 0) bidders.push_back({client, net, forecast.masses()[client], chances[client]});
    });
    gains[site] = best_group(bidders, costs[site], forecast.arrivals()).gain;
  });
  return std::max(0.0, (total * (1 - 1e-10)) - std::accumulate(gains.begin(), gains.end(), 0.0));
}

}  // namespace

double place_bound(const LinkMatrix& matrix, const Places& places, const Forecast& forecast,
                   double known, std::uint64_t steps, const Run& run) {
  std::vector<double> chances;
  for (const double mass : forecast.masses()) chances.push_back(forecast.arrivals().chance(mass));
  double best = matrix.nearest_bound(chances);
  const PriceBound found = price_bound(matrix.links(), forecast, known, known, steps,
                                       run.for_share_of_time(tuning::selection_share_of_time));
  double last = 0;
  for (const double share : tuning::multiplier_shares) {
    std::vector<double> multipliers = found.prices;
    for (Index client = 0; client < chances.size(); ++client) {
      const double nearest = matrix.facility_fees[client].front() * chances[client];
      multipliers[client] = nearest + (share * std::max(0.0, multipliers[client] - nearest));
    }
    const double bound =
        value_with_all_links(matrix.costs, places, forecast, chances, multipliers, run);
    best = std::max(best, bound);
    if (bound < std::exchange(last, bound) || bound > tuning::kept_bound * found.bound ||
        run.stopped())
      break;
  }
  return best;
}

Solution with_place_bound(Solution solution, const LinkMatrix& matrix, const Places& places,
                          std::uint64_t steps, const Run& run) {
  const Forecast certain(std::vector(places.clients.size(), 1.0), Arrivals::independent());
  solution.lower_bound = std::min(
      solution.cost,
      place_bound(matrix, places, certain, solution.cost, tuning::place_bound_steps(steps), run));
  solution.optimal = solution.cost == 0;
  return solution;
}

Places with_clients(const Places& places, std::span<const Index> clients) {
  Places some{places.surface, places.sites, {}, places.distance_price};
  for (const Index client : clients) some.clients.push_back(places.clients[client]);
  return some;
}

}  // namespace blindcut::facility
