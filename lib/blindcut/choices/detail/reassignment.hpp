#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "blindcut/choices/detail/links.hpp"
#include "blindcut/core/detail/random.hpp"
#include "blindcut/core/detail/run.hpp"

namespace blindcut {

/// Iterated local search on the exact expected cost of a mapping.
///
/// The cost of a choice is concave in its load, so single elements seldom gain by moving. The moves
/// are therefore about a choice: it *gathers* the elements that save the most elsewhere, or it
/// *closes* and sends each of its elements to the next best choice. Only choices near a change are
/// looked at again.
class Reassignment {
 public:
  /// Refers to `links`.
  Reassignment(const Links& links, const Forecast& forecast, const Mapping& start,
               const Random& random, Run run);

  /// Takes gains until there are none, or for about `steps`.
  void descend(std::uint64_t steps);

  /// For about `steps`: perturbs by a random move, descends, and goes back if the cost has risen.
  void shake(std::uint64_t steps);

  [[nodiscard]] const Mapping& mapping() const { return mapping_; }
  [[nodiscard]] double cost() const { return cost_; }

 private:
  struct Move {
    Index element;
    Index choice;
    double fee;
  };
  struct Candidate {
    Index element;
    double fee;
    double rate;  // at least what it saves, for each unit of its mass
  };

  [[nodiscard]] double paid_at(Index choice, double load) const {
    return links_.costs[choice] * arrivals_.chance(load);
  }
  [[nodiscard]] bool gained_since(double cost) const { return cost_ < cost * (1 - 1e-11); }
  void reprice(Index choice);
  void apply(const Move& move);
  void undo(std::size_t length);
  void enqueue(Index choice);
  void enqueue_around(std::size_t first_move);
  [[nodiscard]] Move best_other_choice(Index element);
  void find_candidates(Index choice);
  [[nodiscard]] bool may_gather(Index choice);
  void gather(Index choice);
  void close(Index choice, bool forced);
  void descend_queued(std::uint64_t deadline);

  Links links_;
  Arrivals arrivals_;
  Random random_;
  Run run_;
  std::vector<double> mass_;    // by element
  std::vector<double> chance_;  // by element
  std::vector<double> fee_;     // by element, of its present link
  std::vector<double> load_;    // by choice
  std::vector<double> paid_;    // by choice
  std::vector<double> rate_;    // by choice: what it pays for each unit of its load
  Mapping mapping_;
  double cost_ = 0;
  std::vector<Move> history_;  // where each moved element was
  std::deque<Index> waiting_;
  std::vector<bool> queued_;
  std::vector<Candidate> candidates_;
  SparseMap<double> leaving_;
  std::uint64_t steps_ = 0;
};

}  // namespace blindcut
