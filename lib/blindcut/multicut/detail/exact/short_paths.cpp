#include "blindcut/multicut/detail/exact/short_paths.hpp"

#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "blindcut/multicut/detail/exact/tuning.hpp"

namespace blindcut::multicut {
namespace {

constexpr double too_short = 1 - 1e-6;

}  // namespace

ShortPaths::ShortPaths(const Instance& instance)
    : network_(instance.network), reached_(network_.node_count()), wanted_(network_.node_count()) {
  std::vector<Index> pair_count(network_.node_count());
  for (const Demand& pair : instance.pairs) {
    ++pair_count[pair.source];
    ++pair_count[pair.target];
  }
  targets_ = Lists::gather(network_.node_count(), [&](auto put) {
    for (const auto& [a, b, weight] : instance.pairs) {
      network_.is_directed() || std::pair(pair_count[a], a) > std::pair(pair_count[b], b)
          ? put(a, b)
          : put(b, a);
    }
  });
  sources_ = all_indices(network_.node_count());
  std::erase_if(sources_, [&](Index node) { return targets_[node].empty(); });
}

/// Dijkstra's search under `weights`, which are the lengths with a tie-break.
Lists ShortPaths::paths_from(Index source, std::span<const double> weights,
                             std::span<const double> lengths) {
  wanted_.clear();
  for (const Index target : targets_[source]) wanted_.insert(target);
  reached_.clear();
  reached_[source].distance = 0;
  using Waiting = std::pair<double, Index>;
  std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> waiting;
  waiting.emplace(0, source);
  Lists paths;
  std::vector<Index> path;
  for (Index left = wanted_.size(); left > 0 && !waiting.empty();) {
    const auto [distance, node] = waiting.top();
    waiting.pop();
    if (distance > reached_[node].distance) continue;
    if (wanted_.contains(node)) {
      --left;
      path.clear();
      double length = 0;
      for (Index at = node; at != source; at = reached_[at].back.head) {
        if (network_.cost(reached_[at].back.edge()) == uncuttable) continue;
        path.push_back(reached_[at].back.edge());
        length += lengths[path.back()];
      }
      std::sort(path.begin(), path.end());
      if (length < too_short) paths.add(path);
    }
    for (const Arc& arc : network_.arcs(node)) {
      if (!network_.allows(arc.dart)) continue;
      const double through = distance + weights[arc.edge()];
      if (through >= 1 || through >= reached_[arc.head].distance) continue;
      reached_[arc.head] = {through, {node, arc.dart}};
      waiting.emplace(through, arc.head);
    }
    steps_ += 2 + network_.arcs(node).size();
  }
  return paths;
}

Lists ShortPaths::find(std::span<const double> lengths, std::vector<double> spare,
                       std::span<const Index> best_cut, std::size_t wanted, const Run& run) {
  double typical = 1e-300;
  for (const Index edge : best_cut)
    typical += network_.cost(edge) / static_cast<double>(best_cut.size());
  std::vector<double> plain(lengths.begin(), lengths.end());
  for (double& length : plain) length = std::max(length, 0.0) + 1e-13;
  plain.resize(network_.edge_count());
  std::vector<double> base = plain;
  for (const Index edge : best_cut) base[edge] += tuning::best_cut_penalty;
  std::vector<double> weights(base.size());
  const auto reweigh = [&](Index edge) {
    weights[edge] =
        base[edge] + (tuning::path_tie_break / (0.03 + (std::max(spare[edge], 0.0) / typical)));
  };
  for (Index edge = 0; edge < lengths.size(); ++edge) reweigh(edge);
  steps_ += weights.size();

  Lists found;
  std::vector<Index> sources = sources_;
  std::rotate(sources.begin(),
              sources.begin() + static_cast<std::ptrdiff_t>(next_source_ % sources.size()),
              sources.end());
  const auto sweep = [&](std::span<const double> tried) {
    std::erase_if(sources, [&](Index source) {
      if (found.size() >= wanted || run.stopped()) return true;
      ++next_source_;
      const Lists paths = paths_from(source, tried, lengths);
      for (Index at = 0; at < paths.size(); ++at) {
        double room = uncuttable;
        for (const Index edge : paths[at])
          room = std::min(room, std::max(spare[edge], 0.3 * network_.cost(edge)));
        for (const Index edge : paths[at]) {
          if (spare[edge] <= 0) base[edge] += tuning::path_tie_break * 10;
          spare[edge] -= room;
          reweigh(edge);
        }
        found.add(paths[at]);
      }
      return paths.size() == 0;
    });
  };
  for (int repeat = 0; repeat < tuning::path_sweeps && !sources.empty(); ++repeat) sweep(weights);
  if (found.size() > 0) return found;
  sources = sources_;
  sweep(plain);
  return found;
}

}  // namespace blindcut::multicut
