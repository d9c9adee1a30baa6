// A covering problem of one's own: links are requested, and a guard at either end watches a link.

#include <algorithm>
#include <array>
#include <blindcut/universal/online.hpp>
#include <cmath>
#include <iostream>

using blindcut::Forecast, blindcut::Index, blindcut::Mapping;

struct VertexCover {
  std::vector<double> costs;                // of a guard at each node
  std::vector<std::array<Index, 2>> links;  // each with its lower end first

  struct Pass {
    const VertexCover& problem;
    std::vector<double> mass;  // of each link that has no guard yet

    std::vector<Index> members(Index node) const {
      std::vector<Index> open;
      for (Index link = 0; link < mass.size(); ++link) {
        if (mass[link] > 0 && std::ranges::count(problem.links[link], node) > 0)
          open.push_back(link);
      }
      return open;
    }
    double ratio(Index node) const {
      double total = 0;
      for (const Index link : members(node)) total += mass[link];
      return total > 0 ? problem.costs[node] / total : INFINITY;
    }
    void remove(Index link) { mass[link] = 0; }
  };

  std::size_t choice_count() const { return costs.size(); }
  blindcut::Offer cheapest(Index link) const {
    const Index node = std::ranges::min(links[link], {}, [&](Index end) { return costs[end]; });
    return {node, costs[node]};
  }
  Pass start(std::span<const double> masses, const Forecast&) const {
    return {*this, {masses.begin(), masses.end()}};
  }
  double expected_cost(const Mapping& mapping, const Forecast& forecast) const {
    return forecast.expected_cost(mapping, costs);
  }
};

int main() try {
  const VertexCover star{{3, 1, 1, 1, 1, 1, 1}, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}}};
  const std::vector<double> weights(star.links.size(), 1);
  for (const unsigned k : {1U, 20U}) {
    const Forecast forecast(weights, blindcut::Arrivals::draws(k));
    const Mapping mapping = blindcut::universal_mapping(star, forecast);
    std::cout << "k = " << k << ": link 0 is watched from node " << mapping[0] << '\n';
  }
  blindcut::OnlineSchedule schedule = blindcut::online_schedule(star, weights);
  for (const Index link : {2U, 4U, 0U, 5U, 1U}) {
    std::cout << "online: link " << link << " is watched from node " << schedule.next()[link]
              << '\n';
  }
} catch (const blindcut::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
