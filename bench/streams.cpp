// The mean cost of random streams of requests under one online rule. One pool serves all streams,
// unless their length is known.
//
// usage: streams multicut GRAPH DEMANDS | setcover FILE | facility FILE
//              | discs FILE POINTS RADIUS
// and then: STREAMS SEED RULE, where RULE is greedy, paper, best or known

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <iostream>
#include <numeric>
#include <optional>
#include <string>
#include <vector>

#include "blindcut/blindcut.hpp"
#include "blindcut/core/detail/random.hpp"

namespace {

using namespace blindcut;

constexpr std::array<std::uint64_t, 5> lengths{3, 10, 30, 100, 300};

struct Trial {
  /// `make(options)` gives an `Online`, and `request(online, element)` what that costs.
  template <class Make, class Request>
  void print(const std::vector<double>& weights, Make make, Request request) const {
    std::vector<double> totals(weights.size());
    std::partial_sum(weights.begin(), weights.end(), totals.begin());
    OnlineOptions options{.control = {.threads = 1}};
    if (rule == "greedy") options.method = Method::cheapest;
    if (rule == "paper") options.method = Method::paper;
    std::optional<decltype(make(options))> fresh;
    std::vector<double> means;
    for (const std::uint64_t length : lengths) {
      if (rule == "known") options.k = length;
      if (!fresh || options.k) fresh.emplace(make(options));
      double cost = 0;
      for (std::uint64_t stream = 0; stream < streams; ++stream) {
        Random random = Random(seed).fork(length).fork(stream);
        auto online = *fresh;
        for (std::uint64_t done = 0; done < length; ++done) {
          const auto drawn =
              std::upper_bound(totals.begin(), totals.end() - 1, random.uniform() * totals.back());
          cost += request(online, static_cast<Index>(drawn - totals.begin()));
        }
      }
      means.push_back(cost / static_cast<double>(streams));
    }
    fmt::print("{{\"lengths\": [{}], \"costs\": [{}]}}\n", fmt::join(lengths, ", "),
               fmt::join(means, ", "));
  }

  template <class Online, class Problem>
  void print_listed(const Problem& problem) const {
    const std::vector weights(problem.element_count(), 1.0);
    print(
        weights, [&](const OnlineOptions& options) { return Online(problem, weights, options); },
        [](Online& online, Index element) { return online.request(element).cost; });
  }

  std::uint64_t streams;
  std::uint64_t seed;
  std::string rule;
};

void print_multicut(const Trial& trial, const Graph& graph, const Demands& demands) {
  trial.print(
      demands.weights(),
      [&](const OnlineOptions& options) { return multicut::Online(graph, demands, options); },
      [&](multicut::Online& online, Index element) {
        const Demand& pair = demands.pairs()[element];
        double cost = 0;
        for (const EdgeId edge : online.request(pair.source, pair.target))
          cost += graph.edge(edge).cost;
        return cost;
      });
}

void print_discs(const Trial& trial, const discs::DiscCover& cover) {
  const std::vector weights(cover.points().size(), 1.0);
  trial.print(
      weights, [&](const OnlineOptions& options) { return discs::Online(cover, weights, options); },
      [&](discs::Online& online, Index point) {
        return online.request(cover.points()[point]).cost;
      });
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const std::vector<std::string> words(argv + 1, argv + argc);
    const std::size_t count = words.size();
    const Trial trial{std::stoull(words.at(count - 3)), std::stoull(words.at(count - 2)),
                      words.back()};
    if (words[0] == "multicut") {
      const Graph graph = read_graph(words[1]);
      print_multicut(trial, graph, read_demands(words[2], graph));
    } else if (words[0] == "setcover") {
      trial.print_listed<setcover::Online>(read_sets(words[1]).problem);
    } else if (words[0] == "facility") {
      trial.print_listed<facility::Online>(read_facilities(words[1]).problem);
    } else {
      ReadOptions reading;
      reading.radius = std::stod(words.at(3));
      const discs::Stations stations = read_stations(words[1], reading).stations;
      print_discs(trial, {stations, read_points(words[2], stations.surface()).positions});
    }
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
