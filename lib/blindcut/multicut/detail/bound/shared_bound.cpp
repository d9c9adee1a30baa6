#include "blindcut/multicut/detail/bound/shared_bound.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <memory>
#include <utility>

#include "blindcut/multicut/detail/bound/saddle_point.hpp"
#include "blindcut/multicut/detail/bound/tuning.hpp"

namespace blindcut::multicut {
namespace {

class LoadBranching {
 public:
  LoadBranching(const BoundTask& task, std::uint64_t rounds, const Run& run)
      : saddle_(task.instance, task.arrivals), task_(task), rounds_(rounds), run_(run) {}

  double bound() {
    std::vector<Part> parts{root()};
    const std::size_t most_states =
        tuning::most_share_cells / parts.front().start->rates.item_count();
    while (!spent() && !close(parts.front()) && parts.front().split.edge != no_index) {
      std::ranges::pop_heap(parts, std::greater(), &Part::bound);
      std::array halves{parts.back(), parts.back()};
      parts.pop_back();
      const auto [edge, load] = halves[0].split;
      halves[0].curves[edge] = halves[0].curves[edge].up_to(load);
      halves[1].curves[edge] = halves[1].curves[edge].from(load);
      const std::uint64_t rounds = tuning::rounds_per_branch * (halves[0].is_own_start ? 1 : 2);
      run_.for_each(halves.size(), [&](std::size_t at, unsigned) {
        Part& half = halves.at(at);
        SaddlePoint::State state = *half.start;
        advance(half, state, rounds, run_.nested());
        half.is_own_start = parts.size() < most_states;
        if (half.is_own_start) half.start = std::make_shared<SaddlePoint::State>(std::move(state));
      });
      count(2 * rounds);
      for (Part& half : halves) {
        parts.push_back(std::move(half));
        std::ranges::push_heap(parts, std::greater(), &Part::bound);
      }
    }
    return parts.front().bound;
  }

 private:
  /// The plans whose loads lie within the ranges of some curves.
  struct Part {
    std::vector<Curve> curves;
    std::shared_ptr<const SaddlePoint::State> start{};  // an ancestor's, once memory is full
    bool is_own_start = true;
    double bound = 0;
    SaddlePoint::Split split{};
  };

  [[nodiscard]] bool spent() const { return done_ >= rounds_ || run_.stopped(); }

  void count(std::uint64_t rounds) {
    done_ += rounds;
    run_.report("branching on the loads",
                std::min(1.0, static_cast<double>(done_) / static_cast<double>(rounds_)));
  }

  /// Early on, it is worth trying to prove the plan optimal.
  [[nodiscard]] bool close(const Part& part) const {
    return part.bound >= task_.plan_cost * (1 - (done_ > rounds_ / 5 ? 1e-4 : 1e-10));
  }

  /// Returns how far the new proof is from the best one before it.
  double advance(Part& part, SaddlePoint::State& state, std::uint64_t rounds,
                 const Run& run) const {
    for (; rounds > 0 && !run.stopped(); --rounds) saddle_.step(state, part.curves);
    const double proved = saddle_.proved_bound(state, part.curves, run);
    part.split = saddle_.best_split(state, part.curves);
    return std::abs(proved - std::exchange(part.bound, std::max(part.bound, proved)));
  }

  Part root() {
    Part part{std::vector(task_.instance.finite_costs().size(), Curve(task_.arrivals))};
    SaddlePoint::State state = saddle_.start();
    for (bool settled = false; !settled && !spent() && !close(part);) {
      const std::uint64_t rounds = 10 + (done_ / 4);
      const double change = advance(part, state, rounds, run_);
      count(rounds);
      settled = done_ > tuning::first_rounds &&
                change < tuning::least_gap_closed * (task_.plan_cost - part.bound);
    }
    part.start = std::make_shared<SaddlePoint::State>(std::move(state));
    return part;
  }

  SaddlePoint saddle_;
  BoundTask task_;
  std::uint64_t rounds_;
  std::uint64_t done_ = 0;
  Run run_;
};

}  // namespace

double shared_cost_bound(const BoundTask& task, const Run& run) {
  const Network& network = task.instance.network;
  const std::uint64_t cells =
      task.instance.pairs.size() * std::max(network.edge_count(), network.node_count());
  if (cells > tuning::share_cells(task.steps)) return 0;
  const std::uint64_t rounds = task.steps / std::max(4 * cells, tuning::least_round_steps);
  return LoadBranching(task, rounds, run).bound();
}

}  // namespace blindcut::multicut
