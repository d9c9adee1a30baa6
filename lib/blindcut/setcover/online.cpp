#include "blindcut/setcover/online.hpp"

#include <algorithm>
#include <utility>

#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::setcover {

Online::Online(SetSystem system, const std::vector<double>& weights, const OnlineOptions& options)
    : system_(std::move(system)),
      schedule_(sibling_of(system_).schedule(weights, options, Run(options.control))),
      bought_(system_.choice_count()) {}

Offer Online::request(Index element) {
  const auto sets = system_.sets_with(element);
  const Index planned = schedule_.next()[element];
  if (std::ranges::any_of(sets, [&](Index set) { return bought_[set]; })) return {no_index, 0};
  bought_[planned] = true;
  return {planned, system_.costs()[planned]};
}

}  // namespace blindcut::setcover
