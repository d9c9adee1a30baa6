#pragma once

#include <vector>

#include "blindcut/core/options.hpp"
#include "blindcut/setcover/set_system.hpp"
#include "blindcut/universal/online.hpp"
#include "blindcut/universal/outlook.hpp"

namespace blindcut::setcover {

/// Answers requests one by one, at once and for good. The answers depend only on the options and
/// the requests so far. A copy goes on independently.
class Online {
 public:
  /// Makes the pool of plans, which is most of the work. Throws as `plan` does.
  Online(SetSystem system, const std::vector<double>& weights, const OnlineOptions& options = {});

  /// The set to buy now; or `no_index` at cost 0, if one that was bought holds the element. At
  /// most linear time. Throws `ArgumentError` if the element is out of range.
  Offer request(Index element);

  [[nodiscard]] OnlineSchedule& schedule() { return schedule_; }

 private:
  SetSystem system_;
  detail::Outlook outlook_;
  OnlineSchedule schedule_;
};

}  // namespace blindcut::setcover
