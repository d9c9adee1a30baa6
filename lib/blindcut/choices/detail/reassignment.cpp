#include "blindcut/choices/detail/reassignment.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "blindcut/choices/detail/tuning.hpp"
#include "blindcut/universal/detail/exact_masses.hpp"

namespace blindcut {

Reassignment::Reassignment(const Links& links, const Forecast& forecast, const Mapping& start,
                           const Random& random, Run run)
    : links_(links),
      arrivals_(forecast.arrivals()),
      random_(random),
      run_(std::move(run)),
      mass_(exact_masses(forecast)),
      load_(links.choice_count()),
      paid_(load_),
      rate_(load_),
      mapping_(start),
      queued_(load_.size()),
      leaving_(load_.size()) {
  for (Index element = 0; element < start.size(); ++element) {
    chance_.push_back(arrivals_.chance(mass_[element]));
    fee_.push_back(links.fee(element, start[element]).value());
    load_[start[element]] += mass_[element];
    cost_ += chance_.back() * fee_.back();
  }
  for (Index choice = 0; choice < load_.size(); ++choice) reprice(choice);
}

void Reassignment::reprice(Index choice) {
  const double paid = paid_at(choice, load_[choice]);
  cost_ += paid - std::exchange(paid_[choice], paid);
  rate_[choice] = load_[choice] > 0 ? paid / load_[choice] : 0;
}

void Reassignment::apply(const Move& move) {
  const auto [element, choice, fee] = move;
  history_.push_back({element, mapping_[element], fee_[element]});
  cost_ += chance_[element] * (fee - std::exchange(fee_[element], fee));
  for (const auto& [changed, sign] : {std::pair(mapping_[element], -1), std::pair(choice, 1)}) {
    load_[changed] += sign * mass_[element];
    reprice(changed);
  }
  mapping_[element] = choice;
  steps_ += 4;
}

/// The caller restores `cost_`, which would else drift by rounding.
void Reassignment::undo(std::size_t length) {
  while (history_.size() > length) {
    apply(Move(history_.back()));
    history_.resize(history_.size() - 2);
  }
}

void Reassignment::enqueue(Index choice) {
  if (!queued_[choice]) waiting_.push_back(choice);
  queued_[choice] = true;
}

void Reassignment::enqueue_around(std::size_t first_move) {
  constexpr std::size_t sample = choices::tuning::requeued_choices;
  const auto moves = std::span(history_).subspan(first_move);
  for (const Move& move : moves) enqueue(move.choice);
  for (const Move& move : moves) {
    const auto choices = (*links_.choices)[move.element];
    for (std::size_t at = 0; at < std::min(sample, choices.size()); ++at)
      enqueue(choices.size() <= sample ? choices[at] : random_.pick(choices));
  }
}

/// Its `choice` is `no_index` if the element has one link only.
Reassignment::Move Reassignment::best_other_choice(Index element) {
  Move best{element, no_index, 0};
  double least = std::numeric_limits<double>::infinity();
  links_.each_choice(element, [&](Index choice, double fee) {
    double rise = chance_[element] * fee;
    if (choice == mapping_[element] || rise >= least) return;
    rise += load_[choice] == 0 ? chance_[element] * links_.costs[choice]
                               : paid_at(choice, load_[choice] + mass_[element]) - paid_[choice];
    if (rise >= least) return;
    least = rise;
    best = {element, choice, fee};
  });
  steps_ += 2 + ((*links_.choices)[element].size() / 3);
  return best;
}

/// No part of a group saves more for its mass than the whole group does when it leaves its choice.
void Reassignment::find_candidates(Index choice) {
  candidates_.clear();
  leaving_.clear();
  links_.each_element(choice, [&](Index element, double fee) {
    const Index from = mapping_[element];
    const double saved_fee = chance_[element] * (fee_[element] - fee) / mass_[element];
    if (from == choice || rate_[from] + saved_fee <= 0) return;
    candidates_.push_back({element, fee, saved_fee});
    leaving_[from] += mass_[element];
  });
  for (const Index from : leaving_.keys()) {
    double& amount = leaving_[from];
    amount = (paid_[from] - paid_at(from, load_[from] - amount)) / amount;
  }
  for (Candidate& candidate : candidates_) candidate.rate += leaving_[mapping_[candidate.element]];
  steps_ += 2 + ((*links_.elements)[choice].size() / 3) + (2 * std::uint64_t{leaving_.size()});
}

/// No element saves more for its mass than its whole choice would, and by concavity none adds less
/// here than it would if all came.
bool Reassignment::may_gather(Index choice) {
  double most = 0;
  double mass = 0;
  links_.each_element(choice, [&](Index element, double fee) {
    const Index from = mapping_[element];
    if (from == choice) return;
    double rate = rate_[from];
    if (links_.element_fees != nullptr)
      rate += chance_[element] * (fee_[element] - fee) / mass_[element];
    most = std::max(most, rate);
    mass += rate > 0 ? mass_[element] : 0;
  });
  steps_ += 4 + ((*links_.elements)[choice].size() / 4);
  return most * mass > paid_at(choice, load_[choice] + mass) - paid_[choice];
}

void Reassignment::gather(Index choice) {
  if (!may_gather(choice)) return;
  find_candidates(choice);
  std::erase_if(candidates_, [](const Candidate& candidate) { return candidate.rate <= 0; });
  std::ranges::sort(candidates_, {}, [&](const Candidate& candidate) {
    return std::tuple(-candidate.rate, mapping_[candidate.element], candidate.element);
  });
  double saving_bound = paid_[choice];
  double load = load_[choice];
  std::size_t promising = 0;
  for (std::size_t at = 0; at < candidates_.size(); ++at) {
    saving_bound += candidates_[at].rate * mass_[candidates_[at].element];
    load += mass_[candidates_[at].element];
    const bool ends_group =
        at + 1 == candidates_.size() || candidates_[at + 1].rate != candidates_[at].rate;
    if (ends_group && saving_bound - paid_at(choice, load) > 1e-11 * cost_) promising = at + 1;
  }
  steps_ += 2 * candidates_.size();

  double least = cost_;
  std::size_t kept = history_.size();
  for (const Candidate& candidate : std::span(candidates_).first(promising)) {
    apply({candidate.element, choice, candidate.fee});
    if (!gained_since(least)) continue;
    least = cost_;
    kept = history_.size();
  }
  undo(kept);
  cost_ = least;
}

/// If closing does not pay, each element that gains by leaving alone still leaves.
void Reassignment::close(Index choice, bool forced) {
  const double before = cost_;
  const std::size_t start = history_.size();
  std::vector<Move> moves;
  links_.each_element(choice, [&](Index element, double) {
    if (mapping_[element] != choice) return;
    if (const Move move = best_other_choice(element); move.choice != no_index)
      apply(moves.emplace_back(move));
  });
  if (forced || gained_since(before)) return;
  undo(start);
  cost_ = before;
  for (const Move& move : moves) {
    const double cost = cost_;
    apply(move);
    if (gained_since(cost)) continue;
    undo(history_.size() - 1);
    cost_ = cost;
  }
}

void Reassignment::descend_queued(std::uint64_t deadline) {
  for (std::uint64_t next_poll = steps_ + choices::tuning::steps_between_polls; !waiting_.empty();
       waiting_.pop_front()) {
    const Index choice = waiting_.front();
    queued_[choice] = false;
    if (steps_ >= next_poll && steps_ < deadline) {
      next_poll = steps_ + choices::tuning::steps_between_polls;
      if (run_.stopped()) deadline = 0;
    }
    if (steps_ >= deadline) continue;
    const std::size_t start = history_.size();
    if (load_[choice] > 0) close(choice, false);
    gather(choice);
    enqueue_around(start);
  }
}

void Reassignment::descend(std::uint64_t steps) {
  const std::uint64_t deadline = steps_ + steps;
  for (double before = std::numeric_limits<double>::infinity();
       gained_since(before) && steps_ < deadline && !run_.stopped();) {
    before = cost_;
    for (const Index choice : mapping_) enqueue(choice);
    for (const Index choice : random_.permutation(load_.size())) enqueue(choice);
    descend_queued(deadline);
    history_.clear();
  }
}

void Reassignment::shake(std::uint64_t steps) {
  const std::uint64_t deadline = steps_ + steps;
  while (steps_ < deadline && !run_.stopped()) {
    const double before = cost_;
    const Index element = random_.below(mapping_.size());
    steps_ += 10;
    if (random_.chance(choices::tuning::closing_chance)) {
      close(mapping_[element], true);
    } else {
      const auto choices = (*links_.choices)[element];
      const auto unit_cost = [&](Index choice) {
        return links_.costs[choice] / static_cast<double>((*links_.elements)[choice].size());
      };
      const Index choice = std::ranges::min(
          {random_.pick(choices), random_.pick(choices), random_.pick(choices)}, {}, unit_cost);
      find_candidates(choice);
      for (const Candidate& candidate : candidates_)
        apply({candidate.element, choice, candidate.fee});
    }
    enqueue_around(0);
    descend_queued(deadline);
    if (cost_ > before) {
      undo(0);
      cost_ = before;
    }
    history_.clear();
  }
}

}  // namespace blindcut
