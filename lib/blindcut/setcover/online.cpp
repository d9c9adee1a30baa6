#include "blindcut/setcover/online.hpp"

#include <utility>

#include "blindcut/choices/detail/online_choice.hpp"
#include "blindcut/setcover/detail/planning.hpp"

namespace blindcut::setcover {

Online::Online(SetSystem system, const std::vector<double>& weights, const OnlineOptions& options)
    : system_(std::move(system)),
      schedule_(sibling_of(system_).schedule(weights, options, outlook_)) {}

Offer Online::request(Index element) {
  const auto sets = system_.sets_with(element);
  const Index scheduled = schedule_.next()[element];
  const Index set = buy_set(outlook_, SystemAccess::matrix(system_).links(), sets, element,
                            scheduled, schedule_.count());
  return {set, set == no_index ? 0 : system_.costs()[set]};
}

}  // namespace blindcut::setcover
